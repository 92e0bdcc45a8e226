import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { CommandRequest, HostBehaviour } from '../../engine/bus/request.ts'

export type BusFaults = HostBehaviour & Pick<CommandRequest, 'parityError'>

/** How the host misbehaves on every command from the composer. */
export const useBusFaults = defineStore('bus-faults', () => {
  const faults = shallowRef<BusFaults>({})
  const count = computed(
    () => Object.values<unknown>({ ...faults.value }).filter((value) => value !== undefined).length,
  )
  const request = computed((): Pick<CommandRequest, 'host' | 'parityError'> => {
    const { parityError, ...host } = faults.value
    return count.value === 0 ? {} : { parityError, host }
  })

  function change(changes: BusFaults): void {
    faults.value = { ...faults.value, ...changes }
  }

  return { faults, count, request, change }
})
