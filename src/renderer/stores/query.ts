import {
  inject,
  type InjectionKey,
  onActivated,
  onDeactivated,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  watch,
} from 'vue'
import { messageOf } from '../../engine/errors.ts'
import { useConnection } from './connection.ts'

/** Fetches that follow one another rest for a multiple of the time they took, so that they never hold up a busy bench. */
const restAfter = (tookMs: number): number => Math.min(Math.max(tookMs * 4, 30), 1000)

/**
 * The root component provides this, and a store sees only what the app itself provides. So a store's query does not
 * rest with whichever panel happened to use the store first.
 */
export const IN_COMPONENT: InjectionKey<boolean> = Symbol()

export interface Query<Answer> {
  /** The last answer. It stays while the next is fetched. */
  readonly data: ShallowRef<Answer | undefined>
  readonly error: ShallowRef<string | undefined>
  readonly refresh: () => Promise<void>
}

/**
 * Keeps an answer from main up to date. It fetches when `source` gives something new, and after a reconnection or a
 * change of workspace; one fetch at a time, and none while its panel is hidden.
 */
export function useQuery<Answer>(source: () => unknown, fetch: () => Promise<Answer>): Query<Answer> {
  const connection = useConnection()
  const data = shallowRef<Answer>()
  const error = shallowRef<string>()
  let stale = false
  let fetching = false
  let active = true

  async function refresh(): Promise<void> {
    stale = true
    if (fetching) return
    fetching = true
    while (stale && active && connection.connected) {
      stale = false
      const began = performance.now()
      try {
        data.value = await fetch()
        error.value = undefined
      } catch (failure) {
        if (!stale && connection.connected) error.value = messageOf(failure)
      }
      if (stale) await new Promise((resolve) => setTimeout(resolve, restAfter(performance.now() - began)))
    }
    fetching = false
  }

  watch([source, () => connection.epoch], refresh, { immediate: true })
  onScopeDispose(() => (active = false))
  if (inject(IN_COMPONENT, false)) {
    onDeactivated(() => (active = false))
    onActivated(() => {
      active = true
      if (stale) void refresh()
    })
  }
  return { data, error, refresh }
}
