import { describe, expect, it } from 'vitest'
import { shallowRef } from 'vue'
import { Bench } from '../../../src/engine/bench.ts'
import { toHex } from '../../../src/engine/bytes.ts'
import { dialectOf } from '../../../src/engine/profile/dialect.ts'
import { withVariant } from '../../../src/engine/profile/variant.ts'
import { fieldOf } from '../../../src/engine/scsi/fields.ts'
import { ERROR_RECOVERY_PAGE } from '../../../src/engine/scsi/mode-pages.ts'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { withValue } from '../../../src/renderer/kit/edit-bytes.ts'
import { useDataOut } from '../../../src/renderer/panels/command/data-out.ts'
import { firstValues } from '../../../src/renderer/panels/command/first-values.ts'
import { withMessage } from '../../../src/renderer/panels/command/messages.ts'
import { patternBytes } from '../../../src/renderer/panels/command/patterns.ts'
import { headersOf } from '../../../src/renderer/panels/jumpers/board.ts'
import { useDrafts } from '../../../src/renderer/panels/modes/drafts.ts'
import { modeSelect } from '../../../src/renderer/panels/modes/mode-select.ts'
import { pageFields } from '../../../src/renderer/panels/modes/page-fields.ts'
import { cdbFor } from '../../../src/renderer/scsi/requests.ts'

const catalogue = builtInCatalogue()

function readyDrive(model: string) {
  const bench = new Bench()
  const drive = bench.attach({ profile: catalogue.get(model), id: 0 })
  bench.startReady()
  return { bench, drive, profile: drive.profile }
}

describe.each(catalogue.ids)('on the %s', (model) => {
  it('the everyday commands succeed as they are first picked', () => {
    const { bench, drive, profile } = readyDrive(model)
    const everyday =
      /^(INQUIRY|REQUEST SENSE|MODE SENSE|LOG SENSE|READ(\(| CAPACITY| DEFECT| LONG)|SEEK|START|SEND DIAG)/
    const picked = dialectOf(profile).commands.all.filter(({ name }) => everyday.test(name))
    const refused = picked.flatMap((command) => {
      const cdb = cdbFor(profile, command.name, firstValues(command, {}, profile, drive.view().blockSize))
      const { status, reason } = bench.send({ target: 0, cdb })
      return status === 0 ? [] : `${command.name}: ${reason?.text}`
    })
    expect(picked.length).toBeGreaterThan(6)
    expect(refused).toEqual([])
  })

  it('takes back its error recovery page from the mode page editor', () => {
    const { bench, drive, profile } = readyDrive(model)
    const current = () => drive.modeViews(7).filter(({ code }) => code === ERROR_RECOVERY_PAGE.code)[0].current
    const edited = withValue(current(), fieldOf(ERROR_RECOVERY_PAGE, 'per'), 1)
    const { reason } = bench.send({
      target: 0,
      ...modeSelect(profile, { pages: [edited], blockLength: undefined, save: false }),
    })
    expect(reason).toBeNull()
    expect(current()).toEqual(edited)
  })

  it('every jumper of every board is drawn once', () => {
    for (const variant of Object.keys(catalogue.get(model).variants)) {
      const drive = new Bench().attach({ profile: catalogue.get(model), variant })
      const drawn = headersOf(drive.profile, drive.view()).flatMap(({ positions }) =>
        positions.flatMap((jumper) => jumper?.name ?? []),
      )
      expect(drawn.sort()).toEqual(
        drive
          .view()
          .jumpers.map(({ name }) => name)
          .sort(),
      )
    }
  })
})

describe('MESSAGE OUT', () => {
  const edit = (messages: string, kind: 'identify' | 'tag' | 'sdtr', message?: string) =>
    toHex(withMessage(parseBytes(messages), kind, message === undefined ? undefined : parseBytes(message)), ' ')

  it('puts a new message in its usual place', () => {
    expect(edit('c0 01 03 01 19 08', 'tag', '20 05')).toBe('c0 20 05 01 03 01 19 08')
    expect(edit('06', 'identify', '80')).toBe('80 06')
  })

  it('leaves an order that the user typed', () => {
    expect(edit('20 05 c0', 'identify', '81')).toBe('20 05 81')
    expect(edit('c0 01 03 01 19 08 06', 'sdtr')).toBe('c0 06')
  })
})

describe('DATA OUT', () => {
  const dialect = dialectOf(withVariant(catalogue.get('generic')))
  const dataFor = (cdb: string) =>
    useDataOut(shallowRef({ cdb: parseBytes(cdb), dialect, blockSize: 512, modePages: [] }))

  it('repeats a pattern to any length, and stamps each block with its address', () => {
    const unit = parseBytes('01 02 03')
    expect(toHex(patternBytes({ kind: 'repeat', unit, seed: 0 }, 7, 0, 512))).toBe('01020301020301')
    expect(toHex(patternBytes({ kind: 'address', unit, seed: 0 }, 16, 0x1ff, 8))).toBe(
      '000001ff000001ff0000020000000200',
    )
  })

  it('is as long as the CDB says, where 0 blocks means 256', () => {
    expect(dataFor('0a 00 00 00 00 00').bytes()).toHaveLength(256 * 512)
  })

  it('counts the entries of a list, and begins a format with none', () => {
    const reassign = dataFor('07 00 00 00 00 00')
    reassign.fill(1, [parseBytes('00 00 00 05'), parseBytes('00 00 01 00')])
    expect(toHex(reassign.bytes(), ' ')).toBe('00 00 00 08 00 00 00 05 00 00 01 00')
    expect(toHex(dataFor('04 10 00 00 00 00').bytes(), ' ')).toBe('00 00 00 00')
  })
})

describe('the mode page editor', () => {
  const pageWith = (current: string, changeable = '00*4') => {
    const bytes = parseBytes(current)
    return { code: 1, savable: true, current: bytes, saved: bytes, default: bytes, changeable: parseBytes(changeable) }
  }

  it('gives a field to bits that have no name but can be changed', () => {
    const layout = {
      ...ERROR_RECOVERY_PAGE,
      fields: ERROR_RECOVERY_PAGE.fields.filter(({ byte, key }) => byte < 2 || key === 'per'),
    }
    const names = pageFields(layout, pageWith('01 02 00 00', '01 02 80 ff')).map(({ name }) => name)
    expect(names).toEqual(['Byte 2, bits 7–3', 'PER', 'Byte 3'])
  })

  it('keeps an unsent edit on top of values that change meanwhile', () => {
    const pages = shallowRef([pageWith('01 02 00 08')])
    const drafts = useDrafts(shallowRef('drive'), pages)
    drafts.setDraft(pages.value[0], parseBytes('01 02 04 08'))
    pages.value = [pageWith('01 02 80 03')]
    expect(toHex(drafts.draftOf(pages.value[0]), ' ')).toBe('01 02 84 03')
  })
})
