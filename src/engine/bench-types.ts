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

/** Everything that is done to a bench, in order of completion. `drive` is absent when no drive had the target ID. */
export type BenchEvent =
  | { kind: 'command'; atNs: number; drive: Drive | undefined; request: CommandRequest; result: CommandResult }
  | { kind: 'power'; atNs: number; drive: Drive; on: boolean }
  | { kind: 'reset'; atNs: number; port: Port }
  | { kind: 'jumpers'; atNs: number; drive: Drive; changes: Readonly<Record<string, boolean>> }
  | { kind: 'quirks'; atNs: number; drive: Drive; changes: Readonly<Record<string, boolean>> }
  | { kind: 'fault'; atNs: number; drive: Drive; fault: Fault }
