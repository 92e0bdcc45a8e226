import type { Drive } from './drive.ts'
import type { IoProcess } from './io-process.ts'

type Extent = ReturnType<Drive['dataPath']['extentOf']>

function extentOf(io: IoProcess, { dataPath }: Drive): Extent {
  return io.tag?.kind === 'simple' && io.known ? dataPath.extentOf(io) : undefined
}

function depends(later: NonNullable<Extent>, earlier: NonNullable<Extent>): boolean {
  const overlap = later.block < earlier.block + earlier.blocks && earlier.block < later.block + later.blocks
  return overlap && (later.writes || earlier.writes)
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
  const passed: NonNullable<Extent>[] = []
  let nearest = 0
  let least = Infinity
  for (const [index, io] of waiting.entries()) {
    const extent = extentOf(io, drive)
    if (!extent) break
    const ns = drive.dataPath.positioningNs(io)
    if (ns < least && !passed.some((earlier) => depends(extent, earlier))) {
      nearest = index
      least = ns
    }
    passed.push(extent)
  }
  for (let index = 0; index < nearest; index++) waiting[index].passedOver++
  return waiting[nearest]
}
