import type { Profile } from '../../profile/schema.ts'
import type { FormatParameters } from '../layout/parameters.ts'
import { TrackLayout } from '../layout/track-layout.ts'
import { DefectList, type Defect } from './defect.ts'
import { SectorMap } from './sector-map.ts'
import { Sparing, type SparingFailure } from './sparing.ts'

/** The part of a profile that describes the medium. */
export type MediumProfile = Pick<Profile, 'geometry' | 'defects' | 'ecc'>

export interface FormatRequest {
  readonly parameters: FormatParameters
  /** The lists as they are to be on record afterwards. */
  readonly primary: Iterable<Defect>
  readonly grown: Iterable<Defect>
  /** What to map out. Default: both lists. */
  readonly mapped?: readonly Defect[]
}

/** A format worked out in full, before the disk is touched. */
export interface FormatPlan {
  readonly sparing: Sparing
  readonly primary: DefectList
  readonly grown: DefectList
  readonly mapped: readonly Defect[]
  /** Why the format cannot be carried out. */
  readonly failure: SparingFailure | undefined
}

export function planFormat(profile: MediumProfile, request: FormatRequest): FormatPlan {
  const primary = new DefectList(request.primary)
  const grown = new DefectList(request.grown)
  const mapped = request.mapped ?? [...primary, ...grown]
  const sparing = new Sparing(new SectorMap(new TrackLayout(profile.geometry, request.parameters)), profile.defects)
  const failure = primary.hasRoomFor(0) && grown.hasRoomFor(0) ? sparing.format(mapped) : 'defect-table-full'
  return { sparing, primary, grown, mapped, failure }
}

export const SPARING_FAILURES: Readonly<Record<SparingFailure, string>> = {
  'no-spare': 'there are not enough spares',
  'no-spares-formatted': 'the format has no spares',
  'defect-table-full': "the drive's defect table has no room",
}
