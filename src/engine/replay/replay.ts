import { Bench } from '../bench.ts'
import type { Timing } from '../bus/request.ts'
import type { Drive } from '../drive/drive.ts'
import { InputError } from '../errors.ts'
import { MemoryMedium } from '../media/memory-medium.ts'
import type { Profile } from '../profile/schema.ts'
import { fieldOf, pack, writeField } from '../scsi/fields.ts'
import { STATUS } from '../scsi/status.ts'
import { MS } from '../time/units.ts'
import { demeritMs, distributionOf, type Distribution } from './distribution.ts'
import type { Trace, TraceRequest } from './trace.ts'

export interface Replay {
  model: string
  /** From arbitration to the end of each request, in the trace's order. */
  serviceMs: number[]
  simulated: Distribution
  /** What the mean is made of. */
  meanPartsMs: Timing
  /** These two are there if the trace has measured times. */
  measured?: Distribution
  demeritMs?: number
}

/** A trace has no data, and the zeros that stand in for it would fill gigabytes. */
class BlankMedium extends MemoryMedium {
  private zeros = new Uint8Array(0)

  override read(_offset: number, length: number): Uint8Array {
    if (length > this.zeros.length) this.zeros = new Uint8Array(length)
    return this.zeros.subarray(0, length)
  }

  override write(): void {
    // Nobody looks at what is read, so nothing needs keeping.
  }
}

export function replay(trace: Trace, profile: Profile): Replay {
  const { serviceMs, meanPartsMs } = simulate(trace.requests, profile, trace.file)
  const { measuredMs } = trace
  return {
    model: profile.id,
    simulated: distributionOf(serviceMs),
    meanPartsMs,
    ...(measuredMs && { measured: distributionOf(measuredMs), demeritMs: demeritMs(measuredMs, serviceMs) }),
    serviceMs,
  }
}

/** Sends the requests one at a time, through host adapter and bus, to a new drive that is ready. */
function simulate(
  requests: readonly TraceRequest[],
  profile: Profile,
  file: string | undefined,
): Pick<Replay, 'serviceMs' | 'meanPartsMs'> {
  const bench = new Bench()
  const drive = bench.attach({ profile, id: 0, medium: new BlankMedium() })
  bench.startReady()
  const { blocks: capacity, blockSize } = drive.surface
  let longest = 0
  for (const { block, blocks, line } of requests) {
    longest = Math.max(longest, blocks)
    if (block + blocks <= capacity) continue
    const cause = `the request ends at block ${block + blocks - 1}, but the last block of ${profile.id} is ${capacity - 1}`
    throw new InputError(cause, { file, line })
  }

  const zeros = new Uint8Array(longest * blockSize)
  const [readCdb, writeCdb] = [cdbMaker(drive, 'READ(10)'), cdbMaker(drive, 'WRITE(10)')]
  const serviceMs: number[] = []
  const parts: Timing = { queue: 0, overhead: 0, seek: 0, rotation: 0, transfer: 0, recovery: 0, bus: 0 }
  for (const request of requests) {
    const cdb = request.write ? writeCdb(request) : readCdb(request)
    const { status, ending, reason, startNs, endNs, timing } = bench.send({ target: drive.id, cdb, out: zeros })
    if (status !== STATUS.good) {
      throw new InputError(`the drive refused this request: ${reason?.text ?? ending}`, { file, line: request.line })
    }
    serviceMs.push((endNs - startNs) / MS)
    addTo(parts, timing)
    bench.advance(request.pauseNs)
  }
  for (const part of Object.keys(parts) as (keyof Timing)[]) parts[part] /= requests.length * MS
  return { serviceMs, meanPartsMs: parts }
}

function cdbMaker(drive: Drive, name: string): (request: TraceRequest) => Uint8Array {
  const command = drive.dialect.commands.byName.get(name)
  if (!command) throw new InputError(`a replay needs ${name}, which ${drive.profile.id} does not have`)
  const blank = pack(command.layout, { opcode: command.opcode })
  const [lba, length] = [fieldOf(command.layout, 'lba'), fieldOf(command.layout, 'blocks')]
  return ({ block, blocks }) => {
    const cdb = blank.slice()
    writeField(cdb, lba, block)
    writeField(cdb, length, blocks)
    return cdb
  }
}

function addTo(sum: Timing, timing: Timing): void {
  sum.queue += timing.queue
  sum.overhead += timing.overhead
  sum.seek += timing.seek
  sum.rotation += timing.rotation
  sum.transfer += timing.transfer
  sum.recovery += timing.recovery
  sum.bus += timing.bus
}
