import { randomUUID } from 'node:crypto'
import { rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { WorkspaceSize } from '../../shared/api/workspace.ts'
import { CHUNK_BYTES, PAGE_BYTES } from './file/format.ts'
import { putInPlace, requireUnused } from './file/open-database.ts'
import { storageError } from './file/storage-error.ts'
import type { Store } from './store.ts'

/** Pages in one slice of long work: 8 MB. */
const SLICE = 256

function freePages(store: Store): number {
  return store.connection.number('PRAGMA freelist_count') ?? 0
}

export function measure(store: Store): WorkspaceSize {
  const { current, kept } = store.media.usage()
  const sessions = store.sessions.list()
  const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0
  return {
    fileBytes: Math.max((store.connection.number('PRAGMA page_count') ?? 0) * PAGE_BYTES, sizeOf(store.path)),
    freeBytes: (freePages(store) + store.media.chunks.spares) * PAGE_BYTES,
    mediaBytes: current * CHUNK_BYTES,
    keptBytes: kept * CHUNK_BYTES,
    historyRows: sessions.reduce((sum, { rows }) => sum + rows, 0),
    sessions: sessions.length,
    snapshots: store.snapshots.list().length,
  }
}

/** Shrinks the file a slice at a time, yielding the fraction done. It may be stopped after any slice. */
export function* reclaim(store: Store): Generator<number, void> {
  const { connection, media } = store
  store.collect()
  const left = (): number => 2 * media.chunks.spares + freePages(store)
  const total = left()
  while (left() > 0) {
    if (media.chunks.spares > 0) media.chunks.deleteSpares(SLICE)
    else connection.maintain(`incremental_vacuum(${SLICE})`)
    store.commit()
    yield Math.max(0, 1 - left() / total)
  }
  store.commit()
  connection.maintain('wal_checkpoint(TRUNCATE)')
}

/** Copies the file while it stays in use. `onProgress` may throw to give up; the copy appears whole or not at all. */
export async function copyTo(store: Store, path: string, onProgress: (fraction: number) => void): Promise<void> {
  requireUnused(path)
  const partial = join(dirname(path), `.disklab-${randomUUID()}.partial`)
  try {
    store.commit()
    await store.connection.database.backup(partial, {
      progress({ totalPages, remainingPages }) {
        onProgress(1 - remainingPages / totalPages)
        // SQLite copies nothing while a transaction is open.
        store.commit()
        return SLICE
      },
    })
    putInPlace(partial, path)
  } catch (error) {
    throw storageError(error, path)
  } finally {
    rmSync(partial, { force: true })
  }
}
