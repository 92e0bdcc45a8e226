import { NO_BYTES } from '../../../engine/bytes.ts'

/** Marks a number that follows as a double. Whole numbers are doubled, so none of them begins like this. */
const DOUBLE = 1
const MORE = 0x80

/** Writes numbers in as few bytes as they need. It reuses its buffer, because it runs for every command. */
export class Packer {
  private buffer = Buffer.alloc(4096)
  private length = 0

  number(value: number): void {
    if (this.length + 9 > this.buffer.length) this.grow(9)
    const { buffer } = this
    if (value >= 0 && value < 2 ** 52 && Number.isInteger(value)) {
      let rest = value * 2
      for (; rest >= MORE; rest = Math.floor(rest / MORE)) buffer[this.length++] = (rest & (MORE - 1)) | MORE
      buffer[this.length++] = rest
    } else {
      buffer[this.length] = DOUBLE
      this.length = buffer.writeDoubleBE(value, this.length + 1)
    }
  }

  optional(value: number | null | undefined): void {
    this.number(value === undefined || value === null ? 0 : value + 1)
  }

  /** One of a fixed list of values. */
  choice<Value>(choices: readonly Value[], value: Value): void {
    this.number(choices.indexOf(value))
  }

  bytes(bytes: Uint8Array | null | undefined): void {
    this.optional(bytes?.length)
    if (!bytes) return
    if (this.length + bytes.length > this.buffer.length) this.grow(bytes.length)
    for (let index = 0; index < bytes.length; index++) this.buffer[this.length++] = bytes[index]
  }

  /** What was written, valid until the next write. */
  take(): Uint8Array {
    const packed = new Uint8Array(this.buffer.buffer, 0, this.length)
    this.length = 0
    return packed
  }

  private grow(more: number): void {
    const larger = Buffer.alloc(2 * (this.length + more))
    larger.set(this.buffer.subarray(0, this.length))
    this.buffer = larger
  }
}

/** Reads what a `Packer` wrote, and throws if there is less. */
export class Unpacker {
  private readonly packed: DataView
  private offset = 0

  constructor(packed: Uint8Array) {
    this.packed = new DataView(packed.buffer, packed.byteOffset, packed.length)
  }

  number(): number {
    let byte = this.packed.getUint8(this.offset++)
    if (byte === DOUBLE) return this.packed.getFloat64((this.offset += 8) - 8)
    let value = byte % MORE
    for (let weight = MORE; byte >= MORE; weight *= MORE) {
      byte = this.packed.getUint8(this.offset++)
      value += (byte % MORE) * weight
    }
    return value / 2
  }

  optional(): number | undefined {
    const value = this.number()
    return value === 0 ? undefined : value - 1
  }

  choice<Value>(choices: readonly Value[]): Value {
    const index = this.number()
    if (!(index in choices)) throw new RangeError('no such choice')
    return choices[index]
  }

  bytes(): Uint8Array | undefined {
    const length = this.optional()
    if (length === undefined) return undefined
    if (length === 0) return NO_BYTES
    const { buffer, byteOffset, byteLength } = this.packed
    if (!(length > 0 && this.offset + length <= byteLength)) throw new RangeError('too few bytes')
    return new Uint8Array(buffer, byteOffset + (this.offset += length) - length, length)
  }
}
