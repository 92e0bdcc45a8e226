import { z } from 'zod'
import { InputError } from '../../engine/errors.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { quote, suggestion } from '../../engine/text/wording.ts'
import { builtInCatalogue } from '../resources.ts'
import type { Store } from '../store/store.ts'

export const MAX_SHELVED_PROFILES = 200
export const MAX_SHELVED_CHARACTERS = 8 * 1024 * 1024

const PROPERTY = 'profile-shelf'
const shelfSchema = z.array(z.object({ id: z.string(), name: z.string(), text: z.string() })).max(MAX_SHELVED_PROFILES)

export type Shelved = z.infer<typeof shelfSchema>[number]

const loadedFor = new WeakMap<Store, Map<string, Profile>>()

/** The profiles that the user has put into a workspace, as they were written. They have no folder, so read no file. */
export class ProfileShelf {
  entries: readonly Shelved[]
  private readonly store: Store

  constructor(store: Store) {
    this.store = store
    this.entries = store.property(PROPERTY, shelfSchema) ?? []
  }

  /** The workspace's, then the built-in ones. */
  get ids(): string[] {
    return [...this.entries.map(({ id }) => id), ...builtInCatalogue().ids]
  }

  find(id: string | undefined): Shelved | undefined {
    return this.entries.find((entry) => entry.id === id)
  }

  /** One of the workspace's, or a built-in model. */
  get(id: string): Profile {
    const text = this.find(id)?.text
    if (text === undefined) {
      if (builtInCatalogue().has(id)) return builtInCatalogue().get(id)
      throw new InputError(`unknown model ${quote(id)}${suggestion(id, this.ids)}`)
    }
    const loaded = loadedFor.get(this.store) ?? new Map<string, Profile>()
    const profile = loaded.get(text) ?? builtInCatalogue().load({ text })
    loadedFor.set(this.store, loaded.set(text, profile))
    return profile
  }

  /** All that a drive can be made of. One that no longer fits the model it extends is left out until it is mended. */
  usable(): Profile[] {
    return this.ids.flatMap((id) => {
      try {
        return [this.get(id)]
      } catch (error) {
        if (error instanceof InputError && this.find(id)) return []
        throw error
      }
    })
  }

  /** All or none of them. */
  put(added: readonly Shelved[], replaced?: string): void {
    const entries = [...this.entries.filter(({ id }) => id !== replaced), ...added]
    if (entries.length > MAX_SHELVED_PROFILES) {
      throw new InputError(`A workspace holds at most ${MAX_SHELVED_PROFILES} profiles of its own. Remove some first.`)
    }
    if (entries.reduce((sum, { text }) => sum + text.length, 0) > MAX_SHELVED_CHARACTERS) {
      throw new InputError('A workspace holds at most 8 MiB of profiles of its own. Remove some first.')
    }
    this.entries = entries.sort((a, b) => a.name.localeCompare(b.name))
    this.store.setProperty(PROPERTY, this.entries)
    if (replaced !== undefined) loadedFor.delete(this.store)
  }

  remove(id: string): void {
    if (!this.find(id)) throw new InputError(`The workspace has no profile ${quote(id)} of its own.`)
    this.put([], id)
  }
}
