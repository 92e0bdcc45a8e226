import { z } from 'zod'
import { messageOf } from '../errors.ts'
import { measureBytes } from '../text/byte-text.ts'

/** The kinds of value that profiles are made of. A parsed profile is plain JSON, so bytes stay text until used. */
export const byte = z.int().min(0).max(255)
export const count = z.int().min(0)
export const milliseconds = z.number().min(0).max(3_600_000)
export const section = z.string().describe('Where the manual says so')
export const hexKey = z.string().regex(/^[0-9a-f]{2}$/, 'must be two lower-case hex digits')

export const byteText = z.string().superRefine((text, context) => {
  try {
    measureBytes(text)
  } catch (error) {
    context.addIssue({ code: 'custom', message: messageOf(error) })
  }
})
