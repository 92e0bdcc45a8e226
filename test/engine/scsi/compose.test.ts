import { describe, expect, it } from 'vitest'
import { Bench } from '../../../src/engine/bench.ts'
import { dialectOf } from '../../../src/engine/profile/dialect.ts'
import { buildCdb, withTransferLength } from '../../../src/engine/scsi/build-cdb.ts'
import { assembleForm, dataOutForms } from '../../../src/engine/scsi/data-forms.ts'
import { pack } from '../../../src/engine/scsi/fields.ts'
import { STATUS } from '../../../src/engine/scsi/status.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { hex } from './decoding.ts'

const profile = builtInCatalogue().get('generic')
const dialect = dialectOf(profile)

describe('building a CDB', () => {
  it('places named fields', () => {
    expect(buildCdb('read(10)', { lba: 0x01020304, blocks: 8, fua: true })).toEqual(
      hex('28 08 01 02 03 04 00 00 08 00'),
    )
    expect(buildCdb('READ(10)', { relAdr: true, lba: -2 })).toEqual(hex('28 01 ff ff ff fe 00*4'))
  })

  it('refuses what does not exist or fit', () => {
    expect(() => buildCdb('INQUIRI')).toThrow('did you mean INQUIRY?')
    expect(() => buildCdb('READ(6)', { fua: 1 })).toThrow('READ(6) has no field "fua"')
    expect(() => buildCdb('READ(6)', { lba: 2 ** 21 })).toThrow('from 0 to 2097151')
    expect(() => withTransferLength(buildCdb('MODE SELECT(6)'), 256)).toThrow('from 0 to 255')
  })
})

describe('DATA OUT forms', () => {
  it('make a MODE SELECT that the drive takes', () => {
    const bench = new Bench()
    const drive = bench.attach({ profile })
    bench.startReady()
    const cdb = buildCdb('MODE SELECT(6)', { pf: 1 })
    const [form] = dataOutForms(cdb, dialect, {
      blockSize: 512,
      modePages: drive.modeViews(7).map(({ current }) => current),
    })
    const filled = form.parts.map(({ layout, initial }) => [
      layout.name === 'Caching' ? pack(layout, { wce: 1 }, initial) : initial,
    ])
    const out = assembleForm(form, filled)

    expect(out.subarray(0, 12)).toEqual(hex('00 00 00 08 00*6 02 00'))
    expect(bench.send({ target: drive.id, cdb: withTransferLength(cdb, out.length), out }).status).toBe(STATUS.good)
    expect(drive.modes.value(7, 0x08, 'wce')).toBe(1)
  })

  it("count a defect list, in the CDB's format", () => {
    const [form] = dataOutForms(buildCdb('FORMAT UNIT', { fmtData: 1, defectListFormat: 5 }), dialect)
    const [header, entry] = form.parts
    const defects = [1, 2].map((sector) => pack(entry.layout, { cylinder: 9, sector }))
    expect(assembleForm(form, [[header.initial], defects])).toEqual(
      hex('00 00 00 10 00 00 09 00*4 01 00 00 09 00*4 02'),
    )
  })

  it('offer the translate page in each address format', () => {
    const form = dataOutForms(buildCdb('SEND DIAGNOSTIC'), dialect).find(
      ({ name }) => name === 'Translate address: block',
    )
    const [{ layout, initial }] = form?.parts ?? []
    expect(pack(layout, { block: 7 }, initial)).toEqual(hex('40 00 00 0a 00 05 00 00 00 07 00*4'))
  })

  it('do not exist for plain data or none', () => {
    for (const name of ['WRITE(10)', 'FORMAT UNIT', 'INQUIRY'])
      expect(dataOutForms(buildCdb(name), dialect)).toEqual([])
  })
})
