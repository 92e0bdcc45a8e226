import { uint, writeField } from '../../../engine/scsi/fields.ts'
import { Random } from '../../../engine/time/random.ts'
import type { Choice } from '../../kit/types.ts'

export interface Pattern {
  kind: 'repeat' | 'counting' | 'address' | 'random'
  /** For `repeat`. */
  unit: Uint8Array
  /** For `random`. */
  seed: number
}

export const PATTERN_KINDS: readonly Choice<Pattern['kind']>[] = [
  { value: 'repeat', label: 'Repeat bytes' },
  { value: 'counting', label: 'Count 00 to ff' },
  { value: 'address', label: "Each block's address" },
  { value: 'random', label: 'Seeded random' },
]

const ADDRESS = uint('address', 'Block address', 0, 4)

function repeatInto(bytes: Uint8Array, unit: Uint8Array): void {
  bytes.set(unit.subarray(0, bytes.length))
  for (let filled = unit.length; filled > 0 && filled < bytes.length; filled *= 2) bytes.copyWithin(filled, 0, filled)
}

export function patternBytes(
  { kind, unit, seed }: Pattern,
  length: number,
  firstBlock: number,
  blockSize: number,
): Uint8Array {
  const bytes = new Uint8Array(length)
  if (kind === 'repeat') repeatInto(bytes, unit)
  else if (kind === 'counting')
    repeatInto(
      bytes,
      Uint8Array.from({ length: 256 }, (_, index) => index),
    )
  else if (kind === 'random') {
    const random = new Random(seed)
    for (let index = 0; index < length; index++) bytes[index] = random.below(256)
  } else {
    const address = new Uint8Array(ADDRESS.bits / 8)
    for (let block = 0; block * blockSize < length; block++) {
      writeField(address, ADDRESS, firstBlock + block)
      repeatInto(bytes.subarray(block * blockSize, (block + 1) * blockSize), address)
    }
  }
  return bytes
}
