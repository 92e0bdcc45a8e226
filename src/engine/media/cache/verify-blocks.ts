import type { Drive } from '../../drive/drive.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { Work } from '../../time/process.ts'
import type { MediaAccess } from '../media-seams.ts'
import { Reading } from './reading.ts'
import { Sweep } from './sweep.ts'

/** Reads one or more blocks from the medium under the verify rules, and compares them with any `expected` bytes. */
export function* verifyBlocks(task: Task, drive: Drive, access: MediaAccess, expected?: 'host' | Uint8Array): Work {
  const { surface, dataPath, clock } = drive
  const { sectorsPerBlock, sectorSize, blockSize } = surface
  const settings = dataPath.settings(task.initiator)
  const first = access.block * sectorsPerBlock
  const sweep = new Sweep(drive, first)
  const reading = new Reading(drive, 'verify', settings.recovery.verify, sweep, first + access.blocks * sectorsPerBlock)
  const { window } = dataPath.cache
  const sendsData = expected === 'host' || access.operation === 'write'
  let verified = first

  yield* dataPath.claimHeads(task)
  dataPath.recordSeek(first)
  // The write of WRITE AND VERIFY has taken a segment, and strict LRU would not hand out the same one again.
  if (access.operation !== 'write' || !drive.profile.cache.strictLru) dataPath.cache.take(first)
  try {
    do {
      const stop = Math.min(verified + window, reading.end)
      const wanted =
        expected === 'host'
          ? yield* task.receive((stop - verified) * sectorSize)
          : expected?.subarray((verified - first) * sectorSize)
      const fromNs = clock.now
      const moreData = expected === 'host' && stop < reading.end
      const holds = settings.holdsBus === 'command' ? sendsData : settings.holdsBus === 'data' && moreData
      if (task.connected && !holds) yield* task.disconnect(moreData)
      const readyNs = reading.readyNs(stop, stop)
      yield readyNs
      sweep.book(task, fromNs, readyNs)
      sweep.forget(clock.now)
      const end = Math.min(stop, reading.end)
      const wrong = wanted && end > verified ? firstDifference(reading.data(verified, end), wanted) : -1
      if (wrong >= 0) {
        const block = verified / sectorsPerBlock + Math.floor(wrong / blockSize)
        const why = `Byte ${wrong % blockSize} of block ${block} on the medium differs from the data sent.`
        throw refusal('miscompare', why, { information: block })
      }
      verified = end
    } while (verified < reading.end)
  } finally {
    sweep.cutAt(clock.now)
    dataPath.recordTransfer('verify', verified - first, false)
  }
  task.chain.lastBlock = access.block + access.blocks - 1
  if (reading.recoverer?.report) throw reading.recoverer.report
}

function firstDifference(found: Uint8Array, wanted: Uint8Array): number {
  for (let index = 0; index < found.length; index++) if (found[index] !== wanted[index]) return index
  return -1
}
