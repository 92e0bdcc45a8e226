import { type CommandRequest, DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { NO_BYTES } from '../../../engine/bytes.ts'
import { cdbLayout } from '../../../engine/scsi/decode/index.ts'
import { pack, unpack, type Field } from '../../../engine/scsi/fields.ts'
import { MESSAGE } from '../../../engine/scsi/messages.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import * as pdu from '../../iscsi/wire/pdu.ts'
import { decodableLength, offeredLength } from './pcap-decodable.ts'
import type { SessionSource } from './source.ts'
import { dataInLength } from './summary.ts'
import { captureHeader, TcpCapture } from './tcp-capture.ts'

const ISCSI_PORT = 3260
const SEGMENT_BYTES = 32_768
const WINDOW = 256
const [HOST, TARGET] = [0, 1] as const

const ATTRIBUTES: Readonly<Record<number, number | undefined>> = {
  [MESSAGE.simpleQueueTag]: pdu.ATTRIBUTE.simple,
  [MESSAGE.headOfQueueTag]: pdu.ATTRIBUTE.headOfQueue,
  [MESSAGE.orderedQueueTag]: pdu.ATTRIBUTE.ordered,
}

const FIELDS: Record<string, Field> = {
  ...pdu.HEADER,
  ...pdu.COMMAND,
  ...pdu.DATA,
  ...pdu.RESPONSE,
  lun: pdu.LUN.number,
}
const HEADER = {
  name: 'Basic header segment',
  length: pdu.HEADER_BYTES,
  fields: Object.entries(FIELDS).map(([key, field]) => ({ ...field, key })),
}
const LOGIN = {
  ...HEADER,
  fields: [...HEADER.fields.filter(({ key }) => key !== 'status'), ...Object.values(pdu.LOGIN)],
}

type Values = Parameters<typeof pack>[1]

interface Segment {
  offset: number
  dataSn: number
  final: boolean
  bytes: Uint8Array
}

/** Wireshark decodes only the first segment. Bytes that History did not keep go as zeros. */
function* segments({ cdb = NO_BYTES }: CommandRequest, data: Uint8Array, length: number): Generator<Segment> {
  let size = Math.min(decodableLength(cdb, data.subarray(0, length)) || SEGMENT_BYTES, SEGMENT_BYTES)
  for (let offset = 0, dataSn = 0; offset < length; offset += size, size = SEGMENT_BYTES) {
    const bytes = new Uint8Array(Math.min(size, length - offset))
    bytes.set(data.subarray(offset, offset + bytes.length))
    yield { offset, dataSn: dataSn++, final: offset + bytes.length === length, bytes }
  }
}

/** One initiator's commands to one drive, as the iSCSI session that could have carried them. */
class CapturedSession {
  private readonly tcp: TcpCapture
  private readonly names: string
  private cmdSn = 1
  private statSn = 0

  constructor(initiator: number, target: number, epochSeconds: number) {
    this.tcp = new TcpCapture(
      { host: 1 + initiator, port: 50_000 + target },
      { host: 101 + target, port: ISCSI_PORT },
      epochSeconds,
    )
    const name = (role: string, id: number): string => `iqn.2026-12.invalid.disklab:${role}-${id}`
    this.names = `InitiatorName=${name('initiator', initiator)}\0TargetName=${name('target', target)}\0`
  }

  *logIn(atNs: number): Generator<Uint8Array> {
    const stages = { transit: true, currentStage: pdu.STAGE.operational, nextStage: pdu.STAGE.fullFeature }
    const keys = (text: string): Uint8Array => Buffer.from(`${text}HeaderDigest=None\0DataDigest=None\0`)
    yield this.tcp.open(atNs)
    yield this.send(
      atNs,
      HOST,
      { opcode: pdu.OPCODE.loginRequest, immediate: true, ...stages, cmdSn: this.cmdSn },
      keys(this.names),
      LOGIN,
    )
    yield this.send(
      atNs,
      TARGET,
      { opcode: pdu.OPCODE.loginResponse, ...stages, tsih: 1, statSn: this.statSn++ },
      keys(''),
      LOGIN,
    )
  }

  *command(entry: CommandEntry, expectedLength: number): Generator<Uint8Array> {
    const { request, result, number: taskTag } = entry
    const { startNs, dataOutLength, messagesOut } = result
    const lun = messagesOut[0] >= MESSAGE.identify ? messagesOut[0] & 7 : (request.lun ?? 0)
    const attribute = ATTRIBUTES[messagesOut[1]] ?? pdu.ATTRIBUTE.untagged
    const direction = { reads: dataOutLength === 0 && expectedLength > 0, writes: dataOutLength > 0, expectedLength }
    const command = {
      opcode: pdu.OPCODE.scsiCommand,
      final: true,
      lun,
      taskTag,
      attribute,
      ...direction,
      cdb: request.cdb,
    }
    yield this.send(startNs, HOST, { ...command, cmdSn: this.cmdSn++ })
    if (dataOutLength === 0) return
    const transfer = { lun, taskTag, transferTag: taskTag }
    yield this.send(startNs, TARGET, {
      opcode: pdu.OPCODE.readyToTransfer,
      final: true,
      ...transfer,
      statSn: this.statSn,
      desiredLength: expectedLength,
    })
    const taken = (request.out ?? NO_BYTES).subarray(0, dataOutLength)
    for (const { bytes, ...place } of segments(request, taken, expectedLength)) {
      yield this.send(startNs, HOST, { opcode: pdu.OPCODE.dataOut, ...transfer, ...place }, bytes)
    }
  }

  /** A command that ended without status gets no response. */
  *response(entry: CommandEntry, expectedLength: number): Generator<Uint8Array> {
    const { request, result, number: taskTag } = entry
    const { endNs, status, sense, dataOutLength } = result
    const undecodable = status !== null && decodableLength(request.cdb ?? NO_BYTES, result.data) === 0
    for (const { bytes, ...place } of segments(request, result.data, undecodable ? 0 : dataInLength(entry))) {
      yield this.send(endNs, TARGET, { opcode: pdu.OPCODE.dataIn, taskTag, transferTag: pdu.NO_TAG, ...place }, bytes)
    }
    if (status === null) return
    const residual = expectedLength - (dataOutLength || dataInLength(entry))
    const values = { opcode: pdu.OPCODE.scsiResponse, final: true, taskTag, status, underflow: residual > 0, residual }
    const [senseData, responseData] = [sense ?? NO_BYTES, undecodable ? result.data : NO_BYTES]
    const parts = [Uint8Array.of(senseData.length >> 8, senseData.length), senseData, responseData]
    const data = senseData.length + responseData.length > 0 ? Buffer.concat(parts) : NO_BYTES
    yield this.send(endNs, TARGET, { ...values, statSn: this.statSn++ }, data)
  }

  private send(atNs: number, side: 0 | 1, values: Values, data: Uint8Array = NO_BYTES, layout = HEADER): Uint8Array {
    const bytes = new Uint8Array(pdu.HEADER_BYTES + pdu.padded(data.length))
    const numbers = side === HOST ? { expStatSn: this.statSn } : { expCmdSn: this.cmdSn, maxCmdSn: this.cmdSn + WINDOW }
    pack(layout, { ...values, ...numbers, dataLength: data.length }, bytes).set(data, pdu.HEADER_BYTES)
    return this.tcp.send(atNs, side, bytes)
  }
}

export function* pcapBytes(source: SessionSource): Generator<Uint8Array> {
  const sessions = new Map<string, CapturedSession>()
  const epochSeconds = Math.floor(source.session.startedAt / 1000)

  function packets(entry: HistoryEntry): { atNs: number; make: () => Iterable<Uint8Array> }[] {
    if (entry.kind !== 'command' || !entry.request.cdb || entry.result.ending === 'no-answer') return []
    const { request, result } = entry
    const { target, initiator = DEFAULT_INITIATOR, cdb = NO_BYTES } = request
    const allocation = unpack(cdbLayout(cdb, source.dialectOf(entry)), cdb).allocationLength ?? 0
    const expectedLength = offeredLength(cdb, result.dataOutLength) || Math.max(dataInLength(entry), allocation)
    const nexus = `${initiator} ${target}`
    const session = sessions.get(nexus) ?? new CapturedSession(initiator, target, epochSeconds)
    const login = sessions.has(nexus) ? [] : [{ atNs: entry.atNs, make: () => session.logIn(entry.atNs) }]
    sessions.set(nexus, session)
    return [
      ...login,
      { atNs: result.startNs, make: () => session.command(entry, expectedLength) },
      { atNs: result.endNs, make: () => session.response(entry, expectedLength) },
    ]
  }

  yield captureHeader()
  for (const { make } of source.timeline(packets)) yield* make()
}
