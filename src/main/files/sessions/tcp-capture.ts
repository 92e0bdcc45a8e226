import { concat } from '../../../engine/bytes.ts'
import { bits, pack, raw, uint, type Layout } from '../../../engine/scsi/fields.ts'
import { SECOND } from '../../../engine/time/units.ts'

const FILE_HEADER: Layout = {
  name: 'pcap file header',
  length: 24,
  fields: [
    uint('magic', 'Magic number', 0, 4),
    uint('major', 'Major version', 4, 2),
    uint('minor', 'Minor version', 6, 2),
    uint('snapLength', 'SnapLen', 16, 4),
    uint('linkType', 'LinkType', 20, 4),
  ],
}

const RECORD: Layout = {
  name: 'pcap record',
  length: 16,
  fields: [
    uint('seconds', 'Seconds', 0, 4),
    uint('nanoseconds', 'Nanoseconds', 4, 4),
    uint('captured', 'Captured length', 8, 4),
    uint('original', 'Original length', 12, 4),
  ],
}

const ETHERNET: Layout = {
  name: 'Ethernet',
  length: 14,
  fields: [raw('to', 'Destination', 0, 6), raw('from', 'Source', 6, 6), uint('type', 'EtherType', 12, 2)],
}

const IP: Layout = {
  name: 'IPv4',
  length: 20,
  fields: [
    bits('version', 'Version', 0, 7, 4),
    bits('words', 'IHL', 0, 3, 4),
    uint('length', 'Total length', 2, 2),
    uint('timeToLive', 'Time to live', 8, 1),
    uint('protocol', 'Protocol', 9, 1),
    uint('checksum', 'Header checksum', 10, 2),
    raw('from', 'Source', 12, 4),
    raw('to', 'Destination', 16, 4),
  ],
}

const TCP: Layout = {
  name: 'TCP',
  length: 20,
  fields: [
    uint('from', 'Source port', 0, 2),
    uint('to', 'Destination port', 2, 2),
    uint('sequence', 'Sequence number', 4, 4),
    uint('acknowledged', 'Acknowledgment number', 8, 4),
    bits('words', 'Data offset', 12, 7, 4),
    uint('flags', 'Flags', 13, 1),
    uint('window', 'Window', 14, 2),
    uint('checksum', 'Checksum', 16, 2),
  ],
}

const NANOSECOND_MAGIC = 0xa1b23c4d
const ETHERNET_LINK = 1
const IPV4 = 0x0800
const TCP_PROTOCOL = 6
const FLAG = { syn: 0x02, push: 0x08, ack: 0x10 }

export interface Endpoint {
  /** The last byte of its address in 192.0.2.0/24, which is set aside for examples. */
  readonly host: number
  readonly port: number
}

export function captureHeader(): Uint8Array {
  return pack(FILE_HEADER, {
    magic: NANOSECOND_MAGIC,
    major: 2,
    minor: 4,
    snapLength: 262_144,
    linkType: ETHERNET_LINK,
  })
}

function internetChecksum(bytes: Uint8Array, start = 0): number {
  let sum = start + (bytes.length % 2 === 1 ? bytes[bytes.length - 1] << 8 : 0)
  for (let index = 1; index < bytes.length; index += 2) sum += (bytes[index - 1] << 8) | bytes[index]
  while (sum > 0xffff) sum = (sum % 0x1_0000) + Math.floor(sum / 0x1_0000)
  return 0xffff - sum
}

/** A made-up TCP connection, as the records of a capture file. */
export class TcpCapture {
  private readonly ends: readonly [Endpoint, Endpoint]
  private readonly epochSeconds: number
  private readonly sequences = [0, 0]

  constructor(client: Endpoint, server: Endpoint, epochSeconds: number) {
    this.ends = [client, server]
    this.epochSeconds = epochSeconds
  }

  open(atNs: number): Uint8Array {
    return concat([
      this.packet(atNs, 0, FLAG.syn),
      this.packet(atNs, 1, FLAG.syn | FLAG.ack),
      this.packet(atNs, 0, FLAG.ack),
    ])
  }

  /** A segment from the client (0) or the server (1), and its acknowledgment. */
  send(atNs: number, side: 0 | 1, payload: Uint8Array): Uint8Array {
    return concat([this.packet(atNs, side, FLAG.push | FLAG.ack, payload), this.packet(atNs, 1 - side, FLAG.ack)])
  }

  private packet(atNs: number, side: number, flags: number, payload: Uint8Array = new Uint8Array(0)): Uint8Array {
    const [from, to] = [this.ends[side], this.ends[1 - side]]
    const address = ({ host }: Endpoint): Uint8Array => Uint8Array.of(192, 0, 2, host)
    const hardware = ({ host }: Endpoint): Uint8Array => Uint8Array.of(2, 0, 0, 0, 0, host)
    const numbers = { sequence: this.sequences[side], acknowledged: this.sequences[1 - side] }
    const segment = concat([
      pack(TCP, { from: from.port, to: to.port, ...numbers, words: 5, flags, window: 0xffff }),
      payload,
    ])
    const pseudoHeader = 0xffff - internetChecksum(concat([address(from), address(to)]), TCP_PROTOCOL + segment.length)
    pack(TCP, { checksum: internetChecksum(segment, pseudoHeader) }, segment)
    this.sequences[side] = (this.sequences[side] + payload.length + (flags & FLAG.syn ? 1 : 0)) >>> 0
    const length = IP.length + segment.length
    const ip = pack(IP, {
      version: 4,
      words: 5,
      length,
      timeToLive: 64,
      protocol: TCP_PROTOCOL,
      from: address(from),
      to: address(to),
    })
    pack(IP, { checksum: internetChecksum(ip) }, ip)
    const captured = ETHERNET.length + length
    const time = { seconds: this.epochSeconds + Math.floor(atNs / SECOND), nanoseconds: atNs % SECOND }
    const ethernet = pack(ETHERNET, { to: hardware(to), from: hardware(from), type: IPV4 })
    return concat([pack(RECORD, { ...time, captured, original: captured }), ethernet, ip, segment])
  }
}
