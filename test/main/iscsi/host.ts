import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { crc32c } from '../../../src/main/iscsi/wire/crc32c.ts'

// A small initiator. It uses the RFC's byte offsets, not the target's field tables, so that it checks them.

export const NO_TAG = 0xffffffff

export interface Pdu {
  header: Buffer
  data: Buffer
}

export interface CommandOptions {
  read?: number
  out?: Uint8Array
  /** What the host says that it will send, where that is not all of `out`. */
  expected?: number
  /** How much of `out` goes with the command. Default: what the first burst allows. */
  immediate?: number
  lun?: number
  attribute?: number
  /** Unsolicited Data-Out follows. */
  more?: boolean
  cmdSn?: number
}

export const opcodeOf = ({ header }: Pdu) => header[0] & 0x3f
export const word = ({ header }: Pdu, offset: number) => header.readUInt32BE(offset)

export const keyText = (keys: Record<string, string | number | undefined>) =>
  Buffer.from(
    Object.entries(keys)
      .map(([key, value]) => (value === undefined ? '' : `${key}=${value}\0`))
      .join(''),
  )

export const pairsOf = (data: Buffer) =>
  data
    .toString()
    .split('\0')
    .filter(Boolean)
    .map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)])

/** `words` are 32-bit values by byte offset. */
export function header(opcode: number, flags: number, words: Record<number, number> = {}) {
  const bytes = Buffer.alloc(48)
  bytes.set([opcode, flags])
  for (const [offset, value] of Object.entries(words)) bytes.writeUInt32BE(value >>> 0, Number(offset))
  return bytes
}

function digestOf(bytes: Uint8Array) {
  const digest = Buffer.alloc(4)
  digest.writeUInt32LE(crc32c(bytes))
  return digest
}

let lastIsid = 0

export class Host {
  readonly socket: Socket
  readonly closed: Promise<unknown>
  digests = false
  isid = ++lastIsid
  cmdSn = 1
  maxCmdSn = 0
  private lastTag = 0
  private bytes = Buffer.alloc(0)
  private readonly inbox: Pdu[] = []
  private wakers: (() => void)[] = []

  static async connect(url: string) {
    const { hostname, port } = new URL(url)
    const host = new Host(connect(Number(port), hostname).setNoDelay(true))
    await once(host.socket, 'connect')
    return host
  }

  private constructor(socket: Socket) {
    this.socket = socket
    this.closed = new Promise((resolve) => socket.on('close', resolve))
    socket.on('error', () => undefined)
    socket.on('data', (chunk: Buffer) => this.take(chunk))
    socket.on('close', () => this.wake())
  }

  nextTag() {
    return ++this.lastTag
  }

  encode(basic: Buffer, data: Uint8Array = Buffer.alloc(0)) {
    basic.writeUIntBE(data.length, 5, 3)
    const segment = Buffer.concat([data, Buffer.alloc(-data.length & 3)])
    if (!this.digests) return Buffer.concat([basic, segment])
    return Buffer.concat([basic, digestOf(basic), segment, ...(data.length > 0 ? [digestOf(segment)] : [])])
  }

  send(basic: Buffer, data?: Uint8Array) {
    this.socket.write(this.encode(basic, data))
  }

  /** The next PDU, or the next with this task tag. */
  async next(tag?: number): Promise<Pdu> {
    for (;;) {
      const index = this.inbox.findIndex((pdu) => tag === undefined || word(pdu, 16) === tag)
      if (index >= 0) return this.inbox.splice(index, 1)[0]
      if (this.socket.destroyed) throw new Error('The target has closed the connection')
      await new Promise<void>((resolve) => this.wakers.push(resolve))
    }
  }

  /** What has come, once everything sent so far has been looked at. */
  async unclaimed() {
    await this.ping()
    return this.inbox.splice(0)
  }

  async ping(data?: Uint8Array) {
    const tag = this.nextTag()
    this.send(header(0x40, 0x80, { 16: tag, 20: NO_TAG, 24: this.cmdSn }), data)
    return this.next(tag)
  }

  /** By default it goes from the operational stage to full feature. */
  async loginStep(text: Buffer, flags = 0x87, tsih = 0) {
    this.send(header(0x43, flags, { 8: this.isid, 12: tsih, 24: this.cmdSn }), text)
    const { header: answer, data } = await this.next()
    const keys = Object.fromEntries(pairsOf(data))
    return { status: answer.readUInt16BE(36), flags: answer[1], tsih: answer.readUInt16BE(14), keys }
  }

