import { shallowReactive } from 'vue'
import { messageOf } from '../../engine/errors.ts'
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

export function toastError(error: unknown): void {
  const cancelled = error instanceof CallError && error.failure.kind === 'cancelled'
  toast(sentence(messageOf(error)), { tone: cancelled ? 'neutral' : 'bad' })
}
