import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { dialectOf } from '../../../src/engine/profile/dialect.ts'
import {
  compareDecoded,
  decodeCdb,
  decodeData,
  decodeDump,
  decodeMode,
  decodeSense,
  DUMP_KINDS,
  senseFacts,
  summarizeCommand,
  summarizeMessages,
  type Decoded,
} from '../../../src/engine/scsi/decode/index.ts'
import { guessModeHeader } from '../../../src/engine/scsi/decode/mode-split.ts'
import { fieldEnd } from '../../../src/engine/scsi/fields.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { hex, sectionOf, valuesOf } from './decoding.ts'

const catalogue = builtInCatalogue()

describe('CDBs', () => {
  it.each([
    ['08 01 02 03 00 00', 'READ(6): LBA 66051, 256 blocks'],
    ['2a 08 00 00 00 64 00 00 08 01', 'WRITE(10): LBA 100, 8 blocks, FUA, Link'],
    ['1a 08 7f 00 ff 00', 'MODE SENSE(6): Changeable, page 3Fh, up to 255 bytes, DBD'],
    ['1b 01 00 00 00 00', 'START STOP UNIT: Immed, Stop'],
    ['00 20 00 00 00 00', 'TEST UNIT READY: LUN 1'],
    ['88 00 00 00 00 01 00*7 10 00 00', 'READ(16): LBA 4294967296, 16 blocks'],
    ['9e 10 00*11 20 00 00', 'READ CAPACITY(16): LBA 0, up to 32 bytes'],
    ['e7 01 02', 'Vendor command E7h'],
  ])('sums up %s', (bytes, summary) => {
    expect(summarizeCommand(hex(bytes))).toBe(summary)
  })

  it('gives the position of each field and of set reserved bits', () => {
    const [section] = decodeCdb(hex('28 02 00 00 00 64 40 00 08 00')).sections
    expect(section.fields.find(({ key }) => key === 'lba')).toMatchObject({ byte: 2, bit: 7, bits: 32, value: 100 })
    expect(section.reserved).toEqual([
      { byte: 1, mask: 0x02 },
      { byte: 6, mask: 0x40 },
    ])
  })

  it('says what a drive refuses or lacks', () => {
    const dialect = dialectOf(catalogue.get('generic'))
    const refused = decodeCdb(hex('1b 00 00 00 02 00'), dialect)
    expect(refused.notes).toEqual(['LoEj is reserved on this drive'])
    expect(refused.sections[0].reserved).toEqual([{ byte: 4, mask: 0x02 }])
    expect(decodeCdb(hex('4d 00*9'), dialect).notes).toEqual(['This drive has no command 4Dh'])
  })
})

describe('sense data', () => {
  it('reads the sense-key specific bytes by the key', () => {
    expect(senseFacts(hex('70 00 05 00*4 0a 00*4 24 00 00 cb 00 01'))?.pointer).toEqual({
      in: 'cdb',
      byte: 1,
      bit: 3,
      bits: 1,
    })
    expect(valuesOf(decodeSense(hex('f0 00 03 00 00 01 00 0a 00*4 11 00 00 80 00 09')))).toMatchObject({
      information: 256,
      retryCount: 9,
    })
    const { fields } = decodeSense(hex('70 00 02 00*4 0a 00*4 04 04 00 80 40 00')).sections[0]
    expect(fields.at(-1)).toMatchObject({ key: 'progress', meaning: '25.00%' })
  })

  it('reads the descriptor format', () => {
    const bytes = hex('73 03 11 04 00 00 00 18 00 0a 80 00 00 00 00 02 00 00 00 05 02 06 00 00 80 00 07 00 80 02 aa bb')
    expect(senseFacts(bytes)).toMatchObject({ key: 3, asc: 0x11, ascq: 4, deferred: true, information: 2 ** 33 + 5 })
    expect(valuesOf(decodeSense(bytes), 'Sense-key specific').retryCount).toBe(7)
    expect(valuesOf(decodeSense(bytes), 'Descriptor 80h').rest).toBe('aabb')
  })

  it('invents no code for sense that ends before it', () => {
    expect(senseFacts(hex('70 00 06 00'))).toEqual({ key: 6, keyName: 'UNIT ATTENTION', deferred: false })
  })

  it("prefers the profile's names", () => {
    const profile = catalogue.load({ text: 'extends: generic\nsense: { names: { "24": Any, "24 80": Exact } }' })
    const names = ['24 80', '24 01', '25 00'].map(
      (code) => senseFacts(hex(`70 00 05 00*4 0a 00*4 ${code} 00*4`), dialectOf(profile))?.codeName,
    )
    expect(names).toEqual(['Exact', 'Any', 'Logical unit not supported'])
  })
})

