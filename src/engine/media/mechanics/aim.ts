import type { Drive } from '../../drive/drive.ts'
import type { Task } from '../../drive/task.ts'
import { fromMs } from '../../time/units.ts'
import { rangeBlocks, transferBlocks } from '../block-range.ts'
import { Run } from '../layout/types.ts'
import type { Operation } from '../media-seams.ts'

/** The commands that may change places in a queue. */
const OPERATIONS: Readonly<Record<string, Operation | undefined>> = {
  'READ(6)': 'read',
  'READ(10)': 'read',
  'WRITE(6)': 'write',
  'WRITE(10)': 'write',
  'WRITE AND VERIFY': 'write',
  'WRITE SAME': 'write',
  VERIFY: 'verify',
}

/** The blocks that a waiting command will touch, and where the first lies. */
export interface Aim {
  readonly operation: Operation
  readonly block: number
  readonly blocks: number
  /** Undefined for a block that the drive does not have. The angle is in turns from the index. */
  readonly place: { readonly cylinder: number; readonly head: number; readonly angle: number } | undefined
  /** Of the surface and the mode pages together, when it was worked out. */
  readonly revision: number
}

const run = new Run()

/** Undefined if the command must keep its place. A queue asks at every turn, so `known` is reused while it holds. */
export function aimOf(task: Task, drive: Drive, known: Aim | undefined): Aim | undefined {
  const { surface, modes } = drive
  const revision = surface.revision + modes.revision
  if (known?.revision === revision) return known
  const { name } = task.command
  const { lba: block, relAdr } = task.fields
  const operation = OPERATIONS[name]
  if (!operation || relAdr) return undefined
  const blocks = name === 'WRITE SAME' ? rangeBlocks(task, drive, block) : transferBlocks(task)
  if (block >= surface.spaceEnd(block)) return { operation, block, blocks, place: undefined, revision }
  const { cylinder, head, slot, sectorsPerTrack } = surface.run(block * surface.sectorsPerBlock, 1, run)
  return { operation, block, blocks, place: { cylinder, head, angle: slot / sectorsPerTrack }, revision }
}

/** The seek and latency that a waiting command would meet if it ran next. The cache must have caught up. */
export function positioningNs({ operation, block, place }: Aim, { surface, dataPath, clock, profile }: Drive): number {
  const { heads, cache } = dataPath
  if (!place || (operation === 'read' && cache.find(block * surface.sectorsPerBlock))) return 0
  const leaveNs = Math.max(clock.now + fromMs(profile.timing.commandOverheadMs), dataPath.dirty ? heads.freeAt : 0)
  const travelNs = heads.travelNs(place.cylinder, place.head, operation === 'write')
  return heads.nextAt(place.angle, leaveNs + travelNs) - clock.now
}
