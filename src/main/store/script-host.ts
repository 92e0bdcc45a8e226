import type { Script } from '../../engine/script/parse.ts'
import { failureText } from '../../engine/script/results.ts'
import type { RunOptions } from '../../engine/script/run.ts'
import type { Workspace } from './workspace.ts'

/** Runs a script on a workspace's drives, with its set-up and its verdicts in the test session. */
export function workspaceHost(
  workspace: Workspace,
  { name }: Script,
): Pick<RunOptions, 'bench' | 'attach' | 'edit' | 'onJudged'> {
  return {
    bench: workspace.bench,
    attach: (options, driveName) => workspace.attach(options, driveName).drive,
    edit: (change) => workspace.edit(`Set up for ${name}`, undefined, change),
    onJudged: (result, failures) => workspace.judge(result, { script: name, failures: failures.map(failureText) }),
  }
}
