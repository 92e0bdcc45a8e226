import { describe, expect, it } from 'vitest'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { Surface } from '../../../src/engine/media/surface.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { sectorAfterKey, sectorUnder } from '../../../src/renderer/panels/defects/map/navigation.ts'
import { project, VIEWS } from '../../../src/renderer/panels/defects/map/projection.ts'
import { panned, revealing, zoomed } from '../../../src/renderer/panels/defects/map/viewport.ts'

const { layout } = new Surface(builtInCatalogue().get('hp-c3010'), new MemoryMedium())

describe.each(VIEWS)('the %s map', (view) => {
  const frame = { width: 600, height: 400, viewport: { first: 1549.5, span: 6 } }

  it.each([[0, layout.heads] as const, [4, 5] as const])(
    'finds the sector it drew, with heads %i to %i',
    (from, to) => {
      const projection = project(view, { ...frame, heads: [from, to] })
      for (let index = layout.trackIndex(1550, 0); index < layout.trackIndex(1555, 0); index += 7) {
        const { cylinder, head, slot } = layout.locate(index)
        if (head < from || head >= to) continue
        const turn = ((slot + 0.5) * layout.rawSectorBytes) / layout.zoneOfCylinder(cylinder).trackBytes
        expect(sectorUnder(projection, layout, projection.point(cylinder, head, turn))).toBe(index)
      }
    },
  )

  it('finds no sector beside the surface', () => {
    expect(sectorUnder(project(view, { ...frame, heads: [0, layout.heads] }), layout, [1, 1])).toBeUndefined()
  })
})

it('zooms about its anchor, and never leaves the surface', () => {
  expect(zoomed({ first: 0, span: 1000 }, 1000, 10, 250)).toEqual({ first: 225, span: 100 })
  expect(zoomed({ first: 900, span: 100 }, 1000, 0.01, 950)).toEqual({ first: 0, span: 1000 })
  expect(zoomed({ first: 10, span: 2 }, 1000, 50, 10).span).toBe(1)
  expect(panned({ first: 900, span: 50 }, 1000, 500).first).toBe(950)
  expect(revealing({ first: 0, span: 9 }, 1000, 100).first).toBe(96)
})

it('keeps the cursor on the disk as keys take it past an edge or into a zone of shorter tracks', () => {
  const after = (key: string) =>
    layout.addressOf(sectorAfterKey(layout, layout.indexOf({ cylinder: 0, head: 0, sector: 95 }), key, 9) ?? -1)
  expect(after('ArrowDown')).toMatchObject({ cylinder: 0, sector: 0 })
  expect(after('ArrowLeft')).toMatchObject({ cylinder: 0, sector: 95 })
  expect(after('PageUp')).toMatchObject({ head: 0 })
  expect(after('End')).toMatchObject({ cylinder: layout.cylinders - 1, sector: 75 })
})
