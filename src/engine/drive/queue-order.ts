import { type Aim, aimOf, positioningNs } from '../media/mechanics/aim.ts'
import type { Drive } from './drive.ts'
import type { IoProcess } from './io-process.ts'

function depends(later: Aim, earlier: Aim | undefined): boolean {
  if (!earlier || (later.operation !== 'write' && earlier.operation !== 'write')) return false
  return later.block < earlier.block + earlier.blocks && earlier.block < later.block + later.blocks
}

function mayPass(aim: Aim, waiting: readonly IoProcess[], count: number): boolean {
  for (let index = 0; index < count; index++) if (depends(aim, waiting[index].aim)) return false
  return true
}

/**
 * The command to run next. HEAD OF QUEUE commands go first, the newest before the others. Then SIMPLE reads and
 * writes go nearest first, but never past any other kind of command or past one whose data they depend on.
 */
export function nextInOrder(waiting: readonly IoProcess[], drive: Drive): IoProcess {
  const head = waiting.findLast((io) => io.tag?.kind === 'head')
  if (head) return head
  // A stream of near commands must not keep a far one waiting for ever.
  if (!drive.switches.reorders || waiting[0].passedOver >= drive.profile.queue.depth) return waiting[0]
  drive.dataPath.cache.catchUp()
  let nearest = 0
  let least = Infinity
  for (let index = 0; index < waiting.length && least > 0; index++) {
    const io = waiting[index]
    io.aim = io.tag?.kind === 'simple' && io.known ? aimOf(io, drive, io.aim) : undefined
    if (!io.aim) break
    const ns = positioningNs(io.aim, drive)
    if (ns < least && mayPass(io.aim, waiting, index)) {
      nearest = index
      least = ns
    }
  }
  for (let index = 0; index < nearest; index++) waiting[index].passedOver++
  return waiting[nearest]
}
