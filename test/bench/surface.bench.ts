import { Bench } from '../../src/engine/bench.ts'
import { seededDefects } from '../../src/engine/media/defects/factory.ts'
import { Run } from '../../src/engine/media/layout/types.ts'
import { MemoryMedium } from '../../src/engine/media/memory-medium.ts'
import { Surface } from '../../src/engine/media/surface.ts'
import { parseBytes } from '../../src/engine/text/byte-text.ts'
import { Random } from '../../src/engine/time/random.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'

const LOOKUPS = 1_000_000
const catalogue = builtInCatalogue()
const largest = catalogue.get('quantum-xp34301s')

function milliseconds(work: () => void) {
  const start = performance.now()
  work()
  return performance.now() - start
}

console.log('Address translation, quantum-xp34301s, random blocks (target: not linear in the defects)')
for (const defects of [0, 30, 300, 3000, 30_000]) {
  const random = new Random(1)
  const surface = new Surface(largest, new MemoryMedium(), { primaryDefects: seededDefects(largest, 1, defects / 2) })
  for (let moved = 0; moved < defects / 2; moved++) surface.reallocate(random.below(surface.blocks))
  const run = new Run()
  const lookUp = () => {
    for (let done = 0; done < LOOKUPS; done++) surface.run(random.below(surface.blocks), 8, run)
  }
  lookUp()
  const ns = (milliseconds(lookUp) * 1e6) / LOOKUPS
  console.log(`  ${surface.map.slips} slips, ${surface.map.moves} relocations: ${ns.toFixed(0)} ns a block`)
}

console.log('Unpaced FORMAT UNIT with seeded factory defects (target: under 1000 ms)')
for (const id of catalogue.ids) {
  const profile = catalogue.get(id)
  const bench = new Bench()
  bench.attach({ profile, id: 0, primaryDefects: seededDefects(profile, 1) })
  bench.startReady()
  const startNs = bench.clock.now
  const ms = milliseconds(() => {
    const { status, reason } = bench.send({ target: 0, cdb: parseBytes('04 00 00 00 00 00') })
    if (status !== 0) throw new Error(`FORMAT UNIT failed on ${id}: ${reason?.text}`)
  })
  console.log(
    `  ${id}: ${ms.toFixed(1)} ms for ${((bench.clock.now - startNs) / 60e9).toFixed(1)} minutes on the drive`,
  )
}
