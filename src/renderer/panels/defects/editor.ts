import { computed, shallowRef } from 'vue'
import type { Damage } from '../../../engine/media/defects/damage.ts'
import { type Changes, type DefectsView, type Flaw, type Listed, NO_CHANGES } from '../../../shared/api/defects.ts'
import { client } from '../../client.ts'
import { stayFor } from '../../kit/leaving.ts'
import { type Step, UndoStack } from '../../kit/undo.ts'
import { perDrive } from './per-drive.ts'
import { damageRows, defectOf, flawOf, listedKey, listRows, type Row } from './rows.ts'

export interface Edit {
  add?: readonly Listed[]
  inject?: readonly Flaw[]
  remove?: readonly Row[]
}

function without(entries: readonly Listed[], unwanted: readonly Listed[]): Listed[] {
  const keys = new Set(unwanted.map(listedKey))
  return entries.filter((entry) => !keys.has(listedKey(entry)))
}

/** One drive's lists and damage. Damage changes at once; changes to the lists wait until they are applied. */
export class Editor {
  readonly drive: number
  readonly history = new UndoStack()
  readonly surface = shallowRef<DefectsView>()
  private readonly draft = shallowRef(NO_CHANGES)
  private loaded = false
  private readonly addedRows = shallowRef<Row[]>([])
  private described: { add: Changes['add']; stamp?: string } = { add: NO_CHANGES.add }
  private readonly onDrive = computed(() => (this.surface.value ? listRows(this.surface.value) : []))
  private readonly onDriveKeys = computed(() => new Set(this.onDrive.value.map(({ id }) => id)))
  private readonly damage = computed(() => (this.surface.value ? damageRows(this.surface.value) : []))

  /** The draft, less whatever the drive has come to agree with by itself. */
  readonly changes = computed<Changes>(() => ({
    add: this.draft.value.add.filter((entry) => !this.onDriveKeys.value.has(listedKey(entry))),
    remove: this.draft.value.remove.filter((entry) => this.onDriveKeys.value.has(listedKey(entry))),
  }))

  readonly rows = computed<Row[]>(() => {
    const removed = new Set(this.changes.value.remove.map(listedKey))
    return [
      ...this.onDrive.value.map((row): Row => (removed.has(row.id) ? { ...row, pending: 'remove' } : row)),
      ...this.addedRows.value.filter(({ id }) => !this.onDriveKeys.value.has(id)),
      ...this.damage.value,
    ]
  })

  constructor(drive: number) {
    this.drive = drive
  }

  /** Cheap while nothing has changed. */
  async refresh(): Promise<void> {
    const { drive } = this
    await this.load()
    const fresh = await client.call('defects.view', { drive, known: this.surface.value?.stamp })
    if (fresh) this.surface.value = fresh
    const [{ add }, stamp] = [this.draft.value, this.surface.value?.stamp]
    if (add === this.described.add && (stamp === this.described.stamp || add.length === 0)) return
    const views = await client.call('defects.describe', { drive, defects: add.map(({ defect }) => defect) })
    this.described = { add, stamp }
    this.addedRows.value = add.map((listed, at) => {
      return { ...views[at], id: listedKey(listed), kind: listed.list, pending: 'add', damaged: listed.damaged }
    })
  }

  /** One step that can be undone. Removing a pending change withdraws it. Tells how many entries and faults are new. */
  async edit(title: string, { add = [], inject = [], remove = [] }: Edit): Promise<number> {
    await this.refresh()
    const healed = remove.flatMap(({ fault, ...row }) => (fault ? [flawOf({ ...row, fault })] : []))
    const damage = await this.editDamage(inject, healed)
    const before = this.draft.value
    const shrunk = this.withRemoved(remove)
    const after = this.withAdded(shrunk, add)
    const added =
      damage.added.length + after.add.length - shrunk.add.length + shrunk.remove.length - after.remove.length
    const go = async (draft: Changes, put: readonly Damage[], take: readonly Damage[]): Promise<void> => {
      await this.editDamage(put.map(flawOf), take.map(flawOf))
      await this.show(draft)
    }
    const step: Step = {
      title,
      undo: () => go(before, damage.removed, damage.added),
      redo: () => go(after, damage.added, damage.removed),
    }
    if (added > 0 || remove.length > 0) this.history.push(step)
    await this.show(after)
    return added
  }

  async discard(): Promise<void> {
    await this.edit('Discard the pending changes', { remove: this.rows.value.filter(({ pending }) => pending) })
  }

  /** The drive has taken these changes. They cannot be undone from here, and so neither can the steps behind them. */
  async applied({ add, remove }: Changes): Promise<void> {
    await this.load()
    const before = this.draft.value
    const after = { add: without(before.add, add), remove: without(before.remove, remove) }
    if (after.add.length + after.remove.length < before.add.length + before.remove.length) this.history.clear()
    await this.show(after)
  }

  private async load(): Promise<void> {
    if (this.loaded) return
    const kept = await client.call('defects.pending', { drive: this.drive })
    if (this.draft.value === NO_CHANGES) this.draft.value = kept
    this.loaded = true
  }

  private async show(draft: Changes): Promise<void> {
    this.draft.value = draft
    await stayFor(client.call('defects.keepPending', { drive: this.drive, changes: draft }))
    await this.refresh()
  }

  private async editDamage(
    add: readonly Flaw[],
    remove: readonly Flaw[],
  ): Promise<Record<'added' | 'removed', Damage[]>> {
    if (add.length + remove.length === 0) return { added: [], removed: [] }
    return client.call('defects.editDamage', { drive: this.drive, add: [...add], remove: [...remove] })
  }

  private withRemoved(rows: readonly Row[]): Changes {
    const those = (pending: Row['pending']): Listed[] =>
      rows.flatMap((row) =>
        row.kind !== 'damage' && row.pending === pending ? [{ list: row.kind, defect: defectOf(row) }] : [],
      )
    const { add, remove } = this.changes.value
    return { add: without(add, those('add')), remove: [...without(remove, those('remove')), ...those(undefined)] }
  }

  private withAdded({ add, remove }: Changes, entries: readonly Listed[]): Changes {
    const fresh = entries.filter((entry) => !this.onDriveKeys.value.has(listedKey(entry)))
    const once = new Map([...add, ...fresh].map((entry) => [listedKey(entry), entry]))
    return { add: [...once.values()], remove: without(remove, entries) }
  }
}

export const editorOf: (drive: number) => Editor = perDrive((drive) => new Editor(drive))
