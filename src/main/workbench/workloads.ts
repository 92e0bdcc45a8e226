import type { Drive } from '../../engine/drive/drive.ts'
import { InputError } from '../../engine/errors.ts'
import { parseTrace } from '../../engine/replay/trace.ts'
import { Measurements, platterRates } from '../../engine/workload/measurements.ts'
import { accesses, type Plan, seekSweep, tracePlan, zoneRates } from '../../engine/workload/plans.ts'
import { type RunOptions, WorkloadRun } from '../../engine/workload/run.ts'
import { seekFigures } from '../../engine/workload/seek-figures.ts'
import { type Workload, type WorkloadReport, workloadTitle } from '../../shared/api/timing.ts'
import { decodeText, MAX_TEXT_BYTES } from '../files/text/decode-text.ts'
import { readInputFile } from '../files/text/input-file.ts'
import type { Context } from './context.ts'
import type { FileTickets } from './file-tickets.ts'
import type { Job } from './jobs.ts'
import type { LiveBench } from './live-bench.ts'

type Host = Pick<RunOptions, 'initiator' | 'negotiate'>

/** A cancelled workload stays here until its last commands have ended, or the next one's would overlap them. */
const occupied = new WeakSet<Drive>()

/** `traceMs` are the times measured on a real drive, if the workload is a trace that has them. */
export function planOf(drive: Drive, workload: Workload, files: FileTickets): { plan: Plan; traceMs?: number[] } {
  switch (workload.kind) {
    case 'seeks':
      return { plan: seekSweep(drive) }
    case 'zones':
      return { plan: zoneRates(drive) }
    case 'trace': {
      const { path, name } = files.get(workload.file, 'read')
      const trace = parseTrace(decodeText(readInputFile(path, MAX_TEXT_BYTES), { file: name }), name)
      return { plan: tracePlan(drive, trace), traceMs: trace.measuredMs }
    }
    default:
      return { plan: accesses(drive, workload) }
  }
}

/** Resolves with why it stopped early, if it did. A paused bench ends no commands, so cancelling does not wait. */
function perform(
  live: LiveBench,
  drive: Drive,
  plan: Plan,
  host: Host,
  into: Measurements,
  job: Job,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const run: WorkloadRun = new WorkloadRun(live.workspace.bench, drive, plan, {
      ...host,
      onRequest: (request) => live.workspace.mark(request, { source: 'workload' }),
      onResult(step, result) {
        into.add(step, result)
        job.report(into.commands / plan.count)
      },
      onEnd() {
        occupied.delete(drive)
        resolve(run.stopped)
      },
    })
    job.signal.addEventListener('abort', () => {
      run.stop('It was cancelled.')
      resolve(run.stopped)
    })
    occupied.add(drive)
    live.act(() => run.start())
  })
}

export async function runWorkload(
  { live, jobs, files }: Context,
  key: number,
  workload: Workload,
  host: Host,
): Promise<WorkloadReport> {
  const { drive, name } = live.workspace.roster.get(key)
  if (occupied.has(drive)) {
    throw new InputError(
      `${name} still has commands of another workload. Cancel it, or let the bench run until they end.`,
    )
  }
  if (host.initiator === drive.id) throw new InputError(`ID ${drive.id} is the drive's own. Choose another initiator.`)
  const { plan, traceMs } = planOf(drive, workload, files)
  const measurements = new Measurements()
  const title = workloadTitle(workload.kind, name)
  const stopped = await jobs.run(title, (job) => perform(live, drive, plan, host, measurements, job))

  const measured = measurements.summary(traceMs)
  const isWholeSweep = workload.kind === 'seeks' && stopped === undefined && measured.curve.length > 0
  return {
    ...measured,
    planned: plan.count,
    stopped,
    busMegabytesPerSecond: drive.view().initiators.find(({ initiator }) => initiator === host.initiator)?.transfer
      .megabytesPerSecond,
    seekFigures: isWholeSweep ? seekFigures(measured.curve, drive.profile.timing) : undefined,
    zones: workload.kind === 'zones' ? platterRates(drive) : undefined,
  }
}
