import type { Port } from './bus/phases.ts'
import type { CommandRequest, CommandResult } from './bus/request.ts'
import type { Drive } from './drive/drive.ts'
import type { Fault } from './drive/faults.ts'
import type { Medium } from './media/medium.ts'
import type { Profile } from './profile/schema.ts'

export interface DriveOptions {
  profile: Profile
  /** Default: the profile's first. */
  variant?: string
  /** Sets the ID jumpers. Left out, they stay as `jumpers` and the factory have them. */
  id?: number
  /** Changes from the factory setting. */
  jumpers?: Readonly<Record<string, boolean>>
  quirks?: Readonly<Record<string, boolean>>
  /** Default: a new one in memory. A blank medium is given the factory format. */
  medium?: Medium
  /** Mapped out by the factory format of a blank medium. */
  primaryDefects?: readonly { cylinder: number; head: number; sector: number }[]
  seed?: number
  /** The chance that a sector's first read fails. Default 0. */
  softErrorRate?: number
}

type Deed =
  | { kind: 'command'; drive: Drive | undefined; request: CommandRequest; result: CommandResult }
  | { kind: 'power'; drive: Drive; on: boolean }
  | { kind: 'reset'; port: Port }
  | { kind: 'jumpers'; drive: Drive; changes: Readonly<Record<string, boolean>> }
  | { kind: 'quirks'; drive: Drive; changes: Readonly<Record<string, boolean>> }
  | { kind: 'fault'; drive: Drive; fault: Fault }

/**
 * Something that was done to a bench, told when it is over. `atNs` and `order` say when it was begun.
 * A command has no `drive` if none had its target ID.
 */
export type BenchEvent = Deed & { atNs: number; order: number }
