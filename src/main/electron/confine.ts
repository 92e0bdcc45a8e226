import type { Session, WebContents } from 'electron'

/** For the page's Copy buttons. */
const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write'

export function confineSession(session: Session): void {
  session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission))
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)))
  session.on('will-download', (event) => event.preventDefault())
  // The spelling checker would fetch its dictionaries from the network.
  session.setSpellCheckerEnabled(false)
}

/** The page may reload itself. It may not leave, as it would when a file is dropped on it, nor open anything. */
export function confineContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    if (event.url !== contents.getURL()) event.preventDefault()
  })
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
