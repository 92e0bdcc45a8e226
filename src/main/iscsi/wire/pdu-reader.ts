import { NO_BYTES } from '../../../engine/bytes.ts'
import { readField } from '../../../engine/scsi/fields.ts'
import { LIMITS } from '../limits.ts'
import { allocate, free } from '../memory.ts'
import { crc32c } from './crc32c.ts'
import { DIGEST_BYTES, HEADER, HEADER_BYTES, padded, type Pdu, ProtocolError } from './pdu.ts'

export interface Digests {
  readonly header: boolean
  readonly data: boolean
}

export const NO_DIGESTS: Digests = { header: false, data: false }

function digestHolds(covered: Uint8Array, digest: Uint8Array): boolean {
  return crc32c(covered) === Buffer.from(digest).readUInt32LE()
}

/** Cuts a stream of bytes into PDUs. */
export class PduReader {
  digests = NO_DIGESTS
  segmentLimit: number = LIMITS.loginSegmentBytes
  private readonly chunks: Uint8Array[] = []
  /** Into the first chunk. */
  private offset = 0
  private available = 0
  private basic: Uint8Array | undefined
  private header: Uint8Array | undefined

  /** The chunk is the reader's from now on, and is freed once it has been read. */
  push(chunk: Uint8Array): void {
    this.chunks.push(chunk)
    this.available += chunk.length
  }

  /** The next PDU, once all of it has come. A length is judged before any of its bytes are waited for. */
  next(): Pdu | undefined {
    const header = (this.header ??= this.takeHeader())
    if (!header) return undefined
    const length = readField(header, HEADER.dataLength)
    if (length > this.segmentLimit) {
      throw new ProtocolError(`a PDU has ${length} bytes of data, and the limit is ${this.segmentLimit}`)
    }
    const digested = this.digests.data && length > 0
    if (this.available < padded(length) + (digested ? DIGEST_BYTES : 0)) return undefined
    this.header = undefined
    const segment = this.take(padded(length))
    const damaged = digested && !digestHolds(segment, this.take(DIGEST_BYTES))
    return { header, data: segment.length === length ? segment : segment.subarray(0, length), damaged }
  }

  private takeHeader(): Uint8Array | undefined {
    if (!this.basic && this.available < HEADER_BYTES) return undefined
    const basic = (this.basic ??= this.take(HEADER_BYTES))
    const additional = readField(basic, HEADER.additionalWords) * 4
    if (this.available < additional + (this.digests.header ? DIGEST_BYTES : 0)) return undefined
    this.basic = undefined
    const header = additional === 0 ? basic : Buffer.concat([basic, this.take(additional)])
    if (this.digests.header && !digestHolds(header, this.take(DIGEST_BYTES))) {
      throw new ProtocolError('a header digest is wrong')
    }
    return header
  }

  private take(length: number): Uint8Array {
    if (length === 0) return NO_BYTES
    const bytes = allocate(length)
    this.available -= length
    for (let filled = 0; filled < length;) {
      const { offset } = this
      const [chunk] = this.chunks
      const count = Math.min(length - filled, chunk.length - offset)
      // A view costs more than a header's worth of bytes.
      if (count <= HEADER_BYTES)
        for (let index = 0; index < count; index++) bytes[filled + index] = chunk[offset + index]
      else bytes.set(new Uint8Array(chunk.buffer, chunk.byteOffset + offset, count), filled)
      filled += count
      this.offset += count
      if (this.offset < chunk.length) break
      this.chunks.shift()
      this.offset = 0
      free(chunk)
    }
    return bytes
  }
}
