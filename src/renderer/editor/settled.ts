import { type ShallowRef, shallowRef, watch } from 'vue'

const PAUSE_MS = 250

/** A text as it stood at the last pause in typing. */
export function settled(source: () => string): Readonly<ShallowRef<string>> {
  const value = shallowRef(source())
  watch(source, (latest, _before, onCleanup) => {
    const timer = setTimeout(() => (value.value = latest), PAUSE_MS)
    onCleanup(() => clearTimeout(timer))
  })
  return value
}
