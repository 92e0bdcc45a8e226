import { expect, onTestFinished } from 'vitest'
import { Workbench, type WorkbenchOptions } from '../../../src/main/workbench/workbench.ts'
import { Client } from '../../../src/shared/client.ts'
import type { Transport } from '../../../src/shared/transport.ts'
import { Workspace } from '../../../src/main/store/workspace.ts'
import { eventually } from '../../eventually.ts'
import { scratchFolder, scratchPath } from '../store/scratch.ts'

/** A workbench in a data folder of its own, as at first launch, and a client that reaches it over the real encoding. */
export function launchWorkbench({ dataFolder = scratchFolder(), workspace }: WorkbenchOptions = {}) {
  const workbench = Workbench.open({ dataFolder, workspace })
  onTestFinished(() => workbench.close())
  const calls: Pick<Transport, 'request' | 'onEvents'> = {
    request: (message) => workbench.answer(message),
    onEvents: (listener) => workbench.onEvents(listener),
  }
  return { workbench, dataFolder, client: new Client(calls as Transport) }
}

/** An unpaced workbench with these models at IDs 0, 1 and so on, spun up, their unit attentions still pending. */
export async function openWorkbench(...models: string[]) {
  const workspace = scratchPath()
  Workspace.open(workspace, { create: true }).close()
  const launched = launchWorkbench({ workspace })
  await launched.client.call('bench.pace', { pace: 'unpaced' })
  const drives: number[] = []
  for (const model of models) drives.push(await launched.client.call('bench.add', { model }))
  return { ...launched, drives, workspace }
}

/** Cancels a call's job as soon as it is listed. Its event would come only a frame later, when it may have ended. */
export async function expectCancellable(client: Client, call: Promise<unknown>) {
  await Promise.all([
    expect(call).rejects.toThrow('was cancelled'),
    eventually(async () => client.call('jobs.cancel', { job: (await client.call('jobs.list'))[0].id })),
  ])
}
