import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { RecentWorkspace } from '../../shared/api/workspace.ts'
import type { MenuCommand } from '../../shared/transport.ts'

export interface MenuActions {
  askPage(command: MenuCommand): void
  openRecent(id: string): void
}

const SEPARATOR = { type: 'separator' } as const

/** A native menu cannot be changed once it is set, so this is called again whenever `recent` changes. */
export function setMenu(recent: readonly RecentWorkspace[], actions: MenuActions): void {
  const isMac = process.platform === 'darwin'
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => actions.askPage(command),
  })
  // A lone ampersand would mark the next letter as the item's key.
  const recentItems = recent.map(({ id, path }) => ({
    label: path.replaceAll('&', '&&'),
    click: () => actions.openRecent(id),
  }))

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          item('New Workspace…', 'new-workspace', 'CmdOrCtrl+N'),
          item('Open Workspace…', 'open-workspace', 'CmdOrCtrl+O'),
          { label: 'Open Recent', enabled: recentItems.length > 0, submenu: recentItems },
          item('Save a Copy…', 'save-copy', 'CmdOrCtrl+Shift+S'),
          SEPARATOR,
          item('Load Profile…', 'load-profile'),
          item('Export Test Session…', 'export-session', 'CmdOrCtrl+E'),
          SEPARATOR,
          { role: isMac ? 'close' : 'quit' },
        ],
      },
      // Without it, copy and paste do not work on macOS.
      { role: 'editMenu' },
      {
        label: '&View',
        submenu: [
          item('Command Palette…', 'command-palette', 'CmdOrCtrl+K'),
          SEPARATOR,
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'togglefullscreen' },
          SEPARATOR,
          { role: 'reload' },
          { role: 'toggleDevTools' },
        ],
      },
      isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
    ]),
  )
}
