import { z } from 'zod'
import type { Drive } from '../drive/drive.ts'
import { Sweep } from './cache/sweep.ts'
import type { DataPath } from './data-path.ts'
import { Pass } from './mechanics/pass.ts'

const whole = z.int().min(0)
const time = z.number().min(-1e3)

const passSchema = z.object({
  first: whole,
  sectors: whole,
  fromCylinder: whole,
  fromHead: whole,
  cylinder: whole,
  head: whole,
  leaveNs: time,
  arriveNs: time,
  startNs: time,
  sectorNs: z.number().positive(),
})

export const dataPathStateSchema = z.object({
  heads: z.object({ cylinder: whole, head: whole, freeAt: time, indexPhase: z.number().default(0) }),
  segments: z
    .array(z.object({ first: whole, end: whole }))
    .min(1)
    .max(255),
  ahead: z.object({ segment: whole, next: whole, least: whole, limit: whole, passes: z.array(passSchema) }).optional(),
  softErrors: z.object({ gap: whole, rate: z.number().min(0).max(1) }),
  lastWriteEnd: whole.optional(),
  powerLossIn: whole.optional(),
})

type DataPathState = z.infer<typeof dataPathStateSchema>

/** Of a settled drive, whose write buffer is empty. A read-ahead may still be under way. */
export function captureDataPath({ heads, cache, softErrors, lastWriteEnd, writeBuffer }: DataPath): DataPathState {
  const { ahead, segments } = cache
  return {
    heads: { cylinder: heads.cylinder, head: heads.head, freeAt: heads.freeAt, indexPhase: heads.indexPhase },
    segments: segments.map((segment) => ({ ...segment })),
    ahead: ahead && {
      segment: segments.indexOf(ahead.segment),
      next: ahead.sweep.next,
      least: ahead.least,
      limit: ahead.limit,
      passes: ahead.sweep.passes.map((pass) => passSchema.parse(pass)),
    },
    softErrors: { gap: softErrors.gap, rate: softErrors.rate },
    lastWriteEnd,
    powerLossIn: writeBuffer.powerLossIn,
  }
}

export function restoreDataPath(drive: Drive, state: DataPathState): void {
  const { dataPath } = drive
  const { cache } = dataPath
  Object.assign(dataPath.heads, state.heads)
  Object.assign(dataPath.softErrors, state.softErrors)
  dataPath.lastWriteEnd = state.lastWriteEnd
  dataPath.writeBuffer.powerLossIn = state.powerLossIn
  cache.segments = state.segments
  cache.ahead = undefined
  const segment = state.ahead && state.segments.at(state.ahead.segment)
  if (!state.ahead || !segment) return
  const { next, least, limit, passes } = state.ahead
  const sweep = new Sweep(drive, next)
  for (const pass of passes) sweep.passes.push(Object.assign(new Pass(), pass))
  cache.ahead = { segment, sweep, least, limit }
}
