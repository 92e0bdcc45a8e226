import { InputError } from '../../../engine/errors.ts'
import { comparingScript } from '../../../engine/script/compare.ts'
import { countSteps } from '../../../engine/script/step-rules.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { scriptCalls } from '../../../shared/api/scripts.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Handlers } from '../handlers.ts'
import { Cancelled, inSlices } from '../jobs.ts'
import type { LiveBench } from '../live-bench.ts'
import { ProfileShelf } from '../profile-shelf.ts'
import { effectsOn } from '../scripts/effects.ts'
import { scriptOfRows } from '../scripts/from-history.ts'
import { experiments, openShipped, suites } from '../scripts/library.ts'
import { checkScripts, readScripts } from '../scripts/read-scripts.ts'
import { Runner } from '../scripts/runner.ts'
import { FRESH_STAGE, workspaceStage } from '../scripts/stage.ts'

/** The page gets the whole comparison in one answer. */
const MAX_COMPARED_STEPS = 50_000

/** The latest run of each opening of a workspace. */
const runners = new WeakMap<LiveBench, Runner>()
let lastRun = 0

function runnerOf(live: LiveBench, run: number): Runner {
  const runner = runners.get(live)
  if (runner?.key !== run) throw new InputError('That run is gone, because another has begun. Run the script again.')
  return runner
}

export const scriptHandlers: Handlers<typeof scriptCalls> = {
  library: () => ({ experiments: experiments(), suites: suites() }),
  open: ({ path }) => openShipped(path),
  check: ({ text }, { store }) => checkScripts(store, text),
  effects: ({ text, line }, { workspace, store }) => effectsOn(workspace, readScripts(store, text, line)),

  begin({ text, line, bench }, { live, store }) {
    const scripts = readScripts(store, text, line)
    runners.get(live)?.stop()
    const runner = new Runner(++lastRun, scripts, bench === 'fresh' ? FRESH_STAGE : workspaceStage(live))
    runners.set(live, runner)
    return runner.view()
  },

  step({ run }, { live }) {
    const runner = runnerOf(live, run)
    runner.step()
    return runner.view()
  },

  async finish({ run }, { live, jobs }) {
    const runner = runnerOf(live, run)
    try {
      await jobs.run('Running the script', (job) => runner.finish(job))
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error
    }
    return runner.view()
  },

  stop({ run }, { live }) {
    const runner = runnerOf(live, run)
    runner.stop()
    return runner.view()
  },

  command: ({ run, script, step }, { live, store }) => runnerOf(live, run).command(store, script, step),

  async compare({ text, line, models }, { store, jobs }) {
    const shelf = new ProfileShelf(store)
    const [script] = readScripts(store, text, line)
    const total = countSteps(script.steps) * models.length
    if (total > MAX_COMPARED_STEPS) {
      throw new InputError(
        `Over all its models, a comparison here takes at most ${counted(MAX_COMPARED_STEPS, 'step')}. Use disklab compare.`,
      )
    }
    const profiles = models.map((model) => shelf.get(model))
    const comparing = comparingScript(script, profiles, { catalogue: builtInCatalogue() })
    const { name, runs, steps } = await jobs.run({ title: 'Comparing the models', kind: 'comparison' }, (job) =>
      inSlices(job, comparing, (_step, taken) => taken / total),
    )
    return {
      name,
      steps,
      runs: runs.map(({ model, notes, result: { passed, error } }) => ({ model, notes, passed, error })),
    }
  },

  fromHistory: ({ entries }, { workspace, jobs }) =>
    jobs.run('Making a script', (job) => scriptOfRows(workspace, entries, job)),
}
