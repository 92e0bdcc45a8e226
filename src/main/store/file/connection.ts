import type Database from 'better-sqlite3'
import type { z } from 'zod'
import { damaged, storageError } from './storage-error.ts'

type Parameter = number | string | Uint8Array | null

const MOST_DEFERRED = 64

/**
 * An open workspace file. Changes gather in one transaction until `commit`. If one cannot be made, all of them are
 * rolled back and the connection stays failed, because what its users hold in memory is then ahead of the file.
 */
export class Connection {
  readonly database: Database.Database
  readonly path: string
  failure: Error | undefined
  /** Called before each change. */
  onChange: (() => void) | undefined
  private readonly statements = new Map<string, Database.Statement<Parameter[]>>()
  private readonly plucking = new Map<string, Database.Statement<Parameter[]>>()
  private readonly deferred: (() => void)[] = []
  private writing = false

  constructor(database: Database.Database) {
    this.database = database
    this.path = database.name
  }

  /** Gives the id of the row that it inserted, if any. */
  run(sql: string, ...parameters: Parameter[]): number {
    this.runDeferred()
    if (this.failure) throw this.failure
    try {
      if (!this.writing) {
        this.statement('BEGIN').run()
        this.writing = true
      }
      this.onChange?.()
      return Number(this.statement(sql).run(...parameters).lastInsertRowid)
    } catch (error) {
      throw this.fail(error)
    }
  }

  /**
   * Makes a change once the code that is running has finished, so that an answer can leave first; or sooner, before
   * any statement that could tell. If it fails, so does the next commit.
   */
  defer(change: () => void): void {
    if (this.failure) throw this.failure
    this.onChange?.()
    if (this.deferred.length >= MOST_DEFERRED) this.runDeferred()
    if (this.deferred.push(change) === 1) void Promise.resolve().then(this.runDeferred)
  }

  readonly runDeferred = (): void => {
    if (this.deferred.length === 0) return
    try {
      for (const change of this.deferred.splice(0)) change()
    } catch (error) {
      this.fail(error)
    }
  }

  rows<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    this.runDeferred()
    return this.read(sql, false, (statement) => statement.all(...parameters) as Row[])
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...parameters: Parameter[]): Value[] {
    this.runDeferred()
    return this.read(sql, true, (statement) => statement.all(...parameters) as Value[])
  }

  number(sql: string, ...parameters: Parameter[]): number | undefined {
    this.runDeferred()
    return this.read(sql, true, (statement) => statement.get(...parameters) as number | null | undefined) ?? undefined
  }

  /** For sector data, which nothing deferred may change. */
  blob(sql: string, ...parameters: Parameter[]): Uint8Array | undefined {
    const found = this.read(sql, true, (statement) => statement.get(...parameters))
    return found instanceof Uint8Array ? plainBytes(found) : undefined
  }

  /** Reads stored JSON, which may be a stranger's. */
  parse<Value>(schema: z.ZodType<Value>, json: string, what: string): Value {
    return this.trusting(what, () => schema.parse(JSON.parse(json)))
  }

  /** Runs code that takes stored data as sound, and reports its failure as damage. */
  trusting<Value>(what: string, use: () => Value): Value {
    try {
      return use()
    } catch {
      throw this.failure ?? damaged(this.path, `${what} cannot be read`)
    }
  }

  /** Runs a pragma that moves pages about and changes no content. */
  maintain(pragma: string): void {
    if (this.failure) throw this.failure
    try {
      this.database.exec(`PRAGMA ${pragma}`)
    } catch (error) {
      throw this.fail(error)
    }
  }

  commit(): void {
    this.runDeferred()
    if (this.failure) throw this.failure
    if (!this.writing) return
    try {
      this.statement('COMMIT').run()
      this.writing = false
    } catch (error) {
      throw this.fail(error)
    }
  }

  /** Gives up every change since the last commit, and returns the error that all later use will throw. */
  fail(error: unknown): Error {
    this.failure ??= storageError(error, this.path)
    this.writing = false
    this.deferred.length = 0
    if (this.database.inTransaction) this.database.exec('ROLLBACK')
    return this.failure
  }

  private statement(sql: string, pluck = false): Database.Statement<Parameter[]> {
    const statements = pluck ? this.plucking : this.statements
    let statement = statements.get(sql)
    if (statement) return statement
    statement = this.database.prepare<Parameter[]>(sql)
    statements.set(sql, pluck ? statement.pluck() : statement)
    return statement
  }

  private read<Value>(
    sql: string,
    pluck: boolean,
    fetch: (statement: Database.Statement<Parameter[]>) => Value,
  ): Value {
    if (this.failure) throw this.failure
    try {
      return fetch(this.statement(sql, pluck))
    } catch (error) {
      // Some errors make SQLite roll back by itself.
      throw this.writing && !this.database.inTransaction ? this.fail(error) : storageError(error, this.path)
    }
  }
}

/** SQLite gives Node buffers, whose `slice` does not copy as the engine expects. */
export function plainBytes(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
}
