import { z } from 'zod'
import type { DriveView } from '../../engine/drive/drive-view.ts'
import { faultSchema } from '../../engine/drive/faults.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { key, label, port, scsiId, takes } from '../call.ts'

/** Virtual seconds to a second on the wall. */
export const PACES = { paused: 0, real: 1, fast: 10, unpaced: Infinity } as const
export type Pace = keyof typeof PACES
export const paceSchema = z.enum(['paused', 'real', 'fast', 'unpaced'])

export interface BenchDrive {
  key: number
  name: string
  /** The profile's id and name. */
  model: string
  modelName: string
  variant: string
  /** For `bench.profile`. */
  profile: string
  view: DriveView
}

export interface BenchWarning {
  kind: 'id-clash' | 'termination'
  text: string
  drives: number[]
}

export interface BenchView {
  /** An idle bench sends no events: at `real` and `fast`, run the displayed clock on from here. */
  nowNs: number
  pace: Pace
  /** In order along the cable, from the host adapter. */
  drives: BenchDrive[]
  warnings: BenchWarning[]
}

export interface ModelSummary {
  id: string
  name: string
  description?: string
  firmware: string
  /** The first is the default. `ids` is how many SCSI IDs its jumpers can give. */
  variants: { name: string; label: string; ids: number }[]
}

export interface SnapshotView {
  key: number
  drive: number
  name: string
  /** Milliseconds since 1970. */
  takenAt: number
}

const switches = z.record(z.string().max(120), z.boolean())

export const benchCalls = {
  view: takes({}).gives<BenchView>(),
  models: takes({}).gives<ModelSummary[]>(),
  /** A drive's profile, with its variant merged in. The same name always gives the same profile, so keep it. */
  profile: takes({ profile: z.string().max(200) }).gives<Profile>(),

  /** Gives the new drive's key. `id` defaults to the lowest free one. */
  add: takes({
    model: z.string().max(64),
    name: label.optional(),
    variant: z.string().max(120).optional(),
    id: scsiId.optional(),
    factoryDefects: z.strictObject({ count: z.int().min(0).max(100_000), seed: z.int().min(0) }).optional(),
    start: z.enum(['ready', 'on', 'off']).default('ready'),
  }).gives<number>(),
  rename: takes({ drive: key, name: label }).gives(),
  /** A copy with the same media, powered off, at the lowest free ID. */
  duplicate: takes({ drive: key }).gives<number>(),
  /** Its media and snapshots go with it; its history stays. */
  remove: takes({ drive: key }).gives(),

  power: takes({ drive: key, state: z.enum(['on', 'off', 'cycle']) }).gives(),
  jumpers: takes({ drive: key, changes: switches }).gives(),
  quirks: takes({ drive: key, changes: switches }).gives(),
  inject: takes({ drive: key, fault: faultSchema }).gives(),
  reset: takes({ port: port.default('A') }).gives(),
  pace: takes({ pace: paceSchema }).gives(),

  snapshots: takes({}).gives<SnapshotView[]>(),
  takeSnapshot: takes({ drive: key, name: label }).gives<SnapshotView>(),
  renameSnapshot: takes({ snapshot: key, name: label }).gives(),
  /** The drive's media, saved state, defect lists and jumpers become the snapshot's. */
  restoreSnapshot: takes({ snapshot: key }).gives(),
  deleteSnapshot: takes({ snapshot: key }).gives(),
}

export interface BenchEvents {
  bench: BenchView
}
