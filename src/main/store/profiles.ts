import { createHash } from 'node:crypto'
import { InputError, messageOf } from '../../engine/errors.ts'
import { parseProfile } from '../../engine/profile/catalogue.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { MAX_PROFILE_BYTES } from '../resources.ts'
import type { Connection } from './file/connection.ts'
import { damaged } from './file/storage-error.ts'

/** The workspace's own copies of profiles, by the hash of their content. They are whole: none names another file. */
export class Profiles {
  private readonly connection: Connection
  private readonly parsed = new Map<string, Profile>()

  constructor(connection: Connection) {
    this.connection = connection
  }

  add(profile: Profile): string {
    const json = JSON.stringify(profile)
    const hash = createHash('sha256').update(json).digest('hex').slice(0, 32)
    this.connection.run('INSERT OR IGNORE INTO profiles VALUES (?, ?)', hash, json)
    this.parsed.set(hash, profile)
    return hash
  }

  get(hash: string): Profile {
    const known = this.parsed.get(hash)
    if (known) return known
    const sql = 'SELECT json FROM profiles WHERE hash = ? AND length(json) <= ?'
    const json = this.connection.column<string>(sql, hash, 16 * MAX_PROFILE_BYTES).at(0)
    if (json === undefined) throw new InputError('The workspace has no such profile.')
    try {
      const profile = parseProfile(JSON.parse(json))
      this.parsed.set(hash, profile)
      return profile
    } catch (error) {
      throw damaged(this.connection.path, `a drive's profile cannot be used: ${messageOf(error)}`)
    }
  }

  keepOnly(hashes: readonly string[]): void {
    const sql = 'DELETE FROM profiles WHERE hash NOT IN (SELECT value FROM json_each(?))'
    this.connection.run(sql, JSON.stringify(hashes))
  }
}
