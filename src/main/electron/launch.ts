import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, session } from 'electron'
import { z } from 'zod'
import { EXIT_BAD_INPUT } from '../cli/exit-status.ts'
import { dataFolder } from '../workbench/user-data.ts'
import { Workbench } from '../workbench/workbench.ts'
import { confineContents, confineSession } from './confine.ts'
import { Desktop, showError } from './desktop.ts'
import { registerPageScheme, servePage } from './page.ts'

const secondLaunch = z.object({ workspace: z.string().optional() })

/** The one argument that is no switch, as a file manager passes it. Unpackaged, the app's own folder comes first. */
function workspaceArgument(argv: readonly string[]): string | undefined {
  const path = argv.filter((argument) => !argument.startsWith('-')).at(process.defaultApp ? 2 : 1)
  return path === undefined ? undefined : resolve(path)
}

/** Electron keeps its lock in the user data folder, so there is one instance for each data folder of ours. */
function isFirstInstance(workspace: string | undefined): boolean {
  const folder = join(dataFolder(), 'desktop')
  mkdirSync(folder, { recursive: true })
  app.setPath('userData', folder)
  return app.requestSingleInstanceLock({ workspace })
}

async function run(argv: readonly string[]): Promise<void> {
  let workspace = workspaceArgument(argv)
  if (!isFirstInstance(workspace)) {
    app.quit()
    return
  }

  // Everything up to the first `await` has to happen before the app is ready.
  let desktop: Desktop | undefined = undefined
  const reopen = (path: string | undefined): void => {
    if (desktop) void desktop.reopen(path)
    else workspace = path ?? workspace
  }
  app.enableSandbox()
  registerPageScheme()
  app.on('web-contents-created', (_event, contents) => confineContents(contents))
  app.on('second-instance', (_event, _argv, _folder, data) => reopen(secondLaunch.safeParse(data).data?.workspace))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    reopen(path)
  })
  app.on('window-all-closed', () => app.quit())
  app.on('will-quit', (event) => {
    if (!desktop) return
    event.preventDefault()
    void desktop.close().then((saved) => app.exit(saved ? 0 : EXIT_BAD_INPUT))
  })

  await app.whenReady()
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() })
  confineSession(session.defaultSession)
  servePage()
  desktop = new Desktop(Workbench.open({ workspace }))
  try {
    await desktop.show()
  } catch (error) {
    await desktop.close()
    throw error
  }
}

export async function launch(argv: readonly string[]): Promise<void> {
  try {
    await run(argv)
  } catch (error) {
    showError('Disk Lab cannot start', error)
    app.exit(EXIT_BAD_INPUT)
  }
}
