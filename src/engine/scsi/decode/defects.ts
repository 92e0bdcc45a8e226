import { counted } from '../../text/wording.ts'
import { DEFECT_DATA_HEADER, DEFECT_DESCRIPTORS, FORMAT_HEADER, INITIALIZATION_PATTERN } from '../defect-lists.ts'
import { unpack } from '../fields.ts'
import { Decoder, type Decoded } from './decoded.ts'

function takeDefects(decoder: Decoder, format: number, listLength: number): string {
  const descriptor = DEFECT_DESCRIPTORS[format]
  const end = decoder.offset + listLength
  decoder.expect(end)
  if (descriptor) {
    decoder.takeEntries(descriptor, end)
    return counted(Math.floor(listLength / descriptor.length), 'defect')
  }
  decoder.takeRaw('Defects', Math.min(listLength, decoder.rest.length))
  return `${counted(listLength, 'byte')} of defects`
}

/** The data of READ DEFECT DATA. */
export function decodeDefectData(bytes: Uint8Array): Decoded {
  const decoder = new Decoder(bytes)
  const { pList, gList, defectListFormat, defectListLength } = unpack(DEFECT_DATA_HEADER, bytes)
  decoder.take(DEFECT_DATA_HEADER)
  const lists = [...(pList ? ['P list'] : []), ...(gList ? ['G list'] : [])].join(' and ') || 'Neither list'
  return decoder.finish(`${lists}: ${takeDefects(decoder, defectListFormat, defectListLength)}`)
}

/** The parameter list of FORMAT UNIT, whose CDB gives the format. */
export function decodeFormatList(bytes: Uint8Array, format: number): Decoded {
  const decoder = new Decoder(bytes)
  const { ip, defectListLength } = unpack(FORMAT_HEADER, bytes)
  decoder.take(FORMAT_HEADER)
  if (ip) {
    const { patternLength } = unpack(INITIALIZATION_PATTERN, decoder.rest)
    decoder.take(INITIALIZATION_PATTERN)
    decoder.takeRaw('Initialization pattern', patternLength)
  }
  return decoder.finish(takeDefects(decoder, format, defectListLength))
}
