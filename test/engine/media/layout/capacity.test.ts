import { describe, expect, it } from 'vitest'
import { describeSurface } from '../../../../src/engine/media/defects/describe.ts'
import { CE_BASE, Run } from '../../../../src/engine/media/layout/types.ts'
import { geometrySchema } from '../../../../src/engine/profile/medium-schema.ts'
import { addressOf, format, surfaceOf } from '../surfaces.ts'

const CAPACITIES = {
  'quantum-xp34301s': { 512: 8_410_200 },
  'quantum-xp32151s': { 512: 4_205_100 },
  'hp-c3007': { 512: 2_676_628 },
  'hp-c3009': { 512: 3_500_324 },
  'hp-c3010': { 512: 3_912_172, 744: (1501 * 19 - 4) * 69 + 377 * 19 * (64 + 55) },
  'fujitsu-m2622s': { 256: 1_130_311, 512: 644_868, 1024: 338_506 },
  'fujitsu-m2623s': { 256: 1_454_481, 512: 830_340, 1024: 436_446 },
  'fujitsu-m2624s': { 256: 1_778_651, 512: 1_015_812, 1024: 534_386 },
  'maxtor-xt-3170': { 256: 504_196, 512: 283_916, 1024: 151_748, 2048: 74_650 },
  'maxtor-xt-3280': { 256: 842_020, 512: 474_860, 1024: 254_564, 2048: 126_058 },
  'maxtor-xt-3380': { 256: 1_080_674, 512: 621_724, 1024: 327_996, 2048: 162_774 },
}

describe('capacity', () => {
  it.each(Object.entries(CAPACITIES))('of the %s is exact at each sector size', (model, capacities) => {
    const surface = surfaceOf(model)
    expect(surface.blocks).toBe(capacities[512])
    for (const [size, blocks] of Object.entries(capacities)) {
      format(surface, { sectorSize: Number(size) })
      expect([surface.blockSize, surface.blocks]).toEqual([Number(size), blocks])
    }
  })

  it.each([
    ['hp-c3010', 180, 744],
    ['fujitsu-m2622s', 256, 4096],
  ])('of the %s never grows with the sector size, from %i to %i bytes', (model, from, to) => {
    const surface = surfaceOf(model)
    let previous = Infinity
    for (let sectorSize = from; sectorSize <= to; sectorSize += 2) {
      format(surface, { sectorSize })
      expect(surface.sectorSize).toBe(sectorSize)
      expect(surface.blocks).toBeLessThanOrEqual(previous)
      previous = surface.blocks
    }
  })

  it('follows a block count, which decides the cylinders', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    format(surface, { blockCount: 1000 })
    expect([surface.blocks, surface.parameters.cylinders]).toEqual([1000, 4])
    expect(surface.placeOf(surface.placeOfBlock(999).index + 1)).toMatchObject({ area: 'data', block: undefined })
  })
})

describe('layout', () => {
  it("starts each of the HP C3010's zones where its manual does", () => {
    const surface = surfaceOf('hp-c3010')
    const starts = [0, 2_737_440, 3_367_784].map((block) => surface.placeOfBlock(block))
    expect(starts.map(({ cylinder, head, logicalSector }) => [cylinder, head, logicalSector])).toEqual([
      [1, 4, 0],
      [1552, 0, 0],
      [1939, 0, 0],
    ])
    expect(describeSurface(surface).areas.slice(0, 3)).toEqual([
      { kind: 'reserved', firstTrack: 0, tracks: 23 },
      { kind: 'data', firstTrack: 23, tracks: 1501 * 19 - 4 },
      { kind: 'spare', firstTrack: 1502 * 19, tracks: 50 * 19 },
    ])
  })

  it('skews each track, and each cylinder by more', () => {
    const surface = surfaceOf('hp-c3010')
    const slot = (track: number) => surface.run(track * 96, 96, new Run()).slot
    expect([(slot(1) - slot(0) + 96) % 96, (slot(15) - slot(14) + 96) % 96]).toEqual([14, 31])
  })

  it('puts the CE space on the cylinder after the alternates', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    expect(addressOf(surface, CE_BASE)).toEqual([1429, 0, 0])
    expect(surface.spaceEnd(CE_BASE)).toBe(CE_BASE + 7 * 56 - 3)
    expect(() => surface.requireRange(surface.blocks, 1)).toThrow()
  })

  it('builds large blocks from sectors without moving the data', () => {
    const surface = surfaceOf('hp-c3007')
    const data = Uint8Array.from({ length: 2048 }, (_, at) => at % 251)
    surface.write(4, data)
    surface.select(surface.parameters, 2048)
    expect([surface.blocks, surface.read(1, 1)]).toEqual([2_676_628 / 4, data])
  })
})

describe('a geometry', () => {
  const zone = { cylinders: 10, sectorsPerTrack: 17 }

  it.each([
    [{ zones: [{ ...zone, reservedCylinders: 10 }] }, 'no track left'],
    [{ zones: [{ ...zone, trackBytes: 8000 }] }, 'too small'],
    [{ zones: [{ ...zone, spareTracks: 1 }] }, 'spares.per: zone'],
    [{ spares: { per: 'track', sectors: 17 } }, 'no room'],
    [{ spares: { alternateCylinders: 10 } }, 'no room'],
    [{ blocks: 341 }, 'more than the zones hold (340)'],
    [{ heads: 255, zones: [{ cylinders: 65_535, sectorsPerTrack: 4096 }] }, 'fewer than'],
  ])('is refused with %j', (change, message) => {
    const parsed = geometrySchema.safeParse({ heads: 2, zones: [zone], ...change })
    expect(parsed.error?.issues[0].message).toContain(message)
  })
})
