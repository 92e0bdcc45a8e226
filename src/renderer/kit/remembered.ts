import { computed, shallowReactive, type WritableComputedRef } from 'vue'
import { z } from 'zod'
import { messageOf } from '../../engine/errors.ts'
import { CallError } from '../../shared/client.ts'
import { client } from '../client.ts'
import { sentence } from './format.ts'
import { askBeforeLeaving, stayFor } from './leaving.ts'
import { toast } from './toasts.ts'

const settings = shallowReactive(new Map<string, unknown>())
/** Settings whose latest value main did not take. */
const unstored = new Set<string>()

async function store(name: string): Promise<void> {
  const value = JSON.parse(JSON.stringify(settings.get(name) ?? null)) as z.core.util.JSONType
  try {
    await stayFor(client.call('workspace.remember', { name, value }))
    unstored.delete(name)
  } catch (error) {
    // A lost connection is already on show, and a refusal is told once rather than at every keystroke.
    const lost = error instanceof CallError && error.failure.kind === 'disconnected'
    if (!lost && !unstored.has(name))
      toast(sentence(`This will be forgotten when you quit: ${messageOf(error)}`), { tone: 'warn' })
    unstored.add(name)
  }
}

function remember(name: string, value: unknown): void {
  settings.set(name, value)
  void store(name)
}

askBeforeLeaving(() => unstored.size > 0)
client.transport.onConnection((connected) => {
  if (connected) for (const name of unstored) void store(name)
})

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
