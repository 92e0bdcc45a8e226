import { join } from 'node:path'
import { BrowserWindow, dialog, Menu, nativeTheme } from 'electron'
import { packageRoot } from '../package-root.ts'

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Disk Lab',
    icon: join(packageRoot(), 'resources/icons/disklab.png'),
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101317' : '#eceef1',
    webPreferences: {
      preload: join(packageRoot(), 'out/preload/bridge.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const confirm = (message: string, action: string): boolean =>
    dialog.showMessageBoxSync(window, { type: 'warning', message, buttons: [action, 'Cancel'], cancelId: 1 }) === 0

  // A browser does each of these by itself; Electron does nothing.
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window })
  })
  window.webContents.on('will-prevent-unload', (event) => {
    if (confirm('Some changes have not been sent or saved.', 'Discard them')) event.preventDefault()
  })
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    if (confirm(`The page stopped (${reason}). The drives are still running.`, 'Reload')) window.webContents.reload()
  })
  return window
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return
  if (window.isMinimized()) window.restore()
  window.focus()
}

export function sendToPage(window: BrowserWindow, channel: string, payload: unknown): void {
  if (!window.isDestroyed()) window.webContents.send(channel, payload)
}
