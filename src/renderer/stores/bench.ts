import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { MS } from '../../engine/time/units.ts'
import { type BenchView, PACES } from '../../shared/api/bench.ts'
import { client } from '../client.ts'
import { remembered } from '../kit/remembered.ts'
import { useConnection } from './connection.ts'
import { loadProfile, profileOf } from './profiles.ts'

const TICK_MS = 67

/** The bench as main last told it, and the drive that the panels are about. */
export const useBench = defineStore('bench', () => {
  const connection = useConnection()
  const view = shallowRef<BenchView>({ nowNs: 0, pace: 'paused', drives: [], warnings: [] })
  /** The virtual clock, run on between events. */
  const nowNs = ref(0)
  const selectedKey = remembered('drive', z.int(), -1)
  let heardAt = 0

  const drives = computed(() => view.value.drives)
  const drive = computed(() => drives.value.find(({ key }) => key === selectedKey.value) ?? drives.value.at(0))
  const profile = computed(() => profileOf(drive.value))

  function show(next: BenchView): void {
    view.value = next
    nowNs.value = next.nowNs
    heardAt = performance.now()
    for (const each of next.drives) void loadProfile(each.profile)
  }

  async function refresh(): Promise<void> {
    show(await client.call('bench.view'))
    if (drive.value) await loadProfile(drive.value.profile)
  }

  client.on('bench', show)
  watch(() => connection.epoch, refresh)
  setInterval(() => {
    const rate = PACES[view.value.pace]
    if (connection.connected && Number.isFinite(rate))
      nowNs.value = view.value.nowNs + (performance.now() - heardAt) * MS * rate
  }, TICK_MS)

  return { view, nowNs, selectedKey, drives, drive, profile, refresh }
})
