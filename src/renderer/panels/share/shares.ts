import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { BenchDrive } from '../../../shared/api/bench.ts'
import type { ShareView } from '../../../shared/api/share.ts'
import { client } from '../../client.ts'
import { lazy } from '../../frame/features.ts'
import { confirm, openDialog } from '../../kit/dialogs.ts'
import { useQuery } from '../../stores/query.ts'

const ShareDialog = lazy(() => import('./ShareDialog.vue'))

/** Which drives iSCSI hosts can reach, and who is logged in. */
export const useShares = defineStore('shares', () => {
  const { data, refresh } = useQuery(
    () => undefined,
    () => client.call('share.list'),
  )
  client.on('shares', (view) => (data.value = view))

  function of(drive: number): ShareView | undefined {
    return data.value?.shares.find((share) => share.drive === drive)
  }

  function show({ key, name }: BenchDrive): Promise<void> {
    return openDialog(ShareDialog, { drive: key, name })
  }

  async function start(drive: BenchDrive): Promise<void> {
    await client.call('share.start', { drive: drive.key })
    await refresh()
    await show(drive)
  }

  async function stop({ key, name }: BenchDrive): Promise<void> {
    const loses = of(key)?.logins.map((login) => `The connection of ${login.name}`) ?? []
    if (loses.length > 0 && !(await confirm({ title: `Stop sharing ${name}?`, loses, action: 'Stop sharing' }))) return
    await client.call('share.stop', { drive: key })
  }

  return { notice: computed(() => data.value?.notice), of, show, start, stop }
})
