import type { z } from 'zod'
import { InputError } from '../errors.ts'

interface Part {
  capture(): unknown
  /** Checks a saved value, and returns the step that puts it back. */
  prepare(saved: unknown): (() => void) | undefined
}

/** What a drive would lose with its power, gathered from its parts so that quitting the program loses none of it. */
export class Volatile {
  private readonly parts = new Map<string, Part>()

  add<T>(name: string, schema: z.ZodType<T>, capture: () => T, restore: (saved: T) => unknown): void {
    const prepare: Part['prepare'] = (saved) => {
      const parsed = schema.safeParse(saved)
      return parsed.success ? () => restore(parsed.data) : undefined
    }
    this.parts.set(name, { capture, prepare })
  }

  capture(): Record<string, unknown> {
    const entries = [...this.parts].map(([name, part]) => [name, part.capture()])
    return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, unknown>
  }

  /** A part that is missing, as in the state of an earlier release, stays as it is. */
  restore(state: unknown): void {
    if (typeof state !== 'object' || state === null) throw new InputError("The drive's saved state is not a map")
    const steps = Object.entries(state).flatMap(([name, saved]) => {
      const part = this.parts.get(name)
      const step = part?.prepare(saved)
      if (part && !step) throw new InputError(`The drive's saved state is damaged in its part "${name}"`)
      return step ?? []
    })
    for (const step of steps) step()
  }
}
