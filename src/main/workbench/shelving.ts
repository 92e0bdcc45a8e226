import { parse } from 'node:path'
import { parseDocument } from 'yaml'
import type { Profile } from '../../engine/profile/schema.ts'
import { DocumentError, problemIn } from '../../engine/text/problems.ts'
import { parseTree } from '../../engine/text/yaml-trees.ts'
import { quote } from '../../engine/text/wording.ts'
import type { KeptProfile, ProfileCheck } from '../../shared/api/profiles.ts'
import { idFrom, type MadeProfile } from '../files/profiles/draft.ts'
import { builtInCatalogue } from '../resources.ts'
import type { ProfileShelf, Shelved } from './profile-shelf.ts'
import { textProblems } from './text-problems.ts'

/** Refuses an ID that another profile has. */
export function readEdited(shelf: ProfileShelf, text: string, replaces: string | undefined): Profile {
  const profile = builtInCatalogue().load({ text })
  const { id } = profile
  if (!shelf.ids.includes(id) || (id === replaces && shelf.find(id))) return profile
  const cause = `${quote(id)} is taken by ${shelf.find(id) ? 'another profile' : 'a built-in model'}; give this one an id of its own`
  throw new DocumentError([problemIn(parseTree(text), { path: ['id'], cause })])
}

export function checkEdited(shelf: ProfileShelf, text: string, replaces: string | undefined): ProfileCheck {
  try {
    return { profile: readEdited(shelf, text, replaces), problems: [] }
  } catch (error) {
    return { problems: textProblems(error) }
  }
}

function freeId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted
  for (let count = 2; taken.has(id); count++) id = `${idFrom(wanted)}-${count}`
  return id
}

/** Every other value stays the text that it was, so that 0405 does not become 405. */
function withValues(text: string, values: Readonly<Record<string, string>>): string {
  const document = parseDocument(text, { schema: 'failsafe' })
  for (const [key, value] of Object.entries(values)) document.set(key, value)
  return document.toString({ lineWidth: 120 })
}

/** Puts all of them on the shelf. None replaces a profile: one whose ID is taken is given another. */
export function shelve(shelf: ProfileShelf, made: readonly MadeProfile[], file?: string): KeptProfile[] {
  const taken = new Set(shelf.ids)
  const added: Shelved[] = []
  const kept = made.map(({ profile, text, notes }) => {
    const same = shelf.entries.find((entry) => entry.text === text)
    if (same) return { id: same.id, notes }
    const inherited = file !== undefined && builtInCatalogue().has(profile.id)
    const id = freeId(inherited ? idFrom(parse(file).name) : profile.id, taken)
    taken.add(id)
    if (id === profile.id) {
      added.push({ id, name: profile.name, text })
      return { id, notes }
    }
    const name = `${profile.name.slice(0, 50)} (${id})`
    added.push({ id, name, text: withValues(text, { id, name }) })
    return { id, notes: [...notes, `The ID ${profile.id} is taken, so this profile is ${id}.`] }
  })
  shelf.put(added)
  return kept
}
