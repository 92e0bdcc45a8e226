import { app, dialog, type BrowserWindow } from 'electron'
import { messageOf } from '../../engine/errors.ts'
import { CHANNELS } from '../../shared/desktop-channels.ts'
import type { Workbench } from '../workbench/workbench.ts'
import { connectPage } from './ipc.ts'
import { setMenu } from './menu.ts'
import { pageOrigin } from './page.ts'
import { bringForward, createWindow, sendToPage } from './window.ts'

export function showError(title: string, error: unknown): void {
  console.error(`disklab: ${messageOf(error)}`)
  dialog.showErrorBox(title, messageOf(error))
}

/** The one window, with its menus, on an open workbench. */
export class Desktop {
  private readonly workbench: Workbench
  private readonly window: BrowserWindow = createWindow()
  private closing: Promise<boolean> | undefined

  constructor(workbench: Workbench) {
    this.workbench = workbench
    connectPage(this.window, workbench)
    workbench.onOpened(() => void this.listRecent())
    // Windows sends this in place of `will-quit` when the user logs off.
    this.window.on('session-end', () => void this.close())
  }

  async show(): Promise<void> {
    await this.listRecent()
    await this.window.loadURL(`${pageOrigin()}/`).catch((error: unknown) => {
      // Closing the window early also ends the load.
      if (!this.window.isDestroyed()) throw error
    })
  }

  /** For a second launch, or a workspace opened from the file manager. */
  async reopen(path: string | undefined): Promise<void> {
    bringForward(this.window)
    if (path === undefined) return
    await this.switchWorkspace(async () => {
      if (path === (await this.workbench.call('workspace.view')).path) return
      await this.workbench.call('workspace.open', { file: this.workbench.files.grant(path, 'read').ticket })
    })
  }

  /** Flushes the drives' caches into the workspace. False if that failed, which the user has then been told. */
  close(): Promise<boolean> {
    this.closing ??= this.workbench.close().then(
      () => true,
      (error: unknown) => {
        showError('The last changes could not be saved', error)
        return false
      },
    )
    return this.closing
  }

  private async switchWorkspace(open: () => Promise<unknown>): Promise<void> {
    await open().catch((error: unknown) => showError('The workspace cannot be opened', error))
  }

  private async listRecent(): Promise<void> {
    setMenu(await this.workbench.call('workspace.recent'), {
      askPage: (command) => sendToPage(this.window, CHANNELS.menu, command),
      openRecent: (id) => void this.switchWorkspace(() => this.workbench.call('workspace.openRecent', { id })),
    })
    app.addRecentDocument((await this.workbench.call('workspace.view')).path)
  }
}
