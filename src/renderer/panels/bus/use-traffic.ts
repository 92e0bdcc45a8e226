import { computed, type ComputedRef, type Ref, watch } from 'vue'
import type { BusWindow } from '../../../shared/api/timing.ts'
import type { Stretch } from '../../../shared/entry-time.ts'
import { client } from '../../client.ts'
import { useBench } from '../../stores/bench.ts'
import { useConnection } from '../../stores/connection.ts'
import { useQuery } from '../../stores/query.ts'
import { useSelection } from '../../stores/selection.ts'
import { useTimeline } from './timeline.ts'
import { type Device, type Traffic, trafficOf } from './traffic.ts'
import { padded } from './viewport.ts'

interface Fetched {
  traffic: ComputedRef<Traffic>
  crowd: ComputedRef<BusWindow['crowd']>
  /** The time that these two cover. */
  fetched: ComputedRef<Stretch | undefined>
  error: Ref<string | undefined>
}

/** Keeps what the timeline looks at fetched, and the timeline on the latest command while it follows. */
export function useTraffic(): Fetched {
  const bench = useBench()
  const connection = useConnection()
  const selection = useSelection()
  const timeline = useTimeline()
  const rows = (): number | undefined => (selection.session === undefined ? connection.session?.rows : undefined)

  // The view moves and its traffic arrives in one step, so that following a busy bus never shows an empty one.
  const { data, error } = useQuery(
    () => [timeline.session, rows(), timeline.following || Object.values(padded(timeline.view)), timeline.width].join(),
    async () => {
      const { session } = timeline
      if (session === undefined) return undefined
      const latest = timeline.following
        ? await client.call('timing.latest', { session, kinds: ['command', 'reset'] })
        : undefined
      const stretch = padded(latest ? timeline.viewOfLatest(latest) : timeline.view)
      return { session, latest, stretch, ...(await client.call('timing.window', { session, ...stretch })) }
    },
  )
  watch(data, (answer) => {
    if (answer?.latest && answer.session === timeline.session && timeline.following) timeline.follow(answer.latest)
  })

  const devices = computed<Device[]>((before) => {
    const drives = selection.session === undefined ? bench.drives : []
    const now = drives.flatMap(({ name, view: { id, idPortB } }): Device[] => [
      { port: 'A', id, name },
      ...(idPortB === undefined ? [] : [{ port: 'B' as const, id: idPortB, name }]),
    ])
    return before && JSON.stringify(before) === JSON.stringify(now) ? before : now
  })

  const traffic = computed(() => {
    const { command } = selection
    const entries = data.value?.entries ?? []
    // The selected command has all of its data.
    return trafficOf(
      entries.map((entry) => (entry.key === command?.key ? command : entry)),
      devices.value,
    )
  })
  return { traffic, crowd: computed(() => data.value?.crowd), fetched: computed(() => data.value?.stretch), error }
}
