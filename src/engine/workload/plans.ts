import { z } from 'zod'
import type { Drive } from '../drive/drive.ts'
import { InputError } from '../errors.ts'
import type { Profile } from '../profile/schema.ts'
import { MAX_TRACE_BLOCKS, type Trace } from '../replay/trace.ts'
import { counted } from '../text/wording.ts'
import { Random } from '../time/random.ts'
import { checkTraceFits, type Extent, firstBlockFrom } from './block-commands.ts'

export const MAX_COMMANDS = 1_000_000
/** The data that the commands of a workload may have under way at once. */
export const MAX_BYTES_UNDER_WAY = 256 * 1024 * 1024
const QUEUE_TAGS = 256
const SWEEP_POINTS = 32
const LEAST_RATE_POINTS = 8
/** Long enough that the wait for the first sector hardly counts. */
const RATE_TRACKS = 60

export const accessesSchema = z.strictObject({
  kind: z.enum(['sequential', 'random']),
  count: z.int().min(1).max(MAX_COMMANDS),
  blocks: z.int().min(1).max(MAX_TRACE_BLOCKS),
  writePercent: z.int().min(0).max(100),
  depth: z.int().min(1).max(QUEUE_TAGS),
  firstBlock: z.int().min(0),
  /** Default: the drive's. */
  lastBlock: z.int().min(0).optional(),
  seed: z.int().min(0).max(0xffff_ffff),
})
export type Accesses = z.infer<typeof accessesSchema>

export interface Step extends Extent {
  readonly operation: 'read' | 'write' | 'seek'
  /** From its end to the next one's start. */
  readonly pauseNs?: number
  /** The distance of a seek, or the cylinder of a read, whose result is a point of a curve. */
  readonly point?: number
}

/** The commands of a workload, in order. `steps` gives the same ones each time. */
export interface Plan {
  readonly count: number
  /** How many are kept outstanding. Beyond one, they are tagged. */
  readonly depth: number
  steps(): Iterator<Step> & Iterable<Step>
}

/** The deepest queue that one initiator can keep on a drive. */
export function deepestQueue({ bus, queue }: Profile): number {
  return bus.messages.includes('SIMPLE QUEUE TAG') ? Math.min(queue.depth, QUEUE_TAGS) : 1
}

function listed(steps: readonly Step[]): Plan {
  return { count: steps.length, depth: 1, steps: () => steps.values() }
}

const seekTo = (block: number): Step => ({ operation: 'seek', block, blocks: 0 })

/** Seeks from the first cylinder over distances that are close together where the curve bends, and evenly after. */
export function seekSweep({ surface }: Drive): Plan {
  const cylinderOf = (block: number): number => surface.placeOfBlock(block).cylinder
  const origin = cylinderOf(0)
  const stroke = cylinderOf(surface.blocks - 1) - origin
  const shares = Array.from({ length: SWEEP_POINTS + 1 }, (_, index) => index / SWEEP_POINTS)
  const wanted = shares.flatMap((share) => [stroke ** share, stroke * share]).map(Math.round)
  const blocks = wanted.map((distance) => Math.min(firstBlockFrom(surface, origin + distance), surface.blocks - 1))
  const byDistance = new Map(blocks.map((block) => [cylinderOf(block) - origin, block]))
  const points = [...byDistance].filter(([distance]) => distance > 0).sort(([a], [b]) => a - b)
  return listed(points.flatMap(([point, block]) => [seekTo(0), { ...seekTo(block), point }]))
}

/** A long read in each zone, or several where the zones are few. */
export function zoneRates({ surface }: Drive): Plan {
  const { zones } = surface.layout
  const perZone = Math.ceil(LEAST_RATE_POINTS / zones.length)
  const steps: Step[] = []
  for (const { firstCylinder, cylinders, sectorsPerTrack } of zones) {
    const startOf = (part: number): number =>
      firstBlockFrom(surface, firstCylinder + Math.floor((cylinders * part) / perZone))
    const wanted = Math.ceil((RATE_TRACKS * sectorsPerTrack) / surface.sectorsPerBlock)
    for (let part = 0; part < perZone; part++) {
      const block = startOf(part)
      const blocks = Math.min(wanted, startOf(part + 1) - block, MAX_TRACE_BLOCKS)
      if (blocks <= 0) continue
      steps.push(seekTo(block), { operation: 'read', block, blocks, point: surface.placeOfBlock(block).cylinder })
    }
  }
  return listed(steps)
}

/** Reads and writes of one size, aligned to it from the start of the range. A sequential run wraps round. */
export function accesses({ surface, profile }: Drive, options: Accesses): Plan {
  const { kind, count, blocks, writePercent, depth, firstBlock, lastBlock = surface.blocks - 1, seed } = options
  const places = Math.floor((lastBlock + 1 - firstBlock) / blocks)
  if (lastBlock >= surface.blocks) throw new InputError(`The drive's last block is ${surface.blocks - 1}.`)
  if (places < 1)
    throw new InputError(`Blocks ${firstBlock} to ${lastBlock} have no room for ${counted(blocks, 'block')}.`)
  if (depth > deepestQueue(profile)) {
    throw new InputError(
      `The ${profile.name} takes ${counted(deepestQueue(profile), 'command')} at a time from a host.`,
    )
  }
  if (depth * blocks * surface.blockSize > MAX_BYTES_UNDER_WAY) {
    throw new InputError(`Size times depth may come to ${MAX_BYTES_UNDER_WAY / 2 ** 20} MiB at most.`)
  }
  function* steps(): Generator<Step> {
    const random = new Random(seed)
    for (let index = 0; index < count; index++) {
      const operation = random.below(100) < writePercent ? 'write' : 'read'
      yield {
        operation,
        block: firstBlock + (kind === 'random' ? random.below(places) : index % places) * blocks,
        blocks,
      }
    }
  }
  return { count, depth, steps }
}

export function tracePlan(drive: Drive, trace: Trace): Plan {
  checkTraceFits(trace, drive)
  return {
    count: trace.requests.length,
    depth: 1,
    *steps() {
      for (const { write, block, blocks, pauseNs } of trace.requests)
        yield { operation: write ? 'write' : 'read', block, blocks, pauseNs }
    },
  }
}

/** How many of a plan's commands write, and the blocks that they stay within. */
export interface Writes {
  commands: number
  firstBlock: number
  lastBlock: number
}

export function writesOf(plan: Plan): Writes | undefined {
  const writes = { commands: 0, firstBlock: Infinity, lastBlock: 0 }
  for (const { operation, block, blocks } of plan.steps()) {
    if (operation !== 'write') continue
    writes.commands++
    writes.firstBlock = Math.min(writes.firstBlock, block)
    writes.lastBlock = Math.max(writes.lastBlock, block + blocks - 1)
  }
  return writes.commands > 0 ? writes : undefined
}
