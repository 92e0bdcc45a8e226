import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fromHex } from '../../../../src/engine/bytes.ts'
import { InputError } from '../../../../src/engine/errors.ts'
import { FormNeededError } from '../../../../src/main/files/defect-lists/entry.ts'
import { readDefectList } from '../../../../src/main/files/defect-lists/read-defect-list.ts'
import { smallSurface } from '../small-surface.ts'
import { BFI, BLOCKS, LISTINGS, SECTORS, SGINFO, TRACKS } from './listings.ts'

const surface = smallSurface()
const read = (input, as?) => readDefectList(input, surface, { file: 'list', as })
const defects = (input, as?) => read(input, as).entries.map(({ defect }) => defect)
const hex = (text) => fromHex(text.replaceAll(' ', ''))

describe('reading a listing', () => {
  it.each(LISTINGS)('reads %s', (_, text, expected, as) => {
    expect(defects(text, as)).toEqual(expected)
    const fromWindows = Buffer.from(`\r\n${text.replaceAll('\n', ' \r\n')}`, 'utf16le').swap16()
    expect(defects(fromWindows, as)).toEqual(expected)
  })

  it.each([
    [SGINFO, ['primary', 'primary', 'grown', 'grown']],
    ['P-list\nCYL HD BFI\n1 1 1\nGrown defects:\n2 2 2', ['primary', 'grown']],
    ['list,block\nG,1\nprimary,2\n,3', ['grown', 'primary', undefined]],
  ])('knows which list an entry is in (%#)', (text, lists) => {
    expect(read(text).entries.map(({ list }) => list)).toEqual(lists)
  })

  it('reads its own JSON, and names an entry that is none', () => {
    const all = [...BLOCKS, ...SECTORS, ...BFI, ...TRACKS]
    expect(defects(JSON.stringify({ defects: all }, null, 2))).toEqual(all)
    expect(() => read('{"defects": [{"block": 1}, {"cylinder": 1, "head": 1}]}')).toThrow('entry 2 must have')
    expect(() => read('{"defects": [{"block": 198000}]}')).toThrow('outside the drive')
  })

  it("passes over a serial number above a list, and a shell's prompts around it", () => {
    expect(defects('S/N 123456\n1200\n1201')).toEqual(BLOCKS)
    expect(defects('root@bsd:~ # camcontrol defects 0:1:0 -G\n1200\n1201\nroot@bsd:~ # ')).toEqual(BLOCKS)
  })

  it.each([
    ['block,list\nn/a,G\n7,P', 'left out 1 row with no address, first on line 2'],
    ['note,block\n#1 scratch,6\nnew,7', 'line 2 is taken for a comment'],
  ])('says that it left a row of %j out', (text, warning) => {
    expect(read(text)).toMatchObject({
      entries: [{ defect: { block: 7 } }],
      warnings: [expect.stringContaining(warning)],
    })
  })

  it('keeps duplicates and says so', () => {
    expect(read('7\n7\n8')).toMatchObject({ entries: { length: 3 }, warnings: ['the file has 1 duplicate'] })
  })

  it.each([
    ['Got 1 defect:\n12:3:20480', ['sector', 'bfi']],
    ['cyl,head,position\n12,3,40', ['sector', 'bfi']],
    ['cyl,head,sector/bfi\n12,3,40', ['sector', 'bfi']],
    ['12,3,40\n907,0,17', ['block', 'sector', 'bfi']],
    ['12 3\n907 0', ['block', 'sector', 'bfi']],
  ])('asks what the numbers of %j are', (text, choices) => {
    expect(() => read(text)).toThrow(FormNeededError)
    expect(() => read(text)).toThrow(expect.objectContaining({ choices }))
  })

  it.each([
    ['cyl,head,sector\n\n1000,0,0', /^list:3: .*outside the drive.*Cylinder 1000/],
    ['cyl,head,sector\n0,4,0\n0,5,0', /^list:2: .*Head 4.*1 more/],
    ['cyl,head,sector\n999,3,49\n0,0,50', /^list:3: .*Sector 50/],
    ['cyl,head,bfi\n0,0,29999\n0,0,30000', /^list:3: .*Byte 30000/],
    ['197999\n198000', /^list:2: .*last block is 197999/],
    ['note,cyl,head,sector\n"a\nb",1,1,1\nc,1,1,x', /^list:4: the sector "x"/],
    ['cyl,head,sector\n12,3', /^list:2: the sector is missing/],
    ['cyl,head,sector\n-12,3,4', /^list:2: the cylinder "-12"/],
    ['cyl,head,sector\n12,3,4.5', /^list:2: the sector "4.5"/],
    ['cyl,head,sector\n#REF!,3,4', /^list:2: the cylinder "#REF!"/],
    ['cyl,head,sector\n1,1,1\nabc,def,ghi\n2,2,2', /^list:3: /],
    ['cyl,head,bfi\n12,3,20,480', /^list:2: this row has 4 values under 3 headings/],
    ['cyl,sector\n12,3', /^list:1: .*no column for the head/],
    ['1,1,1\ncyl,head,sector\n2,2,2', /^list:1: .*above the headings/],
    ['cyl,head,sector\n"1,1,1\n2,2,2', /^list:2: a quotation mark is not closed/],
    ['l2:3:40\n907:0:17', /^list:1: the cylinder "l2"/],
    ['12:3\n907:0:17', /^list:1: "12:3" is not/],
    ['1200\nfoo\n1300', /^list:2: "foo" is not an entry/],
    ['4b1\n1300', /^list:1: .*write 0x4b1/],
    ['Bad blocks: 1200 1201 1202\n1300', /^list:1: /],
    ['1200\nG-list 1300', /^list:2: /],
    ['cyl,head,bfi\n1,1,2.05E+04', /^list:2: .*2.05E/],
    ['-5\n1300', /^list:1: the block "-5"/],
    ['1,200\n34,567', /^list:1: .*one block or several/],
    ['Got 3 defects:\n1\n2', /^list:1: this line counts 3 defects, but the file lists 2/],
    ['>> Elements in grown defect list: 2', /only the number/],
    ['Dear colleague,\nhere it is.', /holds no defect list/],
    [' \n', /is empty/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message))

  it('refuses a form that the file contradicts', () => {
    expect(() => read('CYL HD BFI\n1 1 1', 'sector')).toThrow('lists bytes from index, not sectors')
    expect(() => read('12:3:40', 'block')).toThrow('not a block')
  })

  it('reads a long block list on one line, and refuses one past the limit', () => {
    const list = (length) => Array.from({ length }, (_, index) => 1000 + index).join(',')
    expect(defects(list(5000))).toHaveLength(5000)
    expect(() => read('1\n'.repeat(300_001))).toThrow('limit of 300,000 lines')
    expect(() => read(list(131_071))).toThrow('limit of 131,070 defects')
  })
})

describe('reading raw defect data', () => {
  it.each([
    ['00 0d 00 10 00000c03 00000028 00038b00 00000011', SECTORS],
    ['00 14 00 10 00000c03 00005000 00038b00 00000011 00000000 00000000', BFI],
    ['00 08 00 08 000004b0 000004b1', BLOCKS],
    ['00 15 00 08 00000c03 ffffffff 00 0d 00 08 00038b00 ffffffff', TRACKS],
    ['00 0d 00 00', []],
    ['00 0d 00 00 00000010 00000c03 00000028 00038b00 00000011', SECTORS],
    ['00 10 00 00 00000004 000004b0 00 08 00 00 00000004 000004b1 00000000', BLOCKS],
    ['00 0d 00 00 00000000', []],
  ])('reads %s', (bytes, expected) => expect(defects(hex(bytes))).toEqual(expected))

  it.each([
    ['00 0d 00 10 00000c03 00000028', 'cut short'],
    ['00 0d 00 00 00000010 00000c03 00000028', 'counts 16 bytes, and 8 follow'],
    ['00 0d 00 06 00000c03 0000', 'entries are 8 bytes each'],
    ['00 0e 00 08 00000c03 00000028', 'format 6'],
    ['00 08 00 04 000004b0 00000000 00000007', 'past the length'],
    ['00 0d 00 08 00000c09 00000028', 'entry 1 (cylinder 12, head 9, sector 40) is outside'],
    ['00 00 00 00 00 00', 'nothing but zero bytes'],
  ])('refuses %s', (bytes, cause) => expect(() => read(hex(bytes))).toThrow(cause))

  it('reads a reply to the 12-byte command that has a generation code, and says so', () => {
    expect(read(hex('00 08 00 03 00000004 000004b0'))).toMatchObject({
      entries: [{ defect: { block: 1200 } }],
      warnings: [expect.stringContaining('READ DEFECT DATA(12)')],
    })
  })
})

describe('fuzzing', () => {
  const as = fc.constantFrom(undefined, 'block', 'sector', 'bfi')
  const readsOrRefuses = (input, form) => {
    let found
    try {
      found = defects(input, form)
    } catch (error) {
      return error instanceof InputError
    }
    return found.flatMap(Object.values).every((value) => Number.isInteger(value) && value >= -1 && value < 198_000)
  }

  it('reads or refuses any damaged listing', () => {
    const insert = fc.constantFrom(...'\n\t ,;:|"#-.0x9é('.split(''), '', 'cyl', 'block', '-1', '1e99', 'constructor')
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insert), { minLength: 1, maxLength: 6 })
    const damaged = fc.tuple(fc.constantFrom(...LISTINGS), edits).map(([[, text], changes]) =>
      changes.reduce((so, [place, cut, added]) => {
        const at = place % (so.length + 1)
        return so.slice(0, at) + added + so.slice(at + cut)
      }, text),
    )
    fc.assert(fc.property(damaged, as, readsOrRefuses), { seed: 506, numRuns: 3000 })
  })

  it('reads or refuses any bytes', () => {
    const bytes = fc.tuple(fc.nat(31), fc.nat(4), fc.uint8Array({ maxLength: 40 }), fc.boolean())
    const input = bytes.map(([flags, count, rest, headed]) =>
      headed ? Uint8Array.of(0, flags, 0, count * 4, ...rest) : rest,
    )
    fc.assert(fc.property(input, as, readsOrRefuses), { seed: 506, numRuns: 1000 })
  })
})
