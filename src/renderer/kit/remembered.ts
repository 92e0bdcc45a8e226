import { computed, shallowReactive, type WritableComputedRef } from 'vue'
import { z } from 'zod'
import { client } from '../client.ts'

const settings = shallowReactive(new Map<string, unknown>())
const unstored = new Set<string>()
let storing = false

/** One call at a time, so that a value which changes often is sent only as often as main can keep it. */
async function store(): Promise<void> {
  storing = true
  for (const name of unstored) {
    unstored.delete(name)
    const value = JSON.parse(JSON.stringify(settings.get(name) ?? null)) as z.core.util.JSONType
    // A lost connection is already on show, and the setting still holds for this page.
    await client.call('workspace.remember', { name, value }).catch(() => undefined)
  }
  storing = false
}

function remember(name: string, value: unknown): void {
  settings.set(name, value)
  unstored.add(name)
  if (!storing) void store()
}

/** Settings are kept by main: a browser's own storage is lost whenever the server's port changes. */
export async function loadSettings(): Promise<void> {
  for (const [name, value] of Object.entries(await client.call('workspace.settings'))) settings.set(name, value)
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
