import { certify } from '../../../src/engine/media/defects/certify.ts'
import type { Defect } from '../../../src/engine/media/defects/defect.ts'
import type { FactoryDefect } from '../../../src/engine/media/defects/factory.ts'
import { planFormat, type MediumProfile } from '../../../src/engine/media/defects/format-plan.ts'
import { feasible, type FormatParameters } from '../../../src/engine/media/layout/parameters.ts'
import { MemoryMedium } from '../../../src/engine/media/memory-medium.ts'
import { Surface } from '../../../src/engine/media/surface.ts'
import { geometrySchema } from '../../../src/engine/profile/medium-schema.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'

const catalogue = builtInCatalogue()

export function surfaceOf(model: string | MediumProfile, primaryDefects: FactoryDefect[] = []) {
  return new Surface(typeof model === 'string' ? catalogue.get(model) : model, new MemoryMedium(), { primaryDefects })
}

/** A model's rules on another geometry, usually one small enough to check sector by sector. */
export function reshaped(model: string, geometry: object): MediumProfile {
  const profile = catalogue.get(model)
  return { ...profile, geometry: geometrySchema.parse({ ...profile.geometry, blocks: undefined, ...geometry }) }
}

/** Formats as FORMAT UNIT does, without a drive, and returns what went wrong. */
export function format(
  surface: Surface,
  changes: Partial<FormatParameters> = {},
  options: { grown?: Iterable<Defect>; certify?: boolean } = {},
) {
  const { profile, primary, grown } = surface
  const parameters = feasible(profile.geometry, { ...surface.parameters, ...changes })
  const plan = planFormat(profile, { parameters, primary, grown: options.grown ?? grown })
  if (plan.failure) return plan.failure
  surface.select(parameters, parameters.sectorSize)
  surface.beginFormat(plan, 0)
  const failure = options.certify ? certify(surface, plan.mapped) : undefined
  surface.finishFormat()
  return failure
}

export function addressOf(surface: Surface, block: number) {
  const { cylinder, head, sector } = surface.placeOfBlock(block)
  return [cylinder, head, sector]
}

export function filled(length: number, byte: number) {
  return new Uint8Array(length).fill(byte)
}
