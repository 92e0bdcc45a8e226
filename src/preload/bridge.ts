import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { CHANNELS, type IpcReply } from '../shared/desktop-channels.ts'
import type { Transport } from '../shared/transport.ts'

async function invoke<Value>(channel: string, argument: unknown): Promise<Value> {
  const reply = (await ipcRenderer.invoke(channel, argument)) as IpcReply<Value>
  if ('refused' in reply) throw new Error(reply.refused)
  return reply.value
}

/** The page gets only the payload: the event would hand it `ipcRenderer`. */
function listen(channel: string, listener: (payload: never) => void): () => void {
  const forward = (_event: unknown, payload: unknown): void => listener(payload as never)
  ipcRenderer.on(channel, forward)
  return () => void ipcRenderer.removeListener(channel, forward)
}

const transport: Transport = {
  kind: 'electron',
  request: (message) => invoke(CHANNELS.request, message),
  onEvents: (listener) => listen(CHANNELS.events, listener),
  onMenu: (listener) => listen(CHANNELS.menu, listener),
  chooseFile: (filter) => invoke(CHANNELS.chooseFile, filter),
  // Only a file that the user dropped has a path; one that a script made has none.
  acceptFile: async (file) => invoke(CHANNELS.acceptFile, webUtils.getPathForFile(file as File)),
  chooseDestination: (name, filter) => invoke(CHANNELS.chooseDestination, { name, filter }),

  // Main outlives the page, and files are read and written where they lie.
  onConnection: () => () => {},
  deliver: () => Promise.resolve(),
  cancelUploads: () => {},
}

contextBridge.exposeInMainWorld('disklab', transport)
