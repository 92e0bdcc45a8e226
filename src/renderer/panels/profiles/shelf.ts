import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { counted } from '../../../engine/text/wording.ts'
import type { KeptProfile, ProfileRow } from '../../../shared/api/profiles.ts'
import type { TextFile } from '../../../shared/api/texts.ts'
import { client } from '../../client.ts'
import { confirm } from '../../kit/dialogs.ts'
import { remembered } from '../../kit/remembered.ts'
import { toast } from '../../kit/toasts.ts'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'
import { useLayout } from '../../stores/layout.ts'
import { useQuery } from '../../stores/query.ts'

export type ProfileTab = 'values' | 'support' | 'text' | 'compare'

/** Stands for the text of a file that could not be loaded as it was. No profile can have this ID. */
export const UNLOADED = '(file)'

/** The profiles that the workspace can use, and what the Profiles panel shows of them. */
export const useShelf = defineStore('profile-shelf', () => {
  const connection = useConnection()
  const chosen = ref(useBench().drive?.model)
  const tab = ref<ProfileTab>('values')
  /** Counts changes to the workspace's profiles. */
  const revision = ref(0)
  /** What the latest load, clone or import had to assume. */
  const notes = shallowRef<Readonly<Record<string, readonly string[]>>>({})
  const { data: list } = useQuery(
    () => revision.value,
    () => client.call('profiles.list'),
  )

  const allDrafts = remembered('profile-drafts', z.record(z.string(), z.record(z.string(), z.string())), {})
  /** Edits that are not saved, by the profile's ID. */
  const drafts = computed(
    (): Partial<Record<string, string>> => allDrafts.value[connection.workspace?.path ?? ''] ?? {},
  )
  const rows = computed((): ProfileRow[] => [
    ...(drafts.value[UNLOADED] === undefined ? [] : [{ id: UNLOADED, name: 'Not loaded yet', builtIn: false }]),
    ...(list.value ?? []),
  ])
  const selected = computed(() => rows.value.find(({ id }) => id === chosen.value) ?? rows.value.at(0))

  function setDraft(id: string, text: string | undefined): void {
    const entries = Object.entries({ ...drafts.value, [id]: text })
    const kept = Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined))
    allDrafts.value = { ...allDrafts.value, [connection.workspace?.path ?? '']: kept }
  }

  /** After a change. The list is fetched first, so that no other profile is shown in between. */
  async function show(id: string, wanted = tab.value): Promise<void> {
    list.value = await client.call('profiles.list')
    revision.value++
    chosen.value = id
    tab.value = wanted
    useLayout().show('profiles')
  }

  async function showKept(kept: readonly KeptProfile[]): Promise<void> {
    notes.value = Object.fromEntries(kept.map(({ id, notes: own }) => [id, own]))
    await show(kept[0].id, 'values')
    toast(
      `The workspace now has ${kept.length === 1 ? `the profile ${kept[0].id}` : counted(kept.length, 'more profile')}`,
    )
  }

  /** A file with mistakes is not kept, but opened in the editor, where they are marked. */
  async function load({ name, text }: TextFile): Promise<void> {
    const kept = await client.call('profiles.load', { text, file: name }).catch(async (refusal: unknown) => {
      const { problems } = await client.call('profiles.check', { text })
      if (problems.length === 0) throw refusal
    })
    if (kept) return showKept([kept])
    const loses = ['The text of the last file that could not be loaded, with your changes to it']
    const question = { title: `Open ${name}, which has mistakes?`, loses, action: 'Open' }
    if (drafts.value[UNLOADED] !== undefined && !(await confirm(question))) return
    setDraft(UNLOADED, text)
    await show(UNLOADED, 'text')
    toast(`${name} has mistakes, so it was not loaded. Mend them here and save.`, { tone: 'warn' })
  }

  async function derive({ id, name }: ProfileRow): Promise<void> {
    const text = `profile: 1
id: my-${id}
name: ${JSON.stringify(`My ${name}`)}
# Whatever is left out comes from this model.
extends: ${id}
identity:
  revision: '0001'
`
    await show((await client.call('profiles.load', { text, file: id })).id, 'text')
  }

  async function save(id: string, text: string): Promise<void> {
    const savedAs = await client.call('profiles.save', { text, replaces: id })
    await show(savedAs)
    // Under the same ID, the editor lets go of the draft once it is given the same text as stored.
    if (savedAs !== id) setDraft(id, undefined)
    toast(`Saved ${savedAs} in the workspace`)
  }

  async function remove({ id, name }: ProfileRow): Promise<void> {
    const text = 'Drives that were made from it keep their own copies.'
    if (!(await confirm({ title: `Remove ${name}?`, text, loses: ['Its text in this workspace'], action: 'Remove' })))
      return
    if (id !== UNLOADED) await client.call('profiles.remove', { id })
    setDraft(id, undefined)
    await show(id, 'values')
  }

  watch(
    () => connection.workspace?.opening,
    () => (notes.value = {}),
  )

  return { rows, chosen, selected, tab, revision, notes, drafts, setDraft, showKept, load, derive, save, remove }
})