describe('INQUIRY data', () => {
  const standard = "00 00 02 02 1f 00 00 12 'ACME    ' 'DEMO100         ' '0405'"

  it('names the drive and its abilities', () => {
    const decoded = decodeDump('inquiry', hex(standard))
    expect(decoded.summary).toBe('ACME DEMO100 0405')
    expect(valuesOf(decoded)).toMatchObject({ ansiVersion: 2, sync: 1, cmdQue: 1, linked: 0, revision: '0405' })
  })

  it('tells VPD pages from standard data, even in a padded buffer', () => {
    expect(decodeDump('inquiry', hex(`${standard} 00*988`)).summary).toBe('ACME DEMO100 0405')
    const pages = decodeDump('inquiry', hex("00 00 00 02 00 80 00 80 00 03 'A17' 00 83 00 08 01 03 00 04 50 00 c5 01"))
    expect(valuesOf(pages, 'page 80h').serial).toBe('A17')
    expect(valuesOf(pages, 'page 83h, Designator 1')).toMatchObject({ designatorType: 3, designator: '5000c501' })
  })
})

describe('mode data', () => {
  const caching = '88 0a 04 00 ff ff 00 00 00 80 ff ff'

  it.each([
    [`17 00 00 08 00*6 02 00 ${caching}`, 6],
    [`00 00 00 08 00*6 02 00 ${caching}`, 6],
    [`0f 00 00 00 ${caching} 00*20`, 6],
    ['63 00 00 08 00*6 02 00 88 0a 04', 6],
    [`00 1a 00*5 08 00*6 02 00 ${caching}`, 10],
    [`00 12 00*6 ${caching}`, 10],
    [`00*7 08 00*6 02 00 ${caching}`, 10],
    [caching, 'none'],
    ['0a 06 00*6', 'none'],
  ])('finds the header of %s', (bytes, header) => {
    expect(guessModeHeader(hex(bytes))).toBe(header)
  })

  it('keeps unknown pages, subpages and what follows a known page', () => {
    const decoded = decodeMode(
      hex('21 00 00 00 b7 02 03 01 4a 01 00 02 aa bb 82 10 00*14 cc dd 00 de ad'),
      undefined,
      6,
    )
    expect(sectionOf(decoded, 'page 37h').title).toBe('Unknown page 37h')
    expect(valuesOf(decoded, 'page 37h')).toMatchObject({ ps: 1, rest: '0301' })
    expect(valuesOf(decoded, 'page 0Ah/01h').rest).toBe('aabb')
    expect(valuesOf(decoded, 'page 02h').rest).toBe('ccdd')
    expect(valuesOf(decoded, 'page 00h').rest).toBe('ad')
  })

  it('reads long block descriptors', () => {
    const decoded = decodeMode(hex('00 16 00 00 01 00 00 10 00 00 00 02 00*10 10 00'))
    expect(valuesOf(decoded, 'Block descriptor 1')).toEqual({ blockCount: 2 ** 33, blockLength: 4096 })
  })

  it('shows the bytes of a field that is cut off, without a value for it', () => {
    const decoded = decodeMode(hex('04 16 00 09'), undefined, 'none')
    expect(valuesOf(decoded)).toEqual({ ps: 0, pageCode: 4, pageLength: 22, rest: '0009' })
    expect(decoded.notes).toEqual(['Rigid disk geometry (page 04h): the data ends after 4 of 24 bytes'])
  })

  it('is compared by field, whatever the order of pages', () => {
    const [left, right] = [`0a 06 00*6 ${caching} 01 02 00 08`, `${caching.replace('0a 04', '0a 00')} 0a 06 00*6`]
    expect(compareDecoded(decodeDump('mode', hex(left)), decodeDump('mode', hex(right)))).toEqual([
      { where: 'Caching (page 08h)', field: 'WCE', left: '1', right: '0' },
      { where: 'Read-write error recovery (page 01h)', left: 'present' },
    ])
  })
})

