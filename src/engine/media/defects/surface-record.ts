import { z } from 'zod'
import { MAX_DEFECTS } from '../../profile/medium-schema.ts'
import { byte, count } from '../../profile/values.ts'
import { feasible, formatParametersSchema, sameParameters } from '../layout/parameters.ts'
import { damagedRecord, loadRecord } from '../layout/records.ts'
import type { Medium } from '../medium.ts'
import { damageListSchema, type Damage } from './damage.ts'
import { defectSchema } from './defect.ts'
import { planFormat, type FormatPlan, type MediumProfile } from './format-plan.ts'
import { mapRecordSchema } from './sector-map.ts'

/** Apart, so that a change to one does not save the others again. */
export const RECORDS = { format: 'surface.format', defects: 'surface.defects', damage: 'surface.damage' } as const

const formatRecordSchema = z.strictObject({
  parameters: formatParametersSchema,
  blank: byte,
  interrupted: z.boolean(),
  sectorsPerBlock: count,
})

const defectList = z.array(defectSchema).max(MAX_DEFECTS)
const defectsRecordSchema = z.strictObject({ primary: defectList, grown: defectList, map: mapRecordSchema })

export type FormatRecord = z.infer<typeof formatRecordSchema>
export type DefectsRecord = z.infer<typeof defectsRecordSchema>

/** Undefined for a blank medium. Throws an `InputError` for records that do not fit the profile. */
export function loadSurface(
  profile: MediumProfile,
  medium: Medium,
): { format: FormatRecord; plan: FormatPlan; damage: Damage[] } | undefined {
  const format = loadRecord(medium, RECORDS.format, formatRecordSchema)
  if (!format) return undefined
  const { geometry } = profile
  const { parameters, sectorsPerBlock } = format
  const possible = sectorsPerBlock === 1 || geometry.sectorsPerBlock.includes(sectorsPerBlock)
  if (!possible || !sameParameters(parameters, feasible(geometry, parameters))) {
    throw damagedRecord(RECORDS.format, 'the profile allows no such format')
  }

  const defects = loadRecord(medium, RECORDS.defects, defectsRecordSchema)
  if (!defects) throw damagedRecord(RECORDS.defects, 'it is missing')
  const plan = planFormat(profile, { parameters, primary: defects.primary, grown: defects.grown, mapped: [] })
  const { map } = plan.sparing
  if (!map.restore(defects.map)) throw damagedRecord(RECORDS.defects, 'its map does not fit the format')

  const damage = loadRecord(medium, RECORDS.damage, damageListSchema) ?? []
  for (const [key, places] of [
    [RECORDS.defects, [...defects.primary, ...defects.grown]],
    [RECORDS.damage, damage],
  ] as const) {
    for (const { cylinder, head } of places) {
      const problem = map.layout.outside({ cylinder, head })
      if (problem) throw damagedRecord(key, problem)
    }
  }
  return { format, plan, damage }
}
