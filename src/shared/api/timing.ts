import { z } from 'zod'
import { DEFAULT_INITIATOR } from '../../engine/bus/request.ts'
import type { Measured, ZoneRate } from '../../engine/workload/measurements.ts'
import { accessesSchema, type Writes } from '../../engine/workload/plans.ts'
import type { SeekFigure } from '../../engine/workload/seek-figures.ts'
import { key, scsiId, takes } from '../call.ts'
import { ticket } from '../files.ts'
import type { HistoryEntry } from './history.ts'

/** What was on the buses in a stretch of virtual time. */
export interface BusWindow {
  /** Commands and resets, as they ended. A command's data may be cut to its head. */
  entries: HistoryEntry[]
  /** In place of them, where they are too many: how many entries ended in each of equal parts of the stretch. */
  crowd?: { fromNs: number; toNs: number; counts: number[] }
}

const workloadSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['seeks', 'zones']) }),
  accessesSchema,
  z.strictObject({ kind: z.literal('trace'), file: ticket }),
])
export type Workload = z.infer<typeof workloadSchema>

export const WORKLOAD_NAMES: Readonly<Record<Workload['kind'], string>> = {
  seeks: 'Seek sweep',
  zones: 'Rate by zone',
  sequential: 'Sequential access',
  random: 'Random access',
  trace: 'Block trace',
}

/** The title of its job. */
export function workloadTitle(kind: Workload['kind'], drive: string): string {
  return `${WORKLOAD_NAMES[kind]} on ${drive}`
}

export interface WorkloadReport extends Measured {
  planned: number
  /** Why it ended early, if it did. The figures are those of the commands until then. */
  stopped?: string
  /** The bus transfer rate between the drive and the workload's initiator at the end. */
  busMegabytesPerSecond?: number
  /** Of a whole seek sweep. */
  seekFigures?: SeekFigure[]
  /** Of reads by zone. */
  zones?: ZoneRate[]
}

export const timingCalls = {
  /** Checks a workload and says what it would do, without sending anything. */
  preview: takes({ drive: key, workload: workloadSchema }).gives<{ commands: number; writes?: Writes }>(),
  /** A job, at the bench's pace. Cancelled or cut short, it still gives its report. Writes write zeros. */
  run: takes({
    drive: key,
    workload: workloadSchema,
    initiator: scsiId.default(DEFAULT_INITIATOR),
    negotiate: z.boolean().default(false),
  }).gives<WorkloadReport>(),

  window: takes({ session: key, fromNs: z.number(), toNs: z.number() }).gives<BusWindow>(),
  /** The last command or reset of a test session, with the head of its data. */
  latest: takes({
    session: key,
    kinds: z
      .array(z.enum(['command', 'reset']))
      .min(1)
      .max(2),
  }).gives<HistoryEntry | undefined>(),
}
