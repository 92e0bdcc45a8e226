import { computed, type ComputedRef, type Ref, ref } from 'vue'
import type { HistoryFilter, HistoryRow } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { notesRevision } from './row-actions.ts'

/** Rows are fetched in steps of this many, with a step to spare on either side of those in view. */
const STEP = 30

export interface HistoryWindow {
  /** Undefined until the first rows have come. */
  total: ComputedRef<number | undefined>
  error: Ref<string | undefined>
  rowAt: (index: number) => HistoryRow | undefined
  /** Tells which rows are in view. */
  look: (first: number, end: number) => void
}

/** The hundred or so rows around those in view, of however many a test session has. */
export function useHistoryWindow(
  query: Readonly<Ref<{ session: number | undefined; filter: HistoryFilter }>>,
): HistoryWindow {
  const connection = useConnection()
  const identity = computed(() => JSON.stringify([query.value, query.value.session ?? connection.session?.key]))
  /** Counted from the end while the last row is in view, so that new rows come with the answer that tells of them. */
  const place = ref({ identity: '', offset: 0 })
  const limit = ref(4 * STEP)
  const offset = computed(() => (place.value.identity === identity.value ? place.value.offset : -limit.value))

  const { data, error } = useQuery(
    () =>
      [
        identity.value,
        offset.value,
        limit.value,
        notesRevision.value,
        query.value.session ?? connection.session?.rows,
      ].join(),
    async () => ({
      identity: identity.value,
      ...(await client.call('history.page', { ...query.value, offset: offset.value, limit: limit.value })),
    }),
  )
  const page = computed(() => (data.value?.identity === identity.value ? data.value : undefined))

  return {
    total: computed(() => page.value?.total),
    error,
    rowAt: (index) => page.value?.rows[index - page.value.offset],
    look(first, end) {
      limit.value = (Math.ceil((end - first) / STEP) + 3) * STEP
      const atEnd = end >= (page.value?.total ?? 0)
      place.value = {
        identity: identity.value,
        offset: atEnd ? -limit.value : Math.max(Math.floor(first / STEP) - 1, 0) * STEP,
      }
    },
  }
}
