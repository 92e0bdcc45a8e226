import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Bench } from '../../../../src/engine/bench.ts'
import { provenanceOf } from '../../../../src/engine/profile/listing.ts'
import { buildCdb } from '../../../../src/engine/scsi/build-cdb.ts'
import { compareWithProfile, Probe } from '../../../../src/main/files/profiles/answers.ts'
import { cloneDrive } from '../../../../src/main/files/profiles/clone.ts'
import { compareProfiles } from '../../../../src/main/files/profiles/compare.ts'
import { MAX_FITTED_BLOCKS } from '../../../../src/main/files/profiles/fit-geometry.ts'
import { builtInCatalogue } from '../../../../src/main/resources.ts'
import { hex } from '../../../engine/scsi/decoding.ts'
import { DEMO } from './demo-drive.ts'

const catalogue = builtInCatalogue()

function clone(texts: Partial<typeof DEMO>, options = {}) {
  const dump = (name: keyof typeof DEMO) =>
    texts[name] === undefined ? undefined : { bytes: hex(texts[name]), file: name }
  const vpd = dump('vpd')
  const inquiry = dump('inquiry') ?? { bytes: hex(DEMO.inquiry) }
  const dumps = {
    inquiry,
    vpd: vpd && [vpd],
    modes: dump('modes'),
    changeable: dump('changeable'),
    capacity: dump('capacity'),
  }
  return cloneDrive(catalogue, dumps, options)
}

describe('a cloned drive', () => {
  const { profile, text } = clone(DEMO)

  it('returns the bytes of the dumps', () => {
    const probe = new Probe(catalogue.load({ text }))
    expect(probe.ask('INQUIRY')).toEqual(hex(DEMO.inquiry))
    expect([0x00, 0x80, 0xc0].flatMap((pageCode) => [...(probe.ask('INQUIRY', { evpd: 1, pageCode }) ?? [])])).toEqual([
      ...hex(DEMO.vpd),
    ])
    expect(probe.modePages('MODE SENSE(10)')).toEqual(hex(DEMO.modes))
    expect(probe.ask('MODE SENSE(6)', { pageControl: 1, pageCode: 0x37, dbd: 1 })?.subarray(4)).toEqual(
      hex('b7 02 01 00'),
    )
    expect(probe.ask('READ CAPACITY')).toEqual(hex(DEMO.capacity))
  })

  it('has what was dumped marked observed, and the rest assumed', () => {
    const observed = [
      'identity.inquiry',
      'identity.vpd.80',
      'modePages.37.changeable',
      'geometry.blocks',
      'geometry.heads',
      'timing.rpm',
    ]
    const assumed = ['modePages.0a.changeable', 'geometry.zones.0.sectorsPerTrack', 'timing.seek.fullMs']
    expect(observed.filter((path) => provenanceOf(profile, path)?.source !== 'observed')).toEqual([])
    expect(assumed.filter((path) => provenanceOf(profile, path)?.source !== 'assumed')).toEqual([])
    expect(profile).toMatchObject({
      id: 'acme-demo100',
      identity: { revision: '0405', serial: '1e3' },
      timing: { rpm: 4500 },
    })
  })

  it('keeps data in its last block', () => {
    const bench = new Bench()
    const { id: target } = bench.attach({ profile })
    bench.startReady()
    const last = { lba: 200_002, blocks: 1 }
    bench.send({ target, cdb: buildCdb('WRITE(10)', last), out: hex('a5*520') })
    expect(bench.send({ target, cdb: buildCdb('READ(10)', last) }).data).toEqual(hex('a5*520'))
  })

  it('has exactly any capacity up to the limit', () => {
    const blocks = fc.oneof(fc.integer({ min: 1, max: 100_000 }), fc.integer({ min: 1, max: MAX_FITTED_BLOCKS }))
    fc.assert(
      fc.property(blocks, (count) => {
        const capacity = `${(count - 1).toString(16).padStart(8, '0').replace(/../g, '$& ')}00 00 02 00`
        expect(new Probe(clone({ capacity, modes: DEMO.modes }).profile).ask('READ CAPACITY')).toEqual(hex(capacity))
      }),
      { numRuns: 12, examples: [[1], [MAX_FITTED_BLOCKS]] },
    )
  })

  it('takes the masks from pages that come a second time', () => {
    const { modePages } = clone({ modes: '81 02 c0 08  81 02 ff 00  81 02 00 00' }).profile
    expect(modePages).toMatchObject({ '01': { default: 'c0 08', changeable: 'ff 00' } })
  })

  it('says when the capacity is only a guess', () => {
    const { profile: guessed, notes } = clone({})
    expect(notes).toEqual([expect.stringContaining('No dump gives the capacity')])
    expect(provenanceOf(guessed, 'geometry.blocks')?.source).toBe('assumed')
  })

  it.each([
    [{ inquiry: DEMO.vpd }, 'inquiry: this is a VPD page'],
    [{ inquiry: DEMO.inquiry.replace('00', '05') }, 'its type is CD-ROM'],
    [{ vpd: '00 80 00 08 31' }, 'vpd: VPD page 80h announces 12 bytes'],
    [{ modes: '0f 00 00 00 08 0a 04' }, 'modes: the dump ends inside mode page 08h'],
    [{ modes: DEMO.modes, changeable: '81 02 ff ff' }, 'changeable: the mask of mode page 01h has 4 bytes'],
    [{ capacity: '00 01 02' }, 'capacity: READ CAPACITY data has 8 or 32 bytes'],
    [{ capacity: 'ff*4 00 00 02 00' }, 'over the limit'],
    [{ capacity: '00 00 ff ff 00 00 00 00' }, 'geometry.sectorSize'],
  ])('is refused for %o', (texts, cause) => {
    expect(() => clone(texts)).toThrow(cause)
  })

  it("is refused a family's firmware if the capacity is not that model's", () => {
    expect(() => clone(DEMO, { base: 'hp-c3010' })).toThrow('but hp-c3010 has 3,912,172 blocks')
  })

  it.each(catalogue.ids)('answers as the %s that it was cloned from', (model) => {
    const original = new Probe(catalogue.get(model))
    const answers = (probe: Probe) => [
      probe.ask('INQUIRY'),
      probe.modePages('MODE SENSE(6)'),
      probe.ask('READ CAPACITY'),
    ]
    const [inquiry, modes, capacity] = answers(original).map((bytes) => ({ bytes: bytes ?? hex('') }))
    expect(answers(new Probe(cloneDrive(catalogue, { inquiry, modes, capacity }).profile))).toEqual(answers(original))
  })
})

