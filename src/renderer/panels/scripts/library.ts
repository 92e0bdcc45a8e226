import { defineStore } from 'pinia'
import { computed } from 'vue'
import { client } from '../../client.ts'
import { useQuery } from '../../stores/query.ts'

/** The scripts that come with Disk Lab. */
export const useScriptLibrary = defineStore('script-library', () => {
  const { data } = useQuery(
    () => undefined,
    () => client.call('scripts.library'),
  )
  return {
    experiments: computed(() => data.value?.experiments ?? []),
    suites: computed(() => data.value?.suites ?? []),
  }
})
