import { InputError } from '../errors.ts'
import { quote } from './wording.ts'

/** Reads a whole number as engineers type it: `4096`, `4,096`, `0x1000` or `1000h`. */
export function parseNumber(text: string): number {
  const typed = text.trim()
  const hex = /^(?:0x([0-9a-f]+)|([0-9a-f]+)h)$/i.exec(typed)
  if (!hex && !/^(\d+|[1-9]\d{0,2}(,\d{3})+)$/.test(typed)) {
    const hint = /^[0-9a-f]+$/i.test(typed) ? `for hex, write 0x${typed.slice(0, 16)}` : 'write 4096, 0x1000 or 1000h'
    throw new InputError(`${quote(typed)} is not a whole number: ${hint}`)
  }
  const value = hex ? parseInt(hex[1] ?? hex[2], 16) : Number(typed.replaceAll(',', ''))
  if (!Number.isSafeInteger(value)) throw new InputError(`${quote(typed)} is too large`)
  return value
}

/** Throws if digits in a file could as well be hex bytes as a decimal number: `0405`, `1e3`. `08` is 8 either way. */
export function refuseAmbiguous(text: string): void {
  if (!/^(0+[1-9]\d+|\d+e\d+)$/i.test(text)) return
  const digits = text.slice(0, 16)
  throw new InputError(`${quote(text)} could be decimal or hex: write ${Number(digits)} or 0x${digits}`)
}
