import type { Finding } from '../text/problems.ts'
import { quote, suggestion } from '../text/wording.ts'
import type { Profile } from './schema.ts'
import { jumpersOn } from './variant.ts'

const ID_WEIGHTS = [1, 2, 4, 8]

function* headerFindings({ variants, jumpers }: Profile, variant: string): Generator<Finding> {
  for (const [header, { positions }] of variants[variant].headers.entries()) {
    for (const [position, name] of positions.entries()) {
      if (name === null) continue
      const path = ['variants', variant, 'headers', header, 'positions', position]
      if (!Object.hasOwn(jumpers, name)) {
        yield { path, cause: `${quote(name)} is not among the jumpers${suggestion(name, Object.keys(jumpers))}` }
      }
    }
  }
}

function* jumperFindings({ variants, jumpers, bus }: Profile, variant: string): Generator<Finding> {
  const placed = new Set(Object.values(variants).flatMap(jumpersOn))
  const onBoard = new Set(jumpersOn(variants[variant]))
  for (const [name, { role, weight }] of Object.entries(jumpers)) {
    const path = ['jumpers', name, 'weight']
    if (!placed.has(name))
      yield { path: ['jumpers', name], cause: "is on no variant's headers, so it can never be set" }
    if (role !== 'id' && role !== 'id-port-b') continue
    if (!ID_WEIGHTS.includes(weight ?? 0)) yield { path, cause: 'an ID jumper needs a weight of 1, 2, 4 or 8' }
    else if (onBoard.has(name) && (weight ?? 0) >= bus.width) {
      yield { path, cause: `gives IDs that the ${bus.width}-bit bus of variant ${variant} does not have` }
    }
  }
}

function* busFindings({ bus: { sync } }: Profile): Generator<Finding> {
  if (!sync) return
  if (sync.fastestFactor > sync.slowestFactor) {
    yield { path: ['bus', 'sync', 'fastestFactor'], cause: `is above slowestFactor, ${sync.slowestFactor}` }
  }
  if (sync.rates.some(([factor], index) => index > 0 && factor <= sync.rates[index - 1][0])) {
    yield { path: ['bus', 'sync', 'rates'], cause: 'must be in ascending order of period factor' }
  }
}

/** Contradictions in the headers, jumpers and bus of one variant, whose `with` is merged into `profile`. */
export function boardFindings(profile: Profile, variant: string): Finding[] {
  return [...headerFindings(profile, variant), ...jumperFindings(profile, variant), ...busFindings(profile)]
}
