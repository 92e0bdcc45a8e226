import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { HEAP_FLAGS } from '../../bin/heap-flags.js'

const CLI = join(import.meta.dirname, '../../src/main/cli/main.ts')

/** `disklab serve` with a data folder of its own. It serves the page from out/renderer, or from DISKLAB_PAGES. */
export class Server {
  /** Holds the workspaces and settings, and whatever files a test makes. */
  readonly folder = mkdtempSync(join(tmpdir(), 'disklab-e2e-'))
  url = ''
  /** What the server has written to stderr. */
  complaints = ''
  private child: ChildProcess | undefined

  async start(...options: string[]): Promise<void> {
    // Playwright sets FORCE_COLOR, which Node warns about wherever NO_COLOR is set too.
    const child = spawn(process.execPath, [...HEAP_FLAGS, CLI, 'serve', ...options], {
      env: { ...process.env, DISKLAB_HOME: this.folder, FORCE_COLOR: undefined },
    })
    this.child = child
    child.stderr.on('data', (chunk) => (this.complaints += String(chunk)))
    this.url = await new Promise((resolve, reject) => {
      let printed = ''
      child.stdout.on('data', (chunk) => {
        printed += String(chunk)
        const address = /(http:\/\/127\.0\.0\.1:\S+)\s/.exec(printed)
        if (address) resolve(address[1])
      })
      child.on('close', () => reject(new Error(`disklab serve ended: ${this.complaints}`)))
    })
  }

  /** Answers nothing meanwhile, as when it is busy. */
  async whileFrozen(action: () => Promise<void>): Promise<void> {
    this.child?.kill('SIGSTOP')
    try {
      await action()
    } finally {
      this.child?.kill('SIGCONT')
    }
  }

  /** Quits as Ctrl+C does. */
  async stop(): Promise<void> {
    if (this.child?.exitCode !== null || this.child.signalCode !== null) return
    this.child.kill('SIGINT')
    await once(this.child, 'exit')
  }

  async dispose(): Promise<void> {
    await this.stop()
    rmSync(this.folder, { recursive: true, force: true })
  }
}
