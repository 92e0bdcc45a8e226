import { decodeBlockAddress } from '../../media/defects/descriptors.ts'
import { SPARING_FAILURES } from '../../media/defects/format-plan.ts'
import { relocate, type Casualty, type Reallocation } from '../../media/defects/relocate.ts'
import { isRecovered, type ReadEffort } from '../../media/defects/sector-read.ts'
import { Run } from '../../media/layout/types.ts'
import type { Surface } from '../../media/surface.ts'
import { BLOCK_DEFECT, REASSIGN_LIST } from '../../scsi/defect-lists.ts'
import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import { Refusal, refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { badDescriptor, receiveDescriptors, receiveListHeader, requireAscending } from './defect-list-in.ts'
import { unreadableList } from './format-unit.ts'

/** In the command-specific sense bytes: no particular block is the first that was not reassigned. */
export const NO_BLOCK = 0xffffffff

function noSuchBlock(surface: Surface, block: number, firstNotMoved: number): Refusal {
  const why = `There is no block ${block} to reassign: the last block is ${surface.spaceEnd(block) - 1}.`
  return refusal('lba-out-of-range', why, { specific: firstNotMoved })
}

function* receiveBlocks(task: Task, surface: Surface): Work<number[]> {
  const { maxBlocks, ascending, duplicates, checksRangeFirst } = surface.profile.defects.reassign
  const { defectListLength } = yield* receiveListHeader(task, REASSIGN_LIST)
  const descriptors = yield* receiveDescriptors(task, defectListLength, BLOCK_DEFECT, maxBlocks * BLOCK_DEFECT.length)
  if (ascending) requireAscending(BLOCK_DEFECT, descriptors)
  const blocks = descriptors.map(decodeBlockAddress)
  const seen = new Set<number>()
  for (const [number, block] of blocks.entries()) {
    if (checksRangeFirst && block >= surface.spaceEnd(block)) throw noSuchBlock(surface, block, blocks[0])
    if (seen.has(block) && duplicates === 'refuse') {
      throw badDescriptor(BLOCK_DEFECT, number, `block ${block} is listed twice`)
    }
    seen.add(block)
  }
  return duplicates === 'move-once' ? [...seen] : blocks
}

/** The blocks' logical sectors in list order, with neighbours in the list together where they are spared together. */
function byUnit({ map, sectorsPerBlock }: Surface, blocks: readonly number[]): number[][] {
  const units: number[][] = []
  for (const block of blocks) {
    for (let logical = block * sectorsPerBlock; logical < (block + 1) * sectorsPerBlock; logical++) {
      const last = units.at(-1)
      if (last && map.unitOf(last[0]) === map.unitOf(logical) && !last.includes(logical)) last.push(logical)
      else units.push([logical])
    }
  }
  return units
}

function rescue(surface: Surface, logical: number, effort: ReadEffort): Casualty {
  const policy = surface.profile.defects.reassign.data
  const zeros = new Uint8Array(surface.sectorSize)
  if (policy === 'discard') return { logical, data: zeros }
  const { index } = surface.run(logical, 1, new Run())
  if (surface.nextSuspect(index, 1) < 0) return { logical }
  const read = surface.readSuspect(index, effort.retries, effort.correctionSpan)
  if (policy === 'recover-or-raw') return { logical, data: read.data }
  return { logical, data: isRecovered(read, effort) ? read.data : zeros }
}

function notReassigned(block: number, failure: NonNullable<Reallocation['failure']>, unreadable = block): Refusal {
  const cause =
    failure === 'unrecovered-read'
      ? `block ${unreadable} on the same track cannot be read; add it to the list`
      : failure === 'spare-failed'
        ? 'two spares in a row were defective'
        : SPARING_FAILURES[failure]
  return refusal(failure, `Block ${block} was not reassigned: ${cause}.`, { information: unreadable, specific: block })
}

/** Passes over all that is spared together with this logical sector. */
function* visit(task: Task, { surface, dataPath }: Drive, logical: number, access: 'read' | 'write'): Work {
  const { map } = surface
  const { index, sectors } = surface.run(map.unitOf(logical), map.homeOf(logical).band.unit, new Run())
  yield* dataPath.passOver(task, index, sectors, access)
}

/** A block may be reassigned again and again; each move adds to the G list, and stays done if a later one fails. */
function* reassign(task: Task, drive: Drive, blocks: readonly number[]): Work {
  const { surface, dataPath } = drive
  if (blocks.length === 0) return
  if (drive.faults.has('grown-list')) throw unreadableList('G')
  yield* task.disconnect()
  yield* dataPath.claimHeads(task)
  dataPath.invalidate()
  const effort = dataPath.settings(task.initiator).recovery.read
  for (const logicals of byUnit(surface, blocks)) {
    const [first] = logicals
    const block = Math.floor(first / surface.sectorsPerBlock)
    yield* visit(task, drive, first, 'read')
    const casualties = logicals.map((logical) => rescue(surface, logical, effort))
    const result = relocate(surface, casualties, effort)
    if (result.failure) throw notReassigned(block, result.failure, result.block)
    yield* visit(task, drive, first, 'write')
    yield* visit(task, drive, first, 'read')
  }
}

export const reassignBlocksCommands: Handlers = {
  *'REASSIGN BLOCKS'(task, drive) {
    try {
      const { surface } = drive
      const blocks = yield* receiveBlocks(task, surface)
      const missing = blocks.findIndex((block) => block >= surface.spaceEnd(block))
      yield* reassign(task, drive, missing < 0 ? blocks : blocks.slice(0, missing))
      if (missing >= 0) throw noSuchBlock(surface, blocks[missing], blocks[missing])
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      throw new Refusal(thrown.condition, thrown.why, { specific: NO_BLOCK, ...thrown.detail })
    }
  },
}
