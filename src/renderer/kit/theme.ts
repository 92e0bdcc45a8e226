import { computed, ref, watch } from 'vue'
import { z } from 'zod'
import { remembered } from './remembered.ts'

export const THEMES = ['system', 'light', 'dark'] as const
export const theme = remembered('theme', z.enum(THEMES), 'system')

const preference = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(preference.matches)
preference.addEventListener('change', () => (systemIsDark.value = preference.matches))

export const dark = computed(() => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'))
watch(dark, (isDark) => (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'), {
  immediate: true,
  flush: 'sync',
})

const resolved = { dark: new Map<string, string>(), light: new Map<string, string>() }

/** A token's value for a canvas, as in `token('--accent')`. An effect that calls this runs again when the theme changes. */
export function token(name: string): string {
  const known = resolved[dark.value ? 'dark' : 'light']
  const value = known.get(name) ?? getComputedStyle(document.documentElement).getPropertyValue(name)
  known.set(name, value)
  return value
}
