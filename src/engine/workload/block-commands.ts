import type { CommandResult, Timing } from '../bus/request.ts'
import type { Drive } from '../drive/drive.ts'
import { InputError } from '../errors.ts'
import type { Surface } from '../media/surface.ts'
import type { Trace } from '../replay/trace.ts'
import { fieldOf, findField, pack, writeField } from '../scsi/fields.ts'

export interface Extent {
  readonly block: number
  readonly blocks: number
}

/** Makes one command's CDBs without looking up its fields each time. */
export function cdbMaker(drive: Drive, name: string): (extent: Extent) => Uint8Array {
  const command = drive.dialect.commands.byName.get(name)
  if (!command) throw new InputError(`this needs ${name}, which ${drive.profile.id} does not have`)
  const blank = pack(command.layout, { opcode: command.opcode })
  const [lba, length] = [fieldOf(command.layout, 'lba'), findField(command.layout, 'blocks')]
  return ({ block, blocks }) => {
    const cdb = blank.slice()
    writeField(cdb, lba, block)
    if (length) writeField(cdb, length, blocks)
    return cdb
  }
}

/** Refuses a trace that reaches past the drive's last block. Gives the blocks of its longest request. */
export function checkTraceFits({ requests, file }: Trace, { surface, profile }: Drive): number {
  let longest = 0
  for (const { block, blocks, line } of requests) {
    longest = Math.max(longest, blocks)
    if (block + blocks <= surface.blocks) continue
    const cause = `the request ends at block ${block + blocks - 1}, but the last block of ${profile.id} is ${surface.blocks - 1}`
    throw new InputError(cause, { file, line })
  }
  return longest
}

/** The first block on a cylinder or beyond it, or else the drive's capacity. */
export function firstBlockFrom(surface: Surface, cylinder: number): number {
  let [low, high] = [0, surface.blocks]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (surface.placeOfBlock(middle).cylinder >= cylinder) high = middle
    else low = middle + 1
  }
  return low
}

/** In MB/s, of a read that found the heads on its first track. */
export function sustainedRate({ data, startNs, endNs, timing }: CommandResult): number {
  return (data.length * 1000) / (endNs - startNs - timing.overhead)
}

export function noTime(): Timing {
  return { queue: 0, overhead: 0, seek: 0, rotation: 0, transfer: 0, recovery: 0, bus: 0 }
}

export function addTiming(sum: Timing, timing: Timing): void {
  sum.queue += timing.queue
  sum.overhead += timing.overhead
  sum.seek += timing.seek
  sum.rotation += timing.rotation
  sum.transfer += timing.transfer
  sum.recovery += timing.recovery
  sum.bus += timing.bus
}
