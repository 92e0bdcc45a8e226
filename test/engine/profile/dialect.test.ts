import { describe, expect, it } from 'vitest'
import { dialectOf } from '../../../src/engine/profile/dialect.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { hex } from '../scsi/decoding.ts'

function dialectWith(yaml: string) {
  return dialectOf(builtInCatalogue().load({ text: `extends: generic\n${yaml}` }))
}

describe("a drive's dialect", () => {
  it('reserves refused fields, and reads refused and ignored ones as 0', () => {
    const read = dialectWith('commands: { READ(10): { refuses: [dpo], ignores: [fua] } }').commands.byOpcode.get(0x28)
    expect(read?.reserved).toEqual(hex('00 16 00*4 ff 00 00 fc'))
    expect(read?.parse(hex('28 19 00 00 00 05 00 00 02 01'))).toMatchObject({
      dpo: 0,
      fua: 0,
      relAdr: 1,
      lba: 5,
      blocks: 2,
      link: 1,
    })
  })

  it('takes the control byte and unchecked bits from the profile', () => {
    const { commands } = dialectWith(
      'control: { linking: false, ignoredBits: 0xc0 }\ncommands: { REZERO UNIT: { ignoredBits: 00 00 ff } }',
    )
    expect(commands.byName.get('REZERO UNIT')?.reserved).toEqual(hex('00 1f 00 ff ff 3f'))
  })

  it('cuts pages to the lengths of the profile, and has a bare layout for an unknown one', () => {
    const { modePages } = dialectWith(
      'modePages: { "01": { default: 00 08, changeable: ff ff }, "31": { default: 01 02 03 } }',
    )
    expect(modePages.get(0x01)?.fields.at(-1)?.key).toBe('readRetryCount')
    expect(modePages.get(0x31)).toMatchObject({ name: 'Page 31h', length: 5 })
  })

  it('refuses an unknown command or field', () => {
    expect(() => dialectWith('commands: { READ(99): {} }')).toThrow(
      'commands.READ(99): the generic firmware has no such command',
    )
    expect(() => dialectWith('commands: { READ(6): { refuses: [fua] } }')).toThrow('the CDB has no field "fua"')
  })
})
