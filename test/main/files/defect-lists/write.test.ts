import { describe, expect, it } from 'vitest'
import { toHex } from '../../../../src/engine/bytes.ts'
import { convertEntries, listedDefect, surfaceEntries } from '../../../../src/main/files/defect-lists/convert.ts'
import { parseDefectList } from '../../../../src/main/files/defect-lists/read-defect-list.ts'
import { defectsAsCsv, defectsAsRaw } from '../../../../src/main/files/defect-lists/write-defect-list.ts'
import { smallSurface } from '../small-surface.ts'
import { BFI, BLOCKS, SECTORS, TRACKS } from './listings.ts'

const surface = smallSurface()
const entriesOf = (defects, list?) => defects.map((defect) => ({ defect, list }))
const convert = (defects, form) => convertEntries(entriesOf(defects), form, surface).map(({ defect }) => defect)

describe('exporting a defect list', () => {
  it('writes CSV that reads back the same, whatever the mix', () => {
    const trackInBytes = { cylinder: 1, head: 1, bytesFromIndex: -1 }
    const entries = [
      ...entriesOf([...BFI, ...TRACKS, trackInBytes], 'primary'),
      ...entriesOf([...BLOCKS, ...SECTORS], 'grown'),
    ]
    expect(parseDefectList(defectsAsCsv(entries)).entries).toMatchObject(entries)
    expect(parseDefectList(defectsAsCsv([])).entries).toEqual([])
  })

  it.each([[BFI], [SECTORS], [TRACKS], [BLOCKS], [[]]])('writes raw data that reads back the same (%#)', (defects) => {
    const entries = entriesOf(defects, 'grown')
    expect(parseDefectList(defectsAsRaw(entries)).entries).toEqual(entries)
  })

  it('writes the bytes of READ DEFECT DATA', () => {
    expect(toHex(defectsAsRaw(entriesOf([TRACKS[0]], 'primary')))).toBe('0015000800000c03ffffffff')
  })

  it('refuses raw data of mixed forms, or longer than its length field allows', () => {
    expect(() => defectsAsRaw(entriesOf([...BFI, ...BLOCKS]))).toThrow('has one form')
    expect(defectsAsRaw(entriesOf(Array(8191).fill(BFI[0])))).toHaveLength(65_532)
    expect(() => defectsAsRaw(entriesOf(Array(8192).fill(BFI[0])))).toThrow('at most 8191')
  })
})

describe('converting entries', () => {
  const forms = {
    block: { block: 198 + 50 + 7 },
    sector: { cylinder: 1, head: 1, sector: 7 },
    bfi: { cylinder: 1, head: 1, bytesFromIndex: 7 * 592 },
  }

  it.each(Object.keys(forms))('gives every form as %s', (form) => {
    expect(convert(Object.values(forms), form)).toEqual(Array(3).fill(forms[form]))
  })

  it('gives a whole track as its blocks, without its spares', () => {
    expect(convert([{ cylinder: 0, head: 3, sector: -1 }], 'block')).toEqual(
      Array.from({ length: 48 }, (_, index) => ({ block: 150 + index })),
    )
  })

  it('refuses a place that has no such form', () => {
    expect(() => convert([{ cylinder: 0, head: 3, sector: 49 }], 'block')).toThrow('lies in no block')
    expect(() => convert([{ cylinder: 0, head: 0, bytesFromIndex: 29_999 }], 'sector')).toThrow('lies in no sector')
  })

  it("goes to the surface's entries and back", () => {
    const entries = surfaceEntries(entriesOf([forms.block, forms.bfi, TRACKS[0]]), surface)
    expect(entries).toEqual([forms.sector, forms.bfi, { cylinder: 12, head: 3 }])
    expect(entries.map(listedDefect)).toEqual([forms.sector, forms.bfi, TRACKS[0]])
  })
})
