import { z } from 'zod'

/** One call of the API: a schema that main checks the arguments with, and the type of the answer. */
export interface Call<Schema extends z.ZodType = z.ZodType, Answer = unknown> {
  readonly args: Schema
  /** Never set; it only carries the type. */
  readonly answer?: Answer
}

export type Calls = Readonly<Record<string, Call>>

/** Declares a call: `takes({ drive: key }).gives<Profile>()`. */
export function takes<Shape extends z.ZodRawShape>(
  shape: Shape,
): { gives<Answer = void>(): Call<z.ZodObject<Shape, z.core.$strict>, Answer> } {
  return { gives: () => ({ args: z.strictObject(shape) }) }
}

/** Names a drive, snapshot, test session or history row within the open workspace. A drive's key is not its SCSI ID. */
export const key = z.int().min(0)
export const label = z.string().trim().min(1, 'must not be empty').max(120)
export const scsiId = z.int().min(0).max(15)
export const port = z.enum(['A', 'B'])

export function bytes(limit: number): z.ZodType<Uint8Array, Uint8Array> {
  return z
    .custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be bytes')
    .refine((value) => value.length <= limit, `must be at most ${limit} bytes`)
}
