import { InvalidArgumentError } from 'commander'
import { messageOf } from '../../engine/errors.ts'
import { parseNumber } from '../../engine/text/numbers.ts'

/** A parser for an option that takes `4096`, `0x1000` or `1000h`. */
export function wholeNumber(min = 0, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    let value: number
    try {
      value = parseNumber(text)
    } catch (error) {
      throw new InvalidArgumentError(`${messageOf(error)}.`)
    }
    if (value < min) throw new InvalidArgumentError(`It must be at least ${min}.`)
    if (value > max) throw new InvalidArgumentError(`It must be at most ${max}.`)
    return value
  }
}
