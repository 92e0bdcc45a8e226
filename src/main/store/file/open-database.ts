import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import Database from 'better-sqlite3'
import { APPLICATION_ID, MIGRATIONS, PAGE_BYTES } from './format.ts'
import { applySteps, hasOurTables, migrate, versionOf } from './migrate.ts'
import { damaged, NOT_A_WORKSPACE, StorageError, storageError } from './storage-error.ts'

const MEGABYTE = 1024 * 1024
const MAGIC = 'SQLite format 3\0'
const HEADER = { length: 100, userVersion: 60, applicationId: 68 }

/** Long enough for a program that is just quitting to let go. */
const LOCK_WAIT_MS = 300
const LOG_BYTES = 32 * MEGABYTE
/** Enough for the inner pages of the tables. Sector data only passes through, and does so faster in a small cache. */
const CACHE_BYTES = 8 * MEGABYTE
/** Checking reads every page, so in a larger file the bulk tables are checked only as they are read. */
const WHOLE_CHECK_BYTES = 128 * MEGABYTE
const BULK_TABLES = ['chunks', 'history']

const opened = new Map<string, Database.Database>()

function identityOf(path: string): string {
  const { dev, ino } = fs.statSync(path, { bigint: true })
  return `${dev}:${ino}`
}

/** POSIX drops a process's lock when it closes any descriptor of the file, so nothing else here may open it. */
export function isOpenHere(path: string): boolean {
  return fs.existsSync(path) && opened.get(identityOf(path))?.open === true
}

/** The file appears whole or not at all. */
export function createDatabase(path: string): void {
  const partial = `${path}.${randomUUID()}.partial`
  try {
    fs.writeFileSync(partial, '', { flag: 'wx' })
    const database = new Database(partial)
    try {
      database.pragma(`page_size = ${PAGE_BYTES}`)
      database.pragma('auto_vacuum = INCREMENTAL')
      database.pragma('journal_mode = MEMORY')
      database.pragma(`application_id = ${APPLICATION_ID}`)
      applySteps(database, MIGRATIONS)
    } finally {
      database.close()
    }
    putInPlace(partial, path)
  } catch (error) {
    throw storageError(error, path)
  } finally {
    fs.rmSync(partial, { force: true })
  }
}

/** Renames a finished workspace to `path`. A log left there by an earlier file would be replayed into this one. */
export function putInPlace(partial: string, path: string): void {
  fs.rmSync(`${path}-wal`, { force: true })
  fs.renameSync(partial, path)
}

/** Refuses to replace a workspace that is in use. */
export function requireUnused(path: string): void {
  if (isOpenHere(path)) throw new StorageError('this workspace is open; choose another name', { file: path })
  if (!fs.existsSync(`${path}-wal`) || !fs.existsSync(path)) return
  openDatabase(path).close()
}

function checkVersion(path: string, version: number, steps: readonly string[]): void {
  if (version < 1) throw damaged(path, 'it has no format version')
  if (version <= steps.length) return
  const formats = `it has format ${version}, and this one reads up to ${steps.length}`
  throw new StorageError(`the workspace is from a newer version of Disk Lab: ${formats}`, { file: path })
}

/** Looks before SQLite does, which would recover or convert another program's database. */
function checkHeader(path: string, steps: readonly string[]): void {
  const stats = fs.statSync(path)
  if (!stats.isFile() && !stats.isDirectory()) throw new StorageError(NOT_A_WORKSPACE, { file: path })
  const header = Buffer.alloc(HEADER.length)
  const descriptor = fs.openSync(path, 'r')
  try {
    fs.readSync(descriptor, header)
  } finally {
    fs.closeSync(descriptor)
  }
  if (stats.size === 0) throw new StorageError(`${NOT_A_WORKSPACE}: the file is empty`, { file: path })
  const ours =
    header.toString('latin1').startsWith(MAGIC) && header.readInt32BE(HEADER.applicationId) === APPLICATION_ID
  if (!ours) throw new StorageError(NOT_A_WORKSPACE, { file: path })
  checkVersion(path, header.readInt32BE(HEADER.userVersion), steps)
  // SQLite would quietly fall back to reading only.
  fs.closeSync(fs.openSync(path, 'r+'))
}

function checkContent(database: Database.Database, steps: readonly string[]): void {
  const path = database.name
  checkVersion(path, versionOf(database), steps)
  const isOurs = hasOurTables(database, steps) && database.pragma('encoding', { simple: true }) === 'UTF-8'
  if (!isOurs) throw damaged(path, 'its tables are not those that Disk Lab makes')
  const tables = database.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
  const checks =
    fs.statSync(path).size <= WHOLE_CHECK_BYTES
      ? ['quick_check(1)']
      : tables.filter((table) => !BULK_TABLES.includes(table)).map((table) => `quick_check(${table})`)
  if (checks.some((check) => database.pragma(check, { simple: true }) !== 'ok')) {
    throw damaged(path, "it fails SQLite's check")
  }
}

/** Opens a workspace for this process alone, at the current format. A file that is refused is left as it was. */
export function openDatabase(path: string, steps: readonly string[] = MIGRATIONS): Database.Database {
  let database: Database.Database | undefined
  try {
    if (isOpenHere(path)) throw new StorageError('the workspace is already open', { file: path })
    checkHeader(path, steps)
    database = new Database(path, { fileMustExist: true, timeout: LOCK_WAIT_MS })
    database.pragma('locking_mode = EXCLUSIVE')
    database.pragma('trusted_schema = OFF')
    database.pragma('cell_size_check = ON')
    checkContent(database, steps)
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = NORMAL')
    database.pragma(`cache_size = ${CACHE_BYTES / PAGE_BYTES}`)
    database.pragma(`wal_autocheckpoint = ${LOG_BYTES / PAGE_BYTES}`)
    database.pragma(`journal_size_limit = ${2 * LOG_BYTES}`)
    // The lock is taken by the first write transaction, and then kept.
    database.exec('BEGIN IMMEDIATE; COMMIT')
    migrate(database, steps)
    opened.set(identityOf(path), database)
    return database
  } catch (error) {
    database?.close()
    throw storageError(error, path)
  }
}
