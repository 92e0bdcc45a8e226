const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

let signalled: Promise<void> | undefined

/**
 * Resolves when the process is asked to stop. The handlers stay, because under the launcher one Ctrl+C arrives twice,
 * and the second must not cut short the closing of a workspace.
 */
export function untilSignalled(): Promise<void> {
  return (signalled ??= new Promise((resolve) => {
    for (const signal of SIGNALS) process.on(signal, () => resolve())
  }))
}
