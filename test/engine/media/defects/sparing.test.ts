import { describe, expect, it } from 'vitest'
import { toDefect } from '../../../../src/engine/media/defects/defect.ts'
import { describeSurface } from '../../../../src/engine/media/defects/describe.ts'
import { factoryEdit, seededDefects } from '../../../../src/engine/media/defects/factory.ts'
import { Run } from '../../../../src/engine/media/layout/types.ts'
import { addressOf, filled, format, reshaped, surfaceOf } from '../surfaces.ts'

const onTrack = (cylinder: number, sectors: number) =>
  Array.from({ length: sectors }, (_, sector) => ({ cylinder, head: 0, sector }))

describe('spares in each cylinder', () => {
  it('take slips, and lend to the nearest cylinder that has run out', () => {
    const surface = surfaceOf('quantum-xp32151s', [...onTrack(3, 6), ...onTrack(4, 5)])
    const first = 3 * 1175
    expect(addressOf(surface, first)).toEqual([2, 9, 113])
    expect(addressOf(surface, first + 1)).toEqual([3, 0, 6])
    expect(addressOf(surface, first + 1174)).toEqual([3, 9, 117])
  })

  it('overflow to the alternate cylinder on a drive that does not borrow', () => {
    const surface = surfaceOf('fujitsu-m2622s', onTrack(0, 4))
    expect([addressOf(surface, 0), addressOf(surface, 1)]).toEqual([
      [1428, 0, 0],
      [0, 0, 4],
    ])
  })

  it('replace a grown defect until the next format slips it', () => {
    const surface = surfaceOf('quantum-xp32151s')
    surface.reallocate(10)
    expect([addressOf(surface, 10), addressOf(surface, 11)]).toEqual([
      [0, 9, 113],
      [0, 0, 11],
    ])
    format(surface)
    expect(addressOf(surface, 10)).toEqual([0, 0, 11])
  })

  it('run out, and the block stays where it is', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    for (let spare = 0; spare < 2 + 2 * 26; spare++) expect(surface.reallocate(5)).toEqual({})
    const before = addressOf(surface, 5)
    expect(surface.reallocate(5)).toEqual({ failure: 'no-spare' })
    expect([addressOf(surface, 5), surface.grown.size]).toEqual([before, 54])
  })

  it('are limited by the defect table, in which a relocation counts twice', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    let moved = 0
    while (!surface.reallocate(moved * 300).failure) moved++
    expect([moved, surface.reallocate(1).failure]).toEqual([1328, 'defect-table-full'])
  })

  it('are verified before they are used', () => {
    const surface = surfaceOf('quantum-xp32151s')
    for (const sector of [113, 114, 115])
      surface.inject({ kind: 'unrecoverable', at: { cylinder: 0, head: 9, sector } })
    expect([surface.reallocate(0), surface.reallocate(0)]).toEqual([{ failure: 'spare-failed' }, {}])
    expect(addressOf(surface, 0)).toEqual([0, 9, 116])
  })
})

describe('spares on each track', () => {
  it('take a grown defect by slipping the rest of the track, with its data', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    format(surface, { sparesPer: 'track', spareSectors: 1 })
    const data = Uint8Array.from({ length: 25 * 512 }, (_, at) => at >> 9)
    surface.write(0, data)
    surface.reallocate(3)
    expect([2, 3, 24].map((block) => addressOf(surface, block)[2])).toEqual([2, 4, 25])
    expect(surface.read(0, 25)).toEqual(data)
  })
})