describe('comparing', () => {
  it('finds where a dump differs from what a profile answers', () => {
    const { profile } = clone(DEMO)
    expect(compareWithProfile('mode', hex(DEMO.modes), profile)).toEqual([])
    expect(compareWithProfile('inquiry', hex(DEMO.vpd), profile)).toEqual([])
    expect(compareWithProfile('mode', hex('81 06 c0 08 10 00 00 00'), profile)).toEqual([
      { where: 'Read-write error recovery (page 01h)', field: 'Read retry count', left: '8', right: '11 (0Bh)' },
    ])
  })

  it('names the fields in which two profiles differ', () => {
    const text = `extends: generic
timing: { rpm: 7200 }
commands: { WRITE SAME: null }
modePages: { "08": { default: 04 00 ff ff 00 00 ff*4, changeable: 05 00 } }`
    expect(compareProfiles(catalogue.get('generic'), catalogue.load({ text }))).toEqual([
      { where: 'commands.WRITE SAME', left: 'present' },
      { where: 'modePages.08.default', field: 'WCE', left: '0', right: '1' },
      { where: 'timing.rpm', left: '5400', right: '7200' },
    ])
  })
})

describe('VPD pages without the standard header', () => {
  const real = new Probe(catalogue.get('hp-c3010'))
  const pagesOf = (probe: Probe) =>
    [0x00, 0x80, 0xe0].map((pageCode) => probe.ask('INQUIRY', { evpd: 1, pageCode }) ?? hex(''))
  const vpd = pagesOf(real).map((bytes) => ({ bytes }))

  it("are cloned with the vendor's tables", () => {
    const { profile } = cloneDrive(catalogue, { inquiry: { bytes: real.ask('INQUIRY') ?? hex('') }, vpd })
    expect(pagesOf(new Probe(profile))).toEqual(pagesOf(real))
  })

  it('are refused if no tables split them', () => {
    expect(() => cloneDrive(catalogue, { inquiry: { bytes: hex(DEMO.inquiry) }, vpd })).toThrow(
      'lacks the standard header',
    )
  })
})
