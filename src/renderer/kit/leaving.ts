import { onScopeDispose } from 'vue'

/** Has the browser ask before the page closes while something would be lost with it. It ends with its component. */
export function askBeforeLeaving(atRisk: () => boolean): void {
  const ask = (event: BeforeUnloadEvent): void => {
    if (atRisk()) event.preventDefault()
  }
  window.addEventListener('beforeunload', ask)
  onScopeDispose(() => window.removeEventListener('beforeunload', ask), true)
}

let unanswered = 0
askBeforeLeaving(() => unanswered > 0)

/**
 * For a call that stores what the page already shows. Sending it is not enough: a browser drops the socket with the
 * page, and a busy server may never read what was in it.
 */
export async function stayFor(storing: Promise<unknown>): Promise<void> {
  unanswered++
  try {
    await storing
  } finally {
    unanswered--
  }
}
