import { Bench } from '../bench.ts'
import type { Timing } from '../bus/request.ts'
import { InputError } from '../errors.ts'
import { MemoryMedium } from '../media/memory-medium.ts'
import type { Profile } from '../profile/schema.ts'
import { STATUS } from '../scsi/status.ts'
import { MS } from '../time/units.ts'
import { addTiming, cdbMaker, checkTraceFits, noTime } from '../workload/block-commands.ts'
import { demeritMs, distributionOf, type Distribution } from './distribution.ts'
import type { Trace } from './trace.ts'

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
  const { serviceMs, meanPartsMs } = simulate(trace, profile)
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
function simulate(trace: Trace, profile: Profile): Pick<Replay, 'serviceMs' | 'meanPartsMs'> {
  const { requests, file } = trace
  const bench = new Bench()
  const drive = bench.attach({ profile, id: 0, medium: new BlankMedium() })
  bench.startReady()
  const zeros = new Uint8Array(checkTraceFits(trace, drive) * drive.surface.blockSize)
  const [readCdb, writeCdb] = [cdbMaker(drive, 'READ(10)'), cdbMaker(drive, 'WRITE(10)')]
  const serviceMs = new Array<number>(requests.length)
  let ended = 0
  const parts = noTime()
  for (const request of requests) {
    const cdb = request.write ? writeCdb(request) : readCdb(request)
    const { status, ending, reason, startNs, endNs, timing } = bench.send({ target: drive.id, cdb, out: zeros })
    if (status !== STATUS.good) {
      throw new InputError(`the drive refused this request: ${reason?.text ?? ending}`, { file, line: request.line })
    }
    serviceMs[ended++] = (endNs - startNs) / MS
    addTiming(parts, timing)
    bench.advance(request.pauseNs)
  }
  for (const part of Object.keys(parts) as (keyof Timing)[]) parts[part] /= requests.length * MS
  return { serviceMs, meanPartsMs: parts }
}
