import { eccSchema } from '../../../src/engine/media/ecc/ecc-schema.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { Surface } from '../../../src/engine/media/surface.ts'
import { defectsSchema, geometrySchema } from '../../../src/engine/profile/medium-schema.ts'

/** Four heads and 50 sectors of 592 raw bytes, with two spares at the end of each cylinder. */
export function smallSurface(cylinders = 1000, medium = new MemoryMedium(), fill = 0) {
  const geometry = { heads: 4, zones: [{ cylinders, sectorsPerTrack: 50, trackBytes: 30_000 }], spares: { sectors: 2 } }
  const profile = {
    geometry: geometrySchema.parse(geometry),
    defects: defectsSchema.parse({ format: { fill } }),
    ecc: eccSchema.parse({ kind: 'burst', checkBytes: 6, correctBits: 11 }),
  }
  return new Surface(profile, medium)
}
