import { shallowReactive } from 'vue'
import { InputError, messageOf } from '../../engine/errors.ts'
import { CallError } from '../../shared/client.ts'
import { sentence } from './format.ts'
import type { Tone } from './types.ts'

export interface Toast {
  readonly text: string
  readonly tone: Tone
  readonly action?: { label: string; run: () => unknown }
}

const MOST_SHOWN = 4
const BRIEF_MS = 4000
const LONG_MS = 12_000

export const toasts = shallowReactive<Toast[]>([])

export function dismissToast(shown: Toast): void {
  if (toasts.includes(shown)) toasts.splice(toasts.indexOf(shown), 1)
}

export function toast(text: string, { tone = 'good', action }: Partial<Omit<Toast, 'text'>> = {}): void {
  const shown: Toast = { text, tone, action }
  const others = toasts.filter((other) => other.text !== text).slice(1 - MOST_SHOWN)
  toasts.splice(0, toasts.length, ...others, shown)
  setTimeout(() => dismissToast(shown), tone === 'good' && !action ? BRIEF_MS : LONG_MS)
}

/** Tells the user of an error. Only one that we did not expect goes to the console as well. */
export function reportError(error: unknown): void {
  const kind = error instanceof CallError ? error.failure.kind : undefined
  const cancelled = kind === 'cancelled' || (error instanceof DOMException && error.name === 'AbortError')
  const expected = cancelled || error instanceof InputError || (kind !== undefined && kind !== 'internal')
  toast(sentence(messageOf(error)), { tone: cancelled ? 'neutral' : 'bad' })
  if (!expected) console.error(error)
}
