import { existsSync } from 'node:fs'
import { print, warn } from '../cli/output.ts'
import { untilSignalled } from '../cli/signals.ts'
import { Workbench } from '../workbench/workbench.ts'
import { PAGES_FOLDER } from './assets.ts'
import { listen, serveWorkbench } from './server.ts'

export interface ServeOptions {
  workspace?: string
  port?: number
}

/** Prints the workbench's address and serves it until the process is told to stop. */
export async function serve({ workspace, port }: ServeOptions): Promise<void> {
  const signalled = untilSignalled()
  // The port comes first, so that no workspace is made for a server that cannot start.
  const listening = await listen(port)
  let workbench: Workbench
  try {
    workbench = Workbench.open({ workspace })
  } catch (error) {
    listening.close()
    throw error
  }
  const server = serveWorkbench(listening, workbench)
  try {
    const { path, notice } = await workbench.call('workspace.view')
    if (notice) warn(notice)
    if (!existsSync(PAGES_FOLDER)) warn('The page has not been built. Run `npm run build`.')
    print(`Workspace: ${path}`)
    print(`Open this address in a browser, and press Ctrl+C here to stop:\n${server.url}`)
    await signalled
  } finally {
    await server.close()
    await workbench.close()
  }
}
