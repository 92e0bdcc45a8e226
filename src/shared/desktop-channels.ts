/** The IPC channels between the preload script and the desktop app's main process. */
export const CHANNELS = {
  request: 'disklab:request',
  chooseFile: 'disklab:choose-file',
  acceptFile: 'disklab:accept-file',
  chooseDestination: 'disklab:choose-destination',
  events: 'disklab:events',
  menu: 'disklab:menu',
} as const

/** Electron puts its own words before the message of a rejected call, so a refusal travels as a value. */
export type IpcReply<Value> = { value: Value } | { refused: string }
