import { realpathSync } from 'node:fs'
import { open } from 'node:fs/promises'

const LEAST_GAP_MS = 5

/**
 * SQLite waits for its whole log to reach the disk before each checkpoint, and holds up every command meanwhile.
 * Asking for that from another thread as the log grows leaves it little to wait for. Safety never depends on this.
 */
export class LogFlusher {
  private readonly log: string
  private busy = false
  private lastMs = 0

  constructor(databasePath: string) {
    this.log = `${realpathSync(databasePath)}-wal`
  }

  nudge(): void {
    if (this.busy || performance.now() - this.lastMs < LEAST_GAP_MS) return
    this.busy = true
    this.lastMs = performance.now()
    // If the disk has failed, SQLite meets that too and reports it.
    void this.flush()
      .catch(() => undefined)
      .finally(() => (this.busy = false))
  }

  private async flush(): Promise<void> {
    const file = await open(this.log, 'r+')
    try {
      await file.datasync()
    } finally {
      await file.close()
    }
  }
}
