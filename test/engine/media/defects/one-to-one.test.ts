import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { describeSurface } from '../../../../src/engine/media/defects/describe.ts'
import { CE_BASE, Run } from '../../../../src/engine/media/layout/types.ts'
import { MemoryMedium } from '../../../../src/engine/media/memory-medium.ts'
import { Surface } from '../../../../src/engine/media/surface.ts'
import { filled, format, reshaped } from '../surfaces.ts'

const zones = (extra: object = {}) => [
  { cylinders: 4, sectorsPerTrack: 9, reservedTracks: 1, ...extra },
  { cylinders: 4, sectorsPerTrack: 6, ...extra },
]

const SCHEMES = {
  'quantum-xp32151s': { heads: 2, zones: zones(), spares: { sectors: 2 }, blocks: 90 },
  'hp-c3007': { heads: 2, zones: zones({ spareTracks: 3 }) },
  'fujitsu-m2622s': { heads: 2, zones: zones() },
  'maxtor-xt-3170': { heads: 3, zones: [{ cylinders: 5, sectorsPerTrack: 9 }] },
}

const step = fc.record({
  kind: fc.constantFrom('write', 'fill', 'reassign', 'reassign', 'reassign', 'reassign', 'damage', 'list', 'format'),
  where: fc.nat(),
  byte: fc.integer({ min: 1, max: 255 }),
  certify: fc.boolean(),
  parameters: fc.record(
    {
      sectorSize: fc.constantFrom(256, 512),
      sparesPer: fc.constantFrom('track', 'cylinder'),
      spareSectors: fc.nat(3),
      heads: fc.integer({ min: 1, max: 3 }),
      cylinders: fc.integer({ min: 3, max: 8 }),
      blockCount: fc.constantFrom(0, 0, 25),
    },
    { requiredKeys: [] },
  ),
})

function allBlocks(surface: Surface) {
  const range = (first: number) => Array.from({ length: surface.spaceEnd(first) - first }, (_, block) => first + block)
  return [...range(0), ...(surface.map.ceSectors > 0 ? range(CE_BASE) : [])]
}

/** Every way in which the map or the data is not as it should be. */
function flaws(surface: Surface, written: Map<number, number>) {
  const found: string[] = []
  const holders = new Map<number, number>()
  for (const block of allBlocks(surface)) {
    const place = surface.placeOfBlock(block)
    const run = surface.run(block, surface.spaceEnd(block) - block, new Run())
    const last = surface.placeOfBlock(block + run.sectors - 1)
    if (holders.has(place.index)) found.push(`${block} shares its sector`)
    if (place.mappedOut) found.push(`${block} lies on a sector that is mapped out`)
    if (surface.layout.indexOf(place) !== place.index || surface.layout.indexAt(place) !== place.index) {
      found.push(`${block} has an address that leads elsewhere`)
    }
    if (last.index !== place.index + run.sectors - 1 || last.head !== place.head) found.push(`${block} has a wrong run`)
    const data = surface.read(block, 1)
    if (data[0] !== (written.get(block) ?? 0) || data.at(-1) !== data[0]) found.push(`${block} lost its data`)
    holders.set(place.index, block)
  }
  for (let index = 0; index < surface.layout.sectors; index++) {
    if (surface.placeOf(index).block !== holders.get(index)) found.push(`sector ${index} names the wrong block`)
  }
  return found
}

describe.each(Object.entries(SCHEMES))('the sparing of the %s', (model, geometry) => {
  it('keeps the map one-to-one and the data whole through any formats, defects and reassignments', () => {
    const profile = reshaped(model, geometry)
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const medium = new MemoryMedium()
      const surface = new Surface(profile, medium)
      format(surface)
      const written = new Map<number, number>()
      for (const { kind, where, byte, certify, parameters } of steps) {
        const blocks = allBlocks(surface)
        const block = blocks[where % blocks.length]
        const count = Math.min(byte, surface.spaceEnd(block) - block)
        const anywhere = where % surface.layout.sectors
        const { revision } = surface
        if (kind === 'write') surface.write(block, filled(count * surface.blockSize, byte))
        if (kind === 'fill') surface.fill(block, count, filled(surface.blockSize, byte))
        if (kind === 'write' || kind === 'fill') for (let at = 0; at < count; at++) written.set(block + at, byte)
        if (kind === 'reassign') {
          const before = surface.placeOfBlock(block).index
          const { failure } = surface.reallocate(block)
          expect(surface.placeOf(before).mappedOut).toBe(failure === undefined)
        }
        if (kind === 'damage') {
          const { cylinder, head, sector } = surface.placeOf(anywhere)
          surface.inject({ kind: certify ? 'ecc-correctable' : 'unrecoverable', at: { cylinder, head, sector } })
        }
        if (kind === 'list' || kind === 'format') {
          const { cylinder, head } = surface.placeOf(anywhere)
          const added = byte % 4 === 0 ? { cylinder, head } : surface.defectAt(anywhere)
          const options = { certify, grown: kind === 'list' ? [...surface.grown, added] : [] }
          const failure = format(surface, kind === 'format' ? parameters : {}, options)
          if (surface.revision !== revision) written.clear()
          if (certify && !failure) {
            expect(describeSurface(surface).damage.filter((flaw) => flaw.block !== undefined)).toEqual([])
          }
        }
        expect(flaws(surface, written)).toEqual([])
      }
      const reloaded = new Surface(profile, medium)
      expect(flaws(reloaded, written)).toEqual([])
      expect({ ...describeSurface(reloaded), revision: 0 }).toEqual({ ...describeSurface(surface), revision: 0 })
    })
    fc.assert(property, { numRuns: 25 })
  })
})
