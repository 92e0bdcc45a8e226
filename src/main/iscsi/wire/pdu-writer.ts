import type { Writable } from 'node:stream'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { writeField } from '../../../engine/scsi/fields.ts'
import { crc32c } from './crc32c.ts'
import { NO_DIGESTS } from './pdu-reader.ts'
import { DIGEST_BYTES, HEADER, padded } from './pdu.ts'

const SLAB_BYTES = 256 * 1024
/** Data up to this long is copied behind its header, which costs less than another piece for the socket. */
export const COPIED_BYTES = 64 * 1024
const PADDING = [0, 1, 2, 3].map((length) => new Uint8Array(length))
/** A host can work on the first answers of a batch while we make the rest. */
const FLUSH_AT = { pdus: 16, bytes: 128 * 1024 }

/** Gathers the PDUs of one turn of the event loop into few writes. */
export class PduWriter {
  digests = NO_DIGESTS
  private readonly stream: Writable
  private pieces: Uint8Array[] = []
  private gatheredPdus = 0
  private gatheredBytes = 0
  private slab = Buffer.alloc(0)
  /** The part of the slab that is not yet among the pieces. */
  private from = 0
  private to = 0
  private scheduled = false

  constructor(stream: Writable) {
    this.stream = stream
  }

  /** Fills in the length. Data that is too long to be copied must not change until it has been sent. */
  send(header: Uint8Array, data: Uint8Array = NO_BYTES): void {
    writeField(header, HEADER.dataLength, data.length)
    this.copy(header)
    if (this.digests.header) this.addDigest(crc32c(header))
    if (data.length > 0) this.addData(data)
    this.gatheredBytes += data.length
    if (++this.gatheredPdus >= FLUSH_AT.pdus || this.gatheredBytes >= FLUSH_AT.bytes) this.flush()
    else if (!this.scheduled) {
      this.scheduled = true
      process.nextTick(this.flushScheduled)
    }
  }

  /** Calls back once everything so far has left, or never will. */
  whenSent(sent: () => void): void {
    this.flush()
    if (this.stream.writable) this.stream.write(NO_BYTES, () => sent())
    else process.nextTick(sent)
  }

  flush(): void {
    this.cut()
    const { pieces, stream } = this
    if (pieces.length === 0) return
    this.pieces = []
    this.gatheredPdus = this.gatheredBytes = 0
    if (!stream.writable) return
    if (pieces.length > 1) stream.cork()
    for (const piece of pieces) stream.write(piece)
    if (pieces.length > 1) stream.uncork()
    if (stream.writableLength === 0) this.from = this.to = 0
  }

  private readonly flushScheduled = (): void => {
    this.scheduled = false
    this.flush()
  }

  private addData(data: Uint8Array): void {
    if (data.length <= COPIED_BYTES) this.copy(data)
    else {
      this.cut()
      this.pieces.push(data)
    }
    const padding = PADDING[padded(data.length) - data.length]
    if (padding.length > 0) this.copy(padding)
    if (this.digests.data) this.addDigest(crc32c(padding, crc32c(data)))
  }

  private addDigest(digest: number): void {
    this.makeRoom(DIGEST_BYTES)
    this.to = this.slab.writeUInt32LE(digest, this.to)
  }

  private copy(bytes: Uint8Array): void {
    this.makeRoom(bytes.length)
    this.slab.set(bytes, this.to)
    this.to += bytes.length
  }

  /** The slab is used again unless the socket still holds a part of it. */
  private makeRoom(length: number): void {
    if (this.to + length <= this.slab.length) return
    this.flush()
    if (this.slab.length === 0 || this.stream.writableLength > 0) this.slab = Buffer.allocUnsafeSlow(SLAB_BYTES)
    this.from = this.to = 0
  }

  private cut(): void {
    if (this.to > this.from) this.pieces.push(this.slab.subarray(this.from, this.to))
    this.from = this.to
  }
}
