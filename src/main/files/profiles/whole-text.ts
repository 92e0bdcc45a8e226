import { stringify } from 'yaml'
import type { Profile } from '../../../engine/profile/schema.ts'

/** A profile as one YAML file that extends nothing. */
export function wholeText(profile: Profile): string {
  return stringify(profile, { aliasDuplicateObjects: false, lineWidth: 120 })
}
