import { concat } from '../../../engine/bytes.ts'
import { type Defect, sectorsOf } from '../../../engine/media/defects/defect.ts'
import { encodeBlockAddress } from '../../../engine/media/defects/descriptors.ts'
import { SPARING_FAILURES } from '../../../engine/media/defects/format-plan.ts'
import { groupBy } from '../../../engine/media/group-by.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { BLOCK_DEFECT, REASSIGN_LIST } from '../../../engine/scsi/defect-lists.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { counted, grouped } from '../../../engine/text/wording.ts'
import type { Changes, Plan } from '../../../shared/api/defects.ts'
import { damagedSectors, describeBlocks } from '../../files/images/damaged-blocks.ts'
import type { StoredDrive } from '../../store/drives.ts'

const MOST_IN_A_LIST = Math.floor(0xffff / BLOCK_DEFECT.length)

const sparesTracks = (surface: Surface): boolean => surface.parameters.sparesPer === 'zone'

function blocksOn(surface: Surface, defect: Defect): number[] {
  const blocks = sectorsOf(surface.layout, defect).flatMap((index) => surface.placeOf(index).block ?? [])
  // Where tracks are spared, one block moves its whole track, and only that block's data is at stake.
  return defect.bytesFromIndex === undefined && sparesTracks(surface) ? blocks.slice(0, 1) : blocks
}

/** Blocks that are spared together, by their first logical sector. */
function byUnit({ map, sectorsPerBlock }: Surface, blocks: readonly number[]): Map<number, number[]> {
  return groupBy(blocks, (block) => map.unitOf(block * sectorsPerBlock))
}

/** Lists as long as the drive takes. Blocks of one track stay together, or it would be moved twice. */
function inLists(units: Iterable<number[]>, most: number): number[][] {
  const lists: number[][] = []
  for (const unit of units) {
    const last = lists.at(-1)
    if (last && last.length + unit.length <= most) last.push(...unit)
    else for (let first = 0; first < unit.length; first += most) lists.push(unit.slice(first, first + most))
  }
  return lists
}

function unreadable(surface: Surface, first: number, count: number): number[] {
  return [...new Set([...damagedSectors(surface, first, count)].filter(({ data }) => !data).map(({ block }) => block))]
}

function losses(surface: Surface, blocks: readonly number[]): string[] {
  const policy = surface.profile.defects.reassign.data
  const lost = policy === 'discard' ? blocks : blocks.flatMap((block) => unreadable(surface, block, 1))
  if (lost.length === 0) return []
  const fate = {
    discard: 'this drive fills a reassigned block with zeros, readable or not',
    recover: 'what cannot be read becomes zeros',
    'recover-or-raw': 'what cannot be read is copied with its errors, and then passes for good data',
  }
  return [`The data of ${describeBlocks(lost)}: ${fate[policy]}`]
}

/** Unlisted blocks that have to move along with their track, and cannot be read. */
function stoppers(surface: Surface, units: Map<number, number[]>): number[] {
  if (!sparesTracks(surface)) return []
  const { map, sectorsPerBlock } = surface
  return [...units].flatMap(([logical, listed]) => {
    const first = Math.floor(logical / sectorsPerBlock)
    const end = Math.min(Math.ceil((logical + map.homeOf(logical).band.unit) / sectorsPerBlock), surface.blocks)
    return unreadable(surface, first, end - first).filter((block) => !listed.includes(block))
  })
}

function remarks(surface: Surface, units: Map<number, number[]>): string[] {
  const { left } = surface.sparing.spares()
  const spare = sparesTracks(surface) ? 'spare track' : 'spare sector'
  const notes = [`${counted(units.size, spare)} will be needed, and the drive has ${grouped(left)}.`]
  if (!surface.sparing.available) notes.push(`The drive will refuse: ${SPARING_FAILURES['no-spares-formatted']}.`)
  const inTheWay = stoppers(surface, units)
  if (inTheWay.length > 0) {
    notes.push(`The drive moves whole tracks, and will stop at unlisted, unreadable ${describeBlocks(inTheWay)}.`)
  }
  return notes
}

/** REASSIGN BLOCKS can only add to the G list, and only places that hold a block. */
export function planReassign({ drive }: StoredDrive, { add, remove }: Changes): Plan {
  const { surface, dialect } = drive
  const rules = surface.profile.defects
  const found = add.map(({ list, defect }) => (list === 'grown' ? blocksOn(surface, defect) : []))
  const left = { add: [...add.keys()].filter((at) => found[at].length === 0), remove: [...remove.keys()] }
  const refusal = (obstacle: string): Plan => ({ commands: [], obstacle, loses: [], notes: [], left })
  if (!dialect.commands.byName.has('REASSIGN BLOCKS')) return refusal('This drive has no REASSIGN BLOCKS.')
  const blocks = [...new Set(found.flat())].sort((a, b) => a - b)
  if (blocks.length === 0) {
    return refusal('There is no block to reassign. The command can only add places that hold a block to the G list.')
  }

  // A slip shifts the blocks behind it off their defects, so those go first.
  const slips = rules.slipWhenGrown && surface.parameters.sparesPer === 'track' && !rules.reassign.ascending
  const units = byUnit(surface, slips ? blocks.toReversed() : blocks)
  const most = Math.min(rules.reassign.maxBlocks, MOST_IN_A_LIST)
  const commands = inLists(units.values(), most).map((list) => ({
    cdb: buildCdb('REASSIGN BLOCKS', {}, dialect),
    out: concat([
      pack(REASSIGN_LIST, { defectListLength: list.length * BLOCK_DEFECT.length }),
      ...list.map(encodeBlockAddress),
    ]),
  }))
  const notes = remarks(surface, units)
  if (commands.length > 1) notes.push(`This drive takes ${counted(most, 'block')} a command.`)
  const undone = left.add.length + left.remove.length
  if (undone > 0) {
    notes.push(`${counted(undone, 'change')} left out: the command only adds places that hold a block to the G list.`)
  }
  return { commands, loses: losses(surface, blocks), notes, left }
}
