import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { MS } from '../../../engine/time/units.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import { type Stretch, stretchOf } from '../../../shared/entry-time.ts'
import { client } from '../../client.ts'
import { useConnection } from '../../stores/connection.ts'
import { useSelection } from '../../stores/selection.ts'
import type { PlacedPhase } from './traffic.ts'
import { around, endingAt, fitted, lengthOf, overlaps, zoomed } from './viewport.ts'

/** Where the Bus panel is looking, and what has been picked and measured there. */
export const useTimeline = defineStore('bus-timeline', () => {
  const connection = useConnection()
  const selection = useSelection()
  const view = shallowRef<Stretch>({ fromNs: 0, toNs: MS })
  const following = ref(true)
  /** The command or reset that the view was last brought to. */
  const subject = shallowRef<HistoryEntry>()
  const picked = shallowRef<PlacedPhase>()
  const cursors = shallowRef<readonly (number | undefined)[]>([undefined, undefined])
  const session = computed(() => selection.session ?? connection.session?.key)
  /** Following keeps a width that the user chose, and otherwise fits each command. */
  const width = ref<number>()

  function fit(entry = subject.value): void {
    if (!entry) return
    if (entry.key !== picked.value?.entry.key) picked.value = undefined
    subject.value = entry
    view.value = fitted(stretchOf(entry))
    width.value = undefined
  }

  function viewOfLatest(latest: HistoryEntry): Stretch {
    return width.value === undefined ? fitted(stretchOf(latest)) : endingAt(view.value, stretchOf(latest).toNs)
  }

  function follow(latest: HistoryEntry): void {
    if (latest.key !== picked.value?.entry.key) picked.value = undefined
    subject.value = latest
    view.value = viewOfLatest(latest)
  }

  function look(at: Stretch): void {
    following.value = false
    view.value = at
  }

  /** Without a point to zoom about, it keeps hold of the picked phase, or goes on following. */
  function zoom(factor: number, aboutNs?: number): void {
    const held = picked.value && overlaps(picked.value, view.value) ? picked.value : view.value
    const middle = (Math.max(held.fromNs, view.value.fromNs) + Math.min(held.toNs, view.value.toNs)) / 2
    const next = zoomed(view.value, factor, aboutNs ?? middle)
    width.value = lengthOf(next)
    if (!following.value || aboutNs !== undefined || !subject.value) {
      look(next)
      return
    }
    view.value = endingAt(next, stretchOf(subject.value).toNs)
  }

  /** Makes a command the selected one, here and in the other panels, without moving the view. */
  async function select(entry: CommandEntry): Promise<void> {
    following.value = false
    subject.value = entry
    if (selection.command?.key === entry.key) return
    const whole = await client.call('history.entry', { entry: entry.key })
    if (whole.kind === 'command' && subject.value.key === whole.key) selection.command = whole
  }

  function pick(phase: PlacedPhase): Promise<void> {
    picked.value = phase
    if (!overlaps(phase, view.value)) look(around(phase.fromNs, lengthOf(view.value)))
    return select(phase.entry)
  }

  function setCursor(index: number, ns: number): void {
    cursors.value = cursors.value.with(index, Math.round(ns))
  }

  function clearCursors(): void {
    cursors.value = [undefined, undefined]
  }

  function showSelected(): void {
    const { command } = selection
    if (!command || command.session !== session.value || command.key === subject.value?.key) return
    following.value &&= command.session === connection.session?.key && command.number >= connection.session.rows
    fit(command)
  }

  watch([session, () => connection.workspace?.opening], () => {
    subject.value = picked.value = undefined
    following.value = true
    width.value = undefined
    clearCursors()
  })
  watch(() => selection.command, showSelected, { immediate: true })

  return {
    view,
    following,
    subject,
    picked,
    cursors,
    session,
    width,
    fit,
    viewOfLatest,
    follow,
    look,
    zoom,
    select,
    pick,
    setCursor,
    clearCursors,
  }
})
