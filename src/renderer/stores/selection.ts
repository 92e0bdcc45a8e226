import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { CommandEntry, HistoryFilter } from '../../shared/api/history.ts'
import { client } from '../client.ts'
import { useConnection } from './connection.ts'

const PAGE = 1000

/** Rows of a test session, by their places under a filter. */
export interface SelectedRows {
  session: number
  filter: HistoryFilter
  indexes: readonly number[]
}

/** What the user has picked out of the history, for every panel that shows or uses it. */
export const useSelection = defineStore('selection', () => {
  const connection = useConnection()
  /** The command last sent from the page, or last selected in History. */
  const command = shallowRef<CommandEntry>()
  /** The earlier test session that History has open. Undefined is the current one. */
  const session = shallowRef<number>()
  const rows = shallowRef<SelectedRows>()

  /** The history keys of the selected rows, oldest first. */
  async function rowKeys(): Promise<number[]> {
    if (!rows.value) return []
    const { indexes, ...query } = rows.value
    const keys: number[] = []
    let page = { offset: 0, rows: [] as { key: number }[] }
    for (const index of indexes) {
      if (index >= page.offset + page.rows.length)
        page = await client.call('history.page', { ...query, offset: index, limit: PAGE })
      const row = page.rows.at(index - page.offset)
      if (row) keys.push(row.key)
    }
    return keys
  }

  watch(
    () => connection.workspace?.opening,
    () => (command.value = session.value = rows.value = undefined),
  )

  return { command, session, rows, rowKeys }
})
