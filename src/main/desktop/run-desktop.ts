import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { messageOf } from '../../engine/errors.ts'
import { packageRoot } from '../package-root.ts'
import { electronBinary, hasDisplay } from './electron-binary.ts'
import { EXIT_BAD_INPUT, EXIT_INTERNAL_ERROR } from '../cli/exit-status.ts'

/** A crash this early is Electron failing to start: a missing library, or no sandbox to be had, as for root. */
const START_UP_MS = 10_000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export type DesktopOutcome = { status: number } | { unavailable: string }

/** Runs the desktop app until it quits, or says why it cannot run here. */
export async function runDesktop(workspace: string | undefined): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { unavailable: 'There is no display' }
  const binary = electronBinary()
  if (binary === undefined) return { unavailable: "Electron's binary is not installed" }

  const isWindows = process.platform === 'win32'
  const startedAt = performance.now()
  const child = spawn(binary, workspace === undefined ? [packageRoot()] : [packageRoot(), resolve(workspace)], {
    stdio: ['ignore', 'inherit', 'inherit'],
    // Editors built on Electron leave this set in their terminals.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    // Electron quits in good order at one signal and dies at a second, so only we may hear the terminal's.
    detached: !isWindows,
  })
  let stopped = false
  const stop = (): void => {
    if (!stopped && !isWindows) child.kill('SIGTERM')
    stopped = true
  }
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    const [status, signal] = (await once(child, 'exit')) as [number | null, string | null]
    // With either of these the app itself has ended, and has told the user anything that there was to tell.
    if (status === 0 || status === EXIT_BAD_INPUT) return { status }
    if (stopped || performance.now() - startedAt > START_UP_MS) return { status: status ?? EXIT_INTERNAL_ERROR }
    return { unavailable: `Electron could not start (${signal ?? `status ${String(status)}`})` }
  } catch (error) {
    return { unavailable: `Electron could not start (${messageOf(error)})` }
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}
