import { computed, shallowReactive, type WritableComputedRef } from 'vue'
import { z } from 'zod'
import { client } from '../client.ts'

const STORE_DELAY_MS = 250

const settings = shallowReactive(new Map<string, unknown>())
const unstored = new Set<string>()
let timer: number | undefined

function store(): void {
  for (const name of unstored) {
    const value = z.json().parse(JSON.parse(JSON.stringify(settings.get(name) ?? null)))
    // A lost connection is already on show, and the setting still holds for this page.
    client.call('workspace.remember', { name, value }).catch(() => undefined)
  }
  unstored.clear()
}

function remember(name: string, value: unknown): void {
  settings.set(name, value)
  unstored.add(name)
  clearTimeout(timer)
  timer = window.setTimeout(store, STORE_DELAY_MS)
}

/** Settings are kept by main: a browser's own storage is lost whenever the server's port changes. */
export async function loadSettings(): Promise<void> {
  for (const [name, value] of Object.entries(await client.call('workspace.settings'))) settings.set(name, value)
  window.addEventListener('pagehide', store)
}

/** A value that outlives the page. Assign a whole new value to change it. */
export function remembered<Value>(name: string, schema: z.ZodType<Value>, initial: Value): WritableComputedRef<Value> {
  return computed({
    get: () => schema.safeParse(settings.get(name)).data ?? initial,
    set: (value) => remember(name, value),
  })
}

export const paneStorage = {
  getItem: (name: string): string | null => z.string().safeParse(settings.get(name)).data ?? null,
  setItem: remember,
}
