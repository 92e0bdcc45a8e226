import { NO_BYTES } from '../../../engine/bytes.ts'
import { readField, writeField } from '../../../engine/scsi/fields.ts'
import { PORTAL_GROUP } from '../login/login.ts'
import { renegotiate, type Terms } from '../login/negotiation.ts'
import { portalAddress } from '../names.ts'
import type { Connection } from '../wire/connection.ts'
import { HEADER, NO_TAG, OPCODE, type Pdu } from '../wire/pdu.ts'
import { encodeKeys, KeyCollector } from '../wire/text-keys.ts'

/** A connection has one text exchange at a time, so one tag serves. */
const GO_ON_TAG = 1

/** Answers text requests, of which discovery by SendTargets is the one that matters. */
export class TextRequests {
  private readonly connection: Connection
  private readonly terms: Terms
  private readonly targetNames: (asked: string) => string[] | undefined
  private collector = new KeyCollector()
  private unsent: Uint8Array = NO_BYTES

  /** `targetNames` gives nothing for a value of SendTargets that this session may not use. */
  constructor(connection: Connection, terms: Terms, targetNames: (asked: string) => string[] | undefined) {
    this.connection = connection
    this.terms = terms
    this.targetNames = targetNames
  }

  receive(pdu: Pdu): void {
    if (readField(pdu.header, HEADER.transferTag) === NO_TAG) {
      this.collector = new KeyCollector()
      this.unsent = NO_BYTES
    }
    this.collector.add(pdu.data)
    const incomplete = readField(pdu.header, HEADER.continues) === 1
    if (!incomplete && this.unsent.length === 0) {
      this.unsent = encodeKeys([...this.collector.take()].flatMap(([key, value]) => this.answer(key, value)))
    }
    const data = this.unsent.subarray(0, this.terms.segmentBytes)
    this.unsent = this.unsent.subarray(data.length)
    const final = !incomplete && this.unsent.length === 0 && readField(pdu.header, HEADER.final) === 1
    const header = this.connection.beginAnswer(OPCODE.textResponse, pdu)
    writeField(header, HEADER.final, Number(final))
    writeField(header, HEADER.continues, Number(this.unsent.length > 0))
    writeField(header, HEADER.transferTag, final ? NO_TAG : GO_ON_TAG)
    this.connection.sendStatus(header, data)
  }

  private answer(key: string, value: string): [string, string][] {
    if (key !== 'SendTargets') {
      const answer = renegotiate(key, value, this.terms)
      return answer === undefined ? [] : [[key, answer]]
    }
    const { localAddress = '', localPort = 0 } = this.connection.socket
    const address: [string, string] = ['TargetAddress', `${portalAddress(localAddress, localPort)},${PORTAL_GROUP}`]
    return (
      this.targetNames(value)?.flatMap((name): [string, string][] => [['TargetName', name], address]) ?? [
        [key, 'Reject'],
      ]
    )
  }
}
