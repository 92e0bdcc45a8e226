import type { Pointer } from '../../engine/bus/request.ts'
import { NO_BYTES } from '../../engine/bytes.ts'
import type { Dialect } from '../../engine/profile/dialect.ts'
import { decodeCdb, decodeData, type Decoded, decodeMessages, decodeSense } from '../../engine/scsi/decode/index.ts'
import type { CommandEntry } from '../../shared/api/history.ts'

/** Some bytes that crossed the bus in a command. */
export interface Transfer {
  name: string
  bytes: Uint8Array
  /** The length on the bus, where the history holds only the head. */
  wholeLength?: number
  decode: () => Decoded
  fault?: Pointer
}

/** Everything that a command moved, the most telling first. */
export function transfersOf({ request, result, truncated }: CommandEntry, dialect: Dialect | undefined): Transfer[] {
  const { cdb = NO_BYTES } = request
  const out = request.out?.subarray(0, result.dataOutLength) ?? NO_BYTES
  const sense = result.sense ?? NO_BYTES
  const pointer = result.reason?.pointer
  const faultIn = (place: Pointer['in']): Pointer | undefined => (pointer?.in === place ? pointer : undefined)
  const transfers: Transfer[] = [
    {
      name: 'Data in',
      bytes: result.data,
      wholeLength: truncated?.data,
      decode: () => decodeData(cdb, 'in', result.data, dialect),
    },
    { name: 'Sense', bytes: sense, decode: () => decodeSense(sense, dialect) },
    {
      name: 'Data out',
      bytes: out,
      wholeLength: truncated?.out,
      decode: () => decodeData(cdb, 'out', out, dialect),
      fault: faultIn('parameters'),
    },
    { name: 'CDB', bytes: cdb, decode: () => decodeCdb(cdb, dialect), fault: faultIn('cdb') },
    { name: 'Msg out', bytes: result.messagesOut, decode: () => decodeMessages(result.messagesOut) },
    { name: 'Msg in', bytes: result.messagesIn, decode: () => decodeMessages(result.messagesIn) },
  ]
  return transfers.filter(({ bytes }) => bytes.length > 0)
}
