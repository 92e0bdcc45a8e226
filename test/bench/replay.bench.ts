// Replay's speed, and with --samples DIR its accuracy against DIR/hp-c2247a/hp_c2247a.trace from DiskSim 4.0.
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { replay } from '../../src/engine/replay/replay.ts'
import { parseTrace, type Trace } from '../../src/engine/replay/trace.ts'
import { Random } from '../../src/engine/time/random.ts'
import { readTextFile } from '../../src/main/files/text/decode-text.ts'
import { loadProfile, resourcePath } from '../../src/main/resources.ts'

const REQUESTS = 200_000
const { samples } = parseArgs({ options: { samples: { type: 'string' } } }).values
const c2247a = loadProfile(resourcePath('examples', 'hp-c2247a.yaml'))

/** Half reads and half writes, of 16 blocks on average, three in ten following on from the one before. */
function syntheticTrace(): string {
  const random = new Random(1)
  let [kind, next] = ['R', 0]
  return Array.from({ length: REQUESTS }, () => {
    if (random.next() > 0.3) [kind, next] = [random.next() < 0.5 ? 'R' : 'W', random.below(280_000)]
    const [block, blocks] = [next, 1 + random.below(31)]
    next += blocks
    return `${kind} - ${block} ${blocks} - ${2500 + random.below(25_000)}`
  }).join('\n')
}

function judge(trace: Trace) {
  const { simulated, measured, demeritMs } = replay(trace, c2247a)
  if (!measured || demeritMs === undefined) throw new Error('The sample has no measured times')
  const error = simulated.meanMs / measured.meanMs - 1
  console.log(`Accuracy over ${trace.requests.length} requests on a real HP C2247A`)
  console.log(`  mean: ${simulated.meanMs.toFixed(3)} ms, measured ${measured.meanMs.toFixed(3)} ms`)
  console.log(`  error of the mean: ${(error * 100).toFixed(2)}% (target: within 1%)`)
  console.log(`  demerit: ${demeritMs.toFixed(3)} ms (target: at most 0.25; DiskSim has 0.089 on its whole trace)`)
  if (Math.abs(error) > 0.01 || demeritMs > 0.25) process.exitCode = 1
}

console.log(`Speed over ${REQUESTS} synthetic requests, parsing included (target: 50,000 a second)`)
const text = syntheticTrace()
for (const profile of [
  c2247a,
  ...['quantum-xp34301s', 'hp-c3010', 'fujitsu-m2624s', 'maxtor-xt-3280'].map((id) => loadProfile(id)),
]) {
  const start = performance.now()
  replay(parseTrace(text), profile)
  console.log(
    `  ${profile.id}: ${Math.round((REQUESTS * 1000) / (performance.now() - start)).toLocaleString('en')} a second`,
  )
}

if (samples === undefined) console.log('Accuracy needs --samples DIR')
else judge(parseTrace(readTextFile(join(samples, 'hp-c2247a', 'hp_c2247a.trace'))))
