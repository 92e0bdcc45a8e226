import type { Socket } from 'node:net'
import { readField, writeField } from '../../../engine/scsi/fields.ts'
import { LIMITS } from '../limits.ts'
import { CommandWindow } from './command-window.ts'
import { type Digests, PduReader } from './pdu-reader.ts'
import { PduWriter } from './pdu-writer.ts'
import { HEADER, HEADER_BYTES, NO_TAG, OPCODE, type Pdu } from './pdu.ts'
import { Vigil } from './vigil.ts'

const KEEP_ALIVE_MS = 30_000
/** How long the last PDU has to leave before the socket is destroyed. */
const LINGER_MS = 2000

/** What a connection hands its PDUs to: first the login, then the session. */
export interface Phase {
  receive(pdu: Pdu): void
  /** The host has been asked for data that it has not sent. */
  readonly awaitsHost: boolean
  closed(): void
}

/** One TCP connection, with the sequence numbers that every PDU of ours carries. */
export class Connection {
  readonly socket: Socket
  readonly writer: PduWriter
  readonly window = new CommandWindow()
  phase: Phase | undefined
  statSn = 0
  open = true
  private readonly reader = new PduReader()
  private readonly vigil = new Vigil()
  private readonly header = new Uint8Array(HEADER_BYTES)
  private readonly onError: (error: unknown) => void
  private readonly watchdog = setInterval(() => this.checkProgress(), LIMITS.stallMs).unref()
  /** The bytes that had moved at the last look, if the host was owing then. */
  private owedAt: number | undefined

  constructor(socket: Socket, onError: (error: unknown) => void) {
    this.socket = socket
    this.onError = onError
    this.writer = new PduWriter(socket)
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS)
    socket.on('data', (chunk: Buffer) => {
      this.vigil.heard()
      if (this.open) this.reader.push(chunk)
      this.deliver()
    })
    socket.on('drain', () => {
      if (!socket.isPaused()) return
      socket.resume()
      this.deliver()
    })
    for (const event of ['end', 'error', 'close']) socket.on(event, () => this.close())
  }

  enterFullFeature(phase: Phase, digests: Digests, segmentLimit: number): void {
    this.phase = phase
    this.reader.digests = this.writer.digests = digests
    this.reader.segmentLimit = segmentLimit
  }

  /** A header with F set, to be completed and sent before the next is begun. */
  begin(opcode: number, taskTag: number): Uint8Array {
    const header = this.header.fill(0)
    writeField(header, HEADER.opcode, opcode)
    writeField(header, HEADER.final, 1)
    writeField(header, HEADER.taskTag, taskTag)
    writeField(header, HEADER.expCmdSn, this.window.expCmdSn)
    writeField(header, HEADER.maxCmdSn, this.window.maxCmdSn)
    return header
  }

  beginAnswer(opcode: number, request: Pdu): Uint8Array {
    return this.begin(opcode, readField(request.header, HEADER.taskTag))
  }

  /** For the PDUs that use up a status number. */
  sendStatus(header: Uint8Array, data?: Uint8Array): void {
    writeField(header, HEADER.statSn, this.statSn)
    this.statSn = (this.statSn + 1) >>> 0
    this.writer.send(header, data)
    this.vigil.answered()
  }

  /** Answers a request with nothing but a response code. */
  respond(opcode: number, request: Pdu, response: number): void {
    const header = this.beginAnswer(opcode, request)
    writeField(header, HEADER.response, response)
    this.sendStatus(header)
  }

  reject(pdu: Pdu, reason: number): void {
    const header = this.begin(OPCODE.reject, NO_TAG)
    writeField(header, HEADER.response, reason)
    this.sendStatus(header, pdu.header.subarray(0, HEADER_BYTES))
  }

  fail(error: unknown): void {
    if (this.open) this.onError(error)
    this.close()
  }

  close(): void {
    if (!this.open) return
    this.open = false
    clearInterval(this.watchdog)
    this.writer.flush()
    this.socket.destroySoon()
    setTimeout(() => this.socket.destroy(), LINGER_MS).unref()
    this.phase?.closed()
  }

  private deliver(): void {
    try {
      while (this.open) {
        if (this.socket.writableLength > LIMITS.backlogBytes) return void this.socket.pause()
        const pdu = this.reader.next()
        if (!pdu) return
        this.phase?.receive(pdu)
      }
    } catch (error) {
      this.fail(error)
    }
  }

  /** A host that has stopped in mid-transfer would keep memory from the others for ever. */
  private checkProgress(): void {
    const { bytesRead, bytesWritten, writableLength } = this.socket
    const unread = writableLength > 0
    const moved = unread ? bytesWritten - writableLength : bytesRead
    const owing = unread || this.phase?.awaitsHost
    if (owing && moved === this.owedAt) this.close()
    this.owedAt = owing ? moved : undefined
  }
}
