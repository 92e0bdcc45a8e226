import type { Drive } from '../../engine/drive/drive.ts'
import { InputError } from '../../engine/errors.ts'
import { parsingTrace, type Trace } from '../../engine/replay/trace.ts'
import { Measurements, platterRates } from '../../engine/workload/measurements.ts'
import { accesses, MAX_COMMANDS, type Plan, seekSweep, tracePlan, zoneRates } from '../../engine/workload/plans.ts'
import { type RunOptions, WorkloadRun } from '../../engine/workload/run.ts'
import { seekFigures } from '../../engine/workload/seek-figures.ts'
import { type Workload, type WorkloadReport, workloadTitle } from '../../shared/api/timing.ts'
import { decodeText, MAX_TEXT_BYTES } from '../files/text/decode-text.ts'
import { readInputFile } from '../files/text/input-file.ts'
import type { Context } from './context.ts'
import { inSlices, type Job } from './jobs.ts'
import type { LiveBench } from './live-bench.ts'

type Host = Pick<RunOptions, 'initiator' | 'negotiate'>

/** A cancelled workload stays here until its last commands have ended, or the next one's would overlap them. */
const occupied = new WeakSet<Drive>()

/** Makes a workload's commands for a drive. `traceMs` are the times measured on a real one, if a trace has them. */
interface Planner {
  planFor: (drive: Drive) => Plan
  traceMs?: number[]
}

async function readTrace(file: string, { files, jobs }: Context): Promise<Trace> {
  const { path, name } = files.get(file, 'read')
  const parsing = parsingTrace(decodeText(readInputFile(path, MAX_TEXT_BYTES), { file: name }), name, MAX_COMMANDS)
  return jobs.run({ title: `Reading ${name}`, kind: 'trace' }, (job) => inSlices(job, parsing, (fraction) => fraction))
}

/** The bench goes on while a trace is read, so look the drive up afterwards. */
export async function plannerOf(workload: Workload, context: Context): Promise<Planner> {
  switch (workload.kind) {
    case 'seeks':
      return { planFor: seekSweep }
    case 'zones':
      return { planFor: zoneRates }
    case 'trace': {
      const trace = await readTrace(workload.file, context)
      return { planFor: (drive) => tracePlan(drive, trace), traceMs: trace.measuredMs }
    }
    default:
      return { planFor: (drive) => accesses(drive, workload) }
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
  context: Context,
  key: number,
  workload: Workload,
  host: Host,
): Promise<WorkloadReport> {
  const { planFor, traceMs } = await plannerOf(workload, context)
  const { live, jobs } = context
  const { drive, name } = live.workspace.roster.get(key)
  if (occupied.has(drive)) {
    throw new InputError(
      `${name} still has commands of another workload. Cancel it, or let the bench run until they end.`,
    )
  }
  if (host.initiator === drive.id) throw new InputError(`ID ${drive.id} is the drive's own. Choose another initiator.`)
  const plan = planFor(drive)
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
