import { existsSync, renameSync, rmSync } from 'node:fs'
import Database from 'better-sqlite3'

export function versionOf(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

/** Takes every step that the database lacks, or none of them. */
export function applySteps(database: Database.Database, steps: readonly string[]): void {
  database.transaction(() => {
    for (const step of steps.slice(versionOf(database))) database.exec(step)
    database.pragma(`user_version = ${steps.length}`)
  })()
}

/** Brings an older workspace up to date, after copying it to `NAME.vN.backup` beside it. */
export function migrate(database: Database.Database, steps: readonly string[]): void {
  const version = versionOf(database)
  if (version === steps.length) return
  let backup = `${database.name}.v${version}.backup`
  for (let count = 2; existsSync(backup); count++) backup = `${database.name}.v${version}.backup${count}`
  const partial = `${backup}.partial`
  try {
    rmSync(partial, { force: true })
    database.prepare('VACUUM INTO ?').run(partial)
    renameSync(partial, backup)
  } finally {
    rmSync(partial, { force: true })
  }
  applySteps(database, steps)
}

function definitions(database: Database.Database): string {
  const sql = "SELECT type, name, sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_stat[14]' OR type <> 'table'"
  return JSON.stringify(database.prepare(`${sql} ORDER BY name`).raw().all())
}

/** A stranger's file might hold triggers, views or virtual tables, which would run when we use it. */
export function hasOurTables(database: Database.Database, steps: readonly string[]): boolean {
  const model = new Database(':memory:')
  try {
    applySteps(model, steps.slice(0, versionOf(database)))
    return definitions(model) === definitions(database)
  } finally {
    model.close()
  }
}