describe('spare tracks', () => {
  it('take a whole bad track in one run', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    format(surface, {}, { grown: [toDefect(surface.layout, { cylinder: 0, head: 1 })] })
    expect(surface.run(26, 100, new Run())).toMatchObject({ cylinder: 1223, head: 7, sectors: 26, relocated: true })
  })

  it('slip at a format, within the zone only', () => {
    const surface = surfaceOf('hp-c3010', [{ cylinder: 1, head: 4, sector: 50 }])
    expect(surface.placeOfBlock(0)).toMatchObject({ cylinder: 1, head: 5 })
    expect(surface.placeOfBlock(2_737_439)).toMatchObject({ cylinder: 1502, head: 0 })
    expect(surface.placeOfBlock(2_737_440)).toMatchObject({ cylinder: 1552, head: 0 })
  })

  it('are borrowed from zones further out, never from those further in', () => {
    const zones = [8, 6].map((sectorsPerTrack) => ({ cylinders: 3, sectorsPerTrack, spareTracks: 1 }))
    const [inner, outer] = [0, 1].map(() => surfaceOf(reshaped('hp-c3010', { heads: 1, zones })))
    expect([inner.reallocate(16), inner.reallocate(22)]).toEqual([{}, {}])
    expect([inner.placeOfBlock(16).cylinder, inner.placeOfBlock(27).cylinder]).toEqual([5, 2])
    expect([outer.reallocate(0), outer.reallocate(8)]).toEqual([{}, { failure: 'no-spare' }])
  })
})

describe('certification', () => {
  it('finds damage that was made under another sector size', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    surface.inject({ kind: 'unrecoverable', lba: 5 })
    format(surface, { sectorSize: 256 })
    expect(describeSurface(surface).damage).toMatchObject([{ sector: 9, block: 9, mappedOut: false }])
    format(surface, {}, { certify: true })
    format(surface, { sectorSize: 2048 })
    expect(describeSurface(surface).damage).toMatchObject([{ sector: 1, block: undefined, mappedOut: true }])
  })

  it('that runs out of spares leaves the rest of the blocks where they are', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    format(surface, { spareSectors: 1, alternateTracks: 0 })
    for (const lba of [5, 6]) surface.inject({ kind: 'unrecoverable', lba })
    expect(format(surface, {}, { certify: true })).toBe('no-spare')
    expect(surface.placeOfBlock(6)).toMatchObject({ sector: 6, block: 6, mappedOut: false })
  })

  it('relocates without slipping on a drive that says so', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    surface.inject({ kind: 'ecc-correctable', lba: 5 })
    format(surface, {}, { certify: true })
    expect([addressOf(surface, 5), addressOf(surface, 6)]).toEqual([
      [0, 6, 67],
      [0, 0, 6],
    ])
  })
})

describe('the factory', () => {
  it('seeds defects that are real and mapped out', () => {
    const { profile, blocks } = surfaceOf('hp-c3007')
    const defects = seededDefects(profile, 7)
    expect(seededDefects(profile, 7)).toEqual(defects)
    expect(seededDefects(profile, 8)).not.toEqual(defects)
    const view = describeSurface(surfaceOf(profile, defects))
    expect([view.blocks, view.primary.length, view.damage.length]).toEqual([blocks, defects.length, defects.length])
    expect(view.damage.filter((flaw) => flaw.block !== undefined)).toEqual([])
  })

  it('keeps the data when only the damage is edited, and everything when an edit is refused', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    surface.write(0, filled(512, 9))
    factoryEdit(surface, { damage: [{ cylinder: 1, head: 0, sector: 0, fault: { kind: 'id-field' } }] })
    const before = describeSurface(surface)
    expect(() => factoryEdit(surface, { damage: [], primary: [{ cylinder: 0, head: 9 }] })).toThrow('Head 9')
    const tracks = [0, 1, 2].map((head) => ({ cylinder: 0, head }))
    expect(() => factoryEdit(surface, { damage: [], grown: tracks })).toThrow('not enough spares')
    expect([describeSurface(surface), surface.read(0, 1)]).toEqual([before, filled(512, 9)])
  })

  it('takes its own description back unchanged', () => {
    const surface = surfaceOf('fujitsu-m2622s', [{ cylinder: 5, head: 2, sector: 7 }])
    const before = [...surface.primary]
    factoryEdit(surface, { primary: describeSurface(surface).primary })
    expect([...surface.primary]).toEqual(before)
  })
})
