import { defineStore } from 'pinia'
import { client } from '../../client.ts'
import { useBench } from '../../stores/bench.ts'
import { useQuery } from '../../stores/query.ts'

export const useSnapshots = defineStore('snapshots', () => {
  const bench = useBench()
  const { data: all, refresh } = useQuery(
    () => bench.drive?.key,
    () => client.call('bench.snapshots'),
  )
  return { all, refresh }
})
