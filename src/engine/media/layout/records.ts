import type { z } from 'zod'
import { InputError } from '../../errors.ts'
import type { Medium } from '../medium.ts'

export function damagedRecord(key: string, why: string): InputError {
  return new InputError(`The drive's record "${key}" is damaged: ${why}`)
}

/** The record under `key`, or undefined if the medium has none. */
export function loadRecord<T>(medium: Medium, key: string, schema: z.ZodType<T>): T | undefined {
  const record = medium.load(key)
  if (record === undefined) return undefined
  const parsed = schema.safeParse(record)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw damagedRecord(key, `${path.join('.')}: ${message}`)
}