describe('log pages', () => {
  it('reads counters of any width exactly, and keeps a page that has no parameters', () => {
    const decoded = decodeDump('log', hex('03 00 00 12 00 03 00 02 01 00 00 05 00 08 ff*8 31 00 00 03 01 02 03'))
    expect(sectionOf(decoded, 'page 03h, parameter 03h').fields.at(-1)).toMatchObject({
      name: 'Total errors corrected',
      value: 256,
    })
    expect(valuesOf(decoded, 'page 03h, parameter 05h').value).toBe('18446744073709551615')
    expect(valuesOf(decoded, 'page 31h').rest).toBe('010203')
  })
})

describe("a command's data", () => {
  it('is read in the format that the CDB or its own header names', () => {
    const format = decodeData(hex('04 15 00*4'), 'out', hex('00 c0 00 08 00 00 0c 03 ff*4'))
    expect(sectionOf(format, 'Defect 1').fields.at(-1)).toMatchObject({ key: 'sector', meaning: 'The whole track' })
    const defects = decodeData(hex('37 00 1c 00*4 ff ff 00'), 'in', hex('00 0c 00 08 00 00 0c 03 00 00 50 00'))
    expect(defects.summary).toBe('G list: 1 defect')
    expect(valuesOf(defects, 'Defect 1')).toEqual({ cylinder: 12, head: 3, bytesFromIndex: 20480 })
    expect(decodeData(hex('07 00*5'), 'out', hex('00 00 00 08 00 00 00 05 00 00 00 09')).summary).toBe('2 defects')
    expect(decodeData(hex('25 00*9'), 'in', hex('00 00 03 ff 00 00 02 00')).summary).toBe('1,024 blocks of 512 bytes')
  })

  it('gives translated addresses their fields in both directions', () => {
    expect(valuesOf(decodeData(hex('1d 10 00 00 0e 00'), 'out', hex('40 00 00 0a 00 05 00 00 01 00 00*4'))).block).toBe(
      256,
    )
    const result = decodeData(hex('1c 00 00 00 0e 00'), 'in', hex('40 00 00 0a 00 45 00 00 07 02 00 00 00 09'))
    expect(valuesOf(result).altSec).toBe(1)
    expect(valuesOf(result, 'page 40h, Translated address 1')).toEqual({ cylinder: 7, head: 2, sector: 9 })
  })

  it('leaves blocks unspelled', () => {
    expect(decodeData(hex('28 00*9'), 'in', new Uint8Array(1 << 20)).sections).toMatchObject([
      { length: 1 << 20, fields: [] },
    ])
  })
})

it('sums up messages', () => {
  expect(summarizeMessages(hex('c1 20 05 01 03 01 19 0f 30'))).toBe(
    'IDENTIFY (LUN 1, may disconnect), SIMPLE QUEUE TAG (5), SYNCHRONOUS DATA TRANSFER REQUEST (100 ns, offset 15), Message 30h',
  )
})

describe('any bytes at all', () => {
  const likelyByte = fc.oneof(fc.integer({ min: 0, max: 12 }), fc.constantFrom(0, 0x40, 0x70, 0x72, 0x83), fc.nat(255))
  const anyBytes = fc.array(likelyByte, { maxLength: 80, size: 'max' }).map((bytes) => Uint8Array.from(bytes))
  const anyDialect = fc.option(fc.constantFrom(...catalogue.ids), { nil: undefined })

  function expectCovered({ sections }: Decoded, bytes: Uint8Array) {
    let end = 0
    for (const { offset, length, fields } of sections) {
      expect(offset).toBe(end)
      end += length
      expect(fields.filter((field) => field.byte < offset || fieldEnd(field) > end)).toEqual([])
    }
    expect(end).toBe(bytes.length)
  }

  it.each(DUMP_KINDS)('decode as %s with no byte dropped', (kind) => {
    fc.assert(
      fc.property(anyBytes, anyDialect, (bytes, model) => {
        expectCovered(decodeDump(kind, bytes, model === undefined ? undefined : dialectOf(catalogue.get(model))), bytes)
      }),
      { numRuns: 200 },
    )
  })

  it.each(catalogue.ids)('decode as the data of every command of %s', (model) => {
    const dialect = dialectOf(catalogue.get(model))
    fc.assert(
      fc.property(anyBytes, anyBytes, (operands, data) => {
        for (const { opcode, layout } of dialect.commands.all) {
          const cdb = Uint8Array.of(opcode, ...operands).subarray(0, layout.length)
          if (layout.direction !== 'none') expectCovered(decodeData(cdb, layout.direction, data, dialect), data)
        }
      }),
      { numRuns: 15 },
    )
  })
})
