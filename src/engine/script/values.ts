import { z } from 'zod'
import { messageOf } from '../errors.ts'
import { measureBytes } from '../text/byte-text.ts'
import { parseDuration } from '../text/durations.ts'
import { parseNumber, refuseAmbiguous } from '../text/numbers.ts'
import { counted } from '../text/wording.ts'

/** Text that `check` takes without throwing. It stays text, so that `a5*1000000` costs nothing until its step runs. */
function textFor(check: (text: string) => unknown): z.ZodString {
  return z.string().superRefine((text, context) => {
    try {
      check(text)
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) })
    }
  })
}

export function bytesOfLength(min: number, max: number): z.ZodString {
  return textFor((text) => {
    const length = measureBytes(text)
    if (length < min || length > max) throw new Error(`has ${counted(length, 'byte')}, but needs ${min} to ${max}`)
  })
}

export const pattern = textFor((text) => measureBytes(text, 'pattern'))
export const duration = textFor(parseDuration)
export const scsiId = z.int().min(0).max(15)
export const seed = z.int().min(0).max(0xffff_ffff)
export const name = z.string().min(1).max(200)
export const switches = z.record(z.string(), z.boolean())

/** A map's key is text, whatever it looks like. */
export const offsetKey = textFor((text) => {
  refuseAmbiguous(text)
  parseNumber(text)
})