  commandHeader(cdb: Uint8Array, options: CommandOptions = {}) {
    const { read, out, expected = read ?? out?.length ?? 0, lun = 0, attribute = 1 } = options
    const flags = (options.more ? 0 : 0x80) | (read === undefined ? 0 : 0x40) | (out ? 0x20 : 0) | attribute
    const basic = header(0x01, flags, {
      8: lun << 16,
      16: this.nextTag(),
      20: expected,
      24: options.cmdSn ?? this.cmdSn++,
    })
    basic.set(cdb, 32)
    return basic
  }

  /** Sends a command and gives its tag. */
  start(cdb: Uint8Array, options: CommandOptions = {}) {
    const basic = this.commandHeader(cdb, options)
    this.send(basic, options.out?.subarray(0, options.immediate ?? 65536))
    return basic.readUInt32BE(16)
  }

  /** Answers R2Ts and gathers data until the status comes. */
  async finish(tag: number, out: Uint8Array = Buffer.alloc(0)) {
    const pdus: Pdu[] = []
    for (;;) {
      const pdu = await this.next(tag)
      pdus.push(pdu)
      if (opcodeOf(pdu) === 0x31) this.sendData(tag, word(pdu, 20), out, word(pdu, 40), word(pdu, 44))
      else if (opcodeOf(pdu) === 0x21 || pdu.header[1] & 1) {
        const sense = opcodeOf(pdu) === 0x21 ? pdu.data.subarray(2) : Buffer.alloc(0)
        return {
          pdus,
          status: pdu.header[3],
          data: Buffer.concat(pdus.filter((one) => opcodeOf(one) === 0x25).map(({ data }) => data)),
          sense,
          code: sense.length > 0 ? Buffer.of(sense[2] & 15, sense[12], sense[13]).toString('hex') : undefined,
          residual: pdu.header[1] & 4 ? word(pdu, 44) : pdu.header[1] & 2 ? -word(pdu, 44) : 0,
        }
      }
    }
  }

  command(cdb: Uint8Array, options: CommandOptions = {}) {
    return this.finish(this.start(cdb, options), options.out)
  }

  sendData(tag: number, transferTag: number, out: Uint8Array, offset: number, length: number) {
    for (let at = offset, dataSn = 0; at < offset + length; at += 8192, dataSn++) {
      const end = Math.min(at + 8192, offset + length)
      const flags = end === offset + length ? 0x80 : 0
      this.send(header(0x05, flags, { 16: tag, 20: transferTag, 36: dataSn, 40: at }), out.subarray(at, end))
    }
  }

  /** Gives the response code. */
  async manage(taskFunction: number, { tag = NO_TAG, refCmdSn = 0, lun = 0 } = {}) {
    const own = this.nextTag()
    this.send(header(0x42, 0x80 | taskFunction, { 8: lun << 16, 16: own, 20: tag, 24: this.cmdSn, 32: refCmdSn }))
    return (await this.next(own)).header[2]
  }

  async logout(reason = 0) {
    const tag = this.nextTag()
    this.send(header(0x46, 0x80 | reason, { 16: tag, 24: this.cmdSn }))
    return (await this.next(tag)).header[2]
  }

  private take(chunk: Buffer) {
    this.bytes = Buffer.concat([this.bytes, chunk])
    while (this.bytes.length >= 48) {
      const { bytes } = this
      const length = bytes.readUIntBE(5, 3)
      const start = this.digests ? 52 : 48
      const padded = start + length + (-length & 3)
      const end = padded + (this.digests && length > 0 ? 4 : 0)
      if (bytes.length < end) break
      const pdu = { header: bytes.subarray(0, 48), data: bytes.subarray(start, start + length) }
      if (!this.encode(Buffer.from(pdu.header), pdu.data).equals(bytes.subarray(0, end))) {
        throw new Error('The target sent a wrong digest or padding')
      }
      this.maxCmdSn = word(pdu, 32)
      this.inbox.push(pdu)
      this.bytes = bytes.subarray(end)
    }
    this.wake()
  }

  private wake() {
    for (const waker of this.wakers.splice(0)) waker()
  }
}
