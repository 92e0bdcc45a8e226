import { InputError } from '../../../engine/errors.ts'
import type { Script } from '../../../engine/script/parse.ts'
import type { RunOptions } from '../../../engine/script/run.ts'
import { builtInCatalogue } from '../../resources.ts'
import { workspaceHost } from '../../store/script-host.ts'
import type { LiveBench } from '../live-bench.ts'

/** Where a run takes place. */
export interface Stage {
  optionsFor(script: Script): RunOptions
  /** Goes around everything that the run does to its bench. */
  act<Result>(action: () => Result): Result
  /** The run is over. */
  leave(): void
}

export const FRESH_STAGE: Stage = {
  optionsFor: () => ({ catalogue: builtInCatalogue() }),
  act: (action) => action(),
  leave: () => undefined,
}

/**
 * The workspace's own bench. Its clock is paused meanwhile: only the script lets time pass, so a cache is not flushed
 * and a queue does not empty while the user reads between two steps.
 */
export function workspaceStage(live: LiveBench): Stage {
  const { workspace, pacer } = live
  const { pace } = pacer
  const { source } = workspace
  let drives = workspace.bench.drives.slice()
  pacer.pace = 'paused'
  workspace.source = 'script'
  return {
    optionsFor: (script) => ({ catalogue: builtInCatalogue(), ...workspaceHost(workspace, script) }),
    act: (action) =>
      live.act(({ bench }) => {
        if (drives.some((drive) => !bench.drives.includes(drive))) {
          throw new InputError('a drive has been removed or replaced since the last step, so the script cannot go on')
        }
        const result = action()
        drives = bench.drives.slice()
        return result
      }),
    leave() {
      if (!workspace.store.isOpen || live.failure) return
      live.act(() => {
        // What the script left in the background is still its own.
        if (workspace.drives.some(({ drive }) => drive.queue.all.length > 0)) workspace.settle()
      })
      workspace.source = source
      if (pacer.pace === 'paused') pacer.pace = pace
    },
  }
}
