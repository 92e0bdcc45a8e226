import { describe, expect, it } from 'vitest'
import { FAMILIES } from '../../../src/engine/firmware/families.ts'
import { STANDARD_COMMANDS } from '../../../src/engine/scsi/commands/index.ts'
import { STANDARD_DIAGNOSTIC_PAGES } from '../../../src/engine/scsi/diagnostic-pages.ts'
import { fieldEnd, fieldMask, flag, uint, type Layout } from '../../../src/engine/scsi/fields.ts'
import { INQUIRY_DATA, STANDARD_VPD_PAGES } from '../../../src/engine/scsi/inquiry.ts'
import { LATER_COMMANDS } from '../../../src/engine/scsi/later/commands.ts'
import { LATER_INQUIRY_DATA, LATER_VPD_PAGES } from '../../../src/engine/scsi/later/inquiry.ts'
import { LATER_MODE_PAGES } from '../../../src/engine/scsi/later/mode-pages.ts'
import { splitMessages, sdtrMessage } from '../../../src/engine/scsi/messages.ts'
import { CONTROL_PAGE, STANDARD_MODE_PAGES } from '../../../src/engine/scsi/mode-pages.ts'
import { resized, withFields } from '../../../src/engine/scsi/page-layout.ts'
import { FIXED_SENSE } from '../../../src/engine/scsi/sense.ts'
import { hex } from './decoding.ts'

const vendors = Object.values(FAMILIES).map(({ tables }) => tables)
const layouts: Layout[] = [
  ...[
    STANDARD_COMMANDS,
    LATER_COMMANDS,
    STANDARD_MODE_PAGES,
    LATER_MODE_PAGES,
    STANDARD_VPD_PAGES,
    LATER_VPD_PAGES,
  ].flat(),
  ...[INQUIRY_DATA, LATER_INQUIRY_DATA, FIXED_SENSE],
  ...vendors.flatMap(({ commands = [], modePages = [], vpdPages = [] }) => [...commands, ...modePages, ...vpdPages]),
  ...[...STANDARD_DIAGNOSTIC_PAGES, ...vendors.flatMap(({ diagnosticPages = [] }) => diagnosticPages)].flatMap(
    ({ send, receive }) => [send, receive],
  ),
]

function faultsOf({ name, length, fields }: Layout): string[] {
  const taken = new Uint8Array(length)
  return fields.flatMap((field, index) => {
    const faults = []
    if (fieldEnd(field) > length) faults.push('runs past the end')
    if (fields.findIndex(({ key }) => key === field.key) < index) faults.push('repeats a key')
    if (taken.some((mask, byte) => mask & fieldMask(field, byte))) faults.push('overlaps another')
    taken.forEach((mask, byte) => (taken[byte] = mask | fieldMask(field, byte)))
    return faults.map((fault) => `${name}: ${field.key} ${fault}`)
  })
}

describe('the wire tables', () => {
  it("give each bit to one field at most, in the standard's tables and every family's", () => {
    expect(layouts.flatMap(faultsOf)).toEqual([])
  })

  it('name only fields that exist as the length of a transfer', () => {
    const commands = [...STANDARD_COMMANDS, ...LATER_COMMANDS, ...vendors.flatMap(({ commands = [] }) => commands)]
    for (const { name, transfer, fields } of commands) {
      const named = [transfer?.field, transfer?.when].filter((key) => key !== undefined)
      expect(
        fields.map(({ key }) => key),
        name,
      ).toEqual(expect.arrayContaining(named))
    }
  })

  it('let a vendor field displace the standard fields under it', () => {
    const keys = withFields(CONTROL_PAGE, [uint('mine', 'Mine', 3, 1), flag('extra', 'Extra', 9, 0)])
    expect(keys.length).toBe(10)
    expect(keys.fields.filter(({ byte }) => byte === 3).map(({ key }) => key)).toEqual(['mine'])
  })

  it('shorten text but drop numbers when a layout is cut', () => {
    expect(resized(INQUIRY_DATA, 12).fields.at(-1)).toMatchObject({ key: 'vendor', bits: 32 })
    expect(resized(FIXED_SENSE, 5).fields.at(-1)?.key).toBe('key')
  })

  it('split messages by their own lengths', () => {
    expect(splitMessages(hex('c0 20 07 01 03 01 19 0f 01 03'))).toEqual([
      hex('c0'),
      hex('20 07'),
      sdtrMessage(25, 15),
      hex('01 03'),
    ])
  })
})
