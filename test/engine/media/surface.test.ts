import { describe, expect, it } from 'vitest'
import { InputError } from '../../../src/engine/errors.ts'
import { CE_BASE } from '../../../src/engine/media/layout/types.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { Surface } from '../../../src/engine/media/surface.ts'
import { filled, format, surfaceOf } from './surfaces.ts'

function onMedium(model: string) {
  const { profile } = surfaceOf(model)
  const medium = new MemoryMedium()
  return { medium, surface: new Surface(profile, medium), reload: () => new Surface(profile, medium) }
}

const stamped = (block: number) => {
  const data = filled(512, 0xa5)
  new DataView(data.buffer).setUint32(0, block)
  return data
}

describe('a pattern over many blocks', () => {
  it('takes no room on the medium, and gives way to later writes, moves and patterns', () => {
    const { medium, surface, reload } = onMedium('quantum-xp34301s')
    surface.write(77, filled(512, 1))
    surface.fill(0, surface.blocks, filled(512, 0xa5), 'block')
    expect(medium.extents()).toEqual([])
    surface.write(5000, filled(512, 2))
    surface.write(6500, filled(512, 2))
    surface.reallocate(5001)
    surface.fill(6000, 1000, filled(512, 3))
    surface.fill(8000, 1000, filled(512, 0))
    const blocks = [77, 5000, 5001, 5999, 6500, 7000, 8500, 8_410_199].map((block) => reload().read(block, 1))
    expect(blocks).toEqual([
      stamped(77),
      filled(512, 2),
      stamped(5001),
      stamped(5999),
      filled(512, 3),
      stamped(7000),
      filled(512, 0),
      stamped(8_410_199),
    ])
  })

  it('leaves the CE space alone', () => {
    const surface = surfaceOf('fujitsu-m2622s')
    surface.write(CE_BASE, filled(512, 1))
    surface.write(9, filled(512, 1))
    surface.fill(0, surface.blocks, filled(512, 2))
    const bytes = [9, CE_BASE, CE_BASE + 1].map((block) => surface.read(block, 1)[511])
    expect(bytes).toEqual([2, 1, 0x5b])
  })
})

describe('a damaged sector', () => {
  const outcomes = (surface: Surface, block: number, attempts = [0]) =>
    attempts.map((attempt) => surface.readSuspect(surface.placeOfBlock(block).index, attempt).outcome)

  it.each(['quantum-xp32151s', 'hp-c3007', 'fujitsu-m2622s', 'maxtor-xt-3170'])(
    'reads as its fault says: %s',
    (model) => {
      const surface = surfaceOf(model)
      surface.inject({ kind: 'unrecoverable', lba: 1 })
      surface.inject({ kind: 'ecc-correctable', lba: 2 })
      surface.inject({ kind: 'ecc-correctable', lba: 2 })
      surface.inject({ kind: 'retry-recoverable', lba: 3, failures: 2 })
      surface.inject({ kind: 'id-field', lba: 4 })
      surface.write(0, filled(5 * 512, 0x3c))
      const { index } = surface.placeOfBlock(0)
      expect([surface.nextSuspect(index, 1), surface.nextSuspect(index, 9)]).toEqual([-1, index + 1])
      expect([1, 2, 4].flatMap((block) => outcomes(surface, block, [200]))).toEqual([
        'uncorrectable',
        'correctable',
        'id-field',
      ])
      expect(outcomes(surface, 3, [0, 1, 2])).toEqual(['uncorrectable', 'uncorrectable', 'clean'])
      const { raw, data } = surface.readSuspect(index + 2, 0)
      expect(data).toEqual(filled(512, 0x3c))
      expect(raw).not.toEqual(data)
    },
  )

  it("is corrected up to the code's span and no further", () => {
    const surface = surfaceOf('maxtor-xt-3170')
    surface.inject({ kind: 'burst', lba: 1, bit: 100, bits: 11 })
    surface.inject({ kind: 'burst', lba: 2, bit: 100, bits: 12 })
    expect([...outcomes(surface, 1), ...outcomes(surface, 2)]).toEqual(['correctable', 'uncorrectable'])
  })

  it('stays torn over a reload, until it is written again', () => {
    const { surface, reload } = onMedium('hp-c3007')
    surface.tear(8, filled(512, 0xff), 200)
    const later = reload()
    expect([outcomes(later, 8), later.read(8, 1).indexOf(0)]).toEqual([['uncorrectable'], 200])
    later.write(8, filled(512, 1))
    expect(later.nextSuspect(later.placeOfBlock(8).index, 1)).toBe(-1)
  })

  it('must be on the disk', () => {
    const surface = surfaceOf('maxtor-xt-3170')
    expect(() => surface.inject({ kind: 'unrecoverable' })).toThrow('needs either')
    expect(() => surface.inject({ kind: 'unrecoverable', lba: 283_916 })).toThrow('last block is 283915')
    expect(() => surface.inject({ kind: 'id-field', at: { cylinder: 0, head: 0, sector: 26 } })).toThrow('Sector 26')
    expect(() => surface.inject({ kind: 'burst', lba: 0, bit: 4090, bits: 7 })).toThrow('does not fit')
    expect(surface.damage.size).toBe(0)
  })
})

describe('a stored surface', () => {
  it('keeps a format that has other parameters', () => {
    const { surface, reload } = onMedium('maxtor-xt-3280')
    format(surface, { sectorSize: 1024, heads: 4, cylinders: 100 })
    expect([reload().blockSize, reload().blocks]).toEqual([1024, 398 * 14 - 200])
  })

  it.each([
    ['surface.format', { parameters: 'none' }],
    [
      'surface.defects',
      { primary: [{ cylinder: 5000, head: 0 }], grown: [], map: { bad: [], slipped: [], moved: [] } },
    ],
    ['surface.defects', { primary: [], grown: [], map: { bad: [], slipped: [], moved: [[0, 1]] } }],
    ['surface.fills', [{ block: 'xyz', stretches: [] }]],
  ])('is refused when its record %s is damaged', (key, record) => {
    const { medium, reload } = onMedium('maxtor-xt-3280')
    medium.save(key, () => record)
    expect(reload).toThrow(InputError)
  })
})
