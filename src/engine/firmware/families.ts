import { InputError } from '../errors.ts'
import type { Profile } from '../profile/schema.ts'
import { quote, suggestion } from '../text/wording.ts'
import type { Family } from './firmware.ts'
import { fujitsu } from './fujitsu/index.ts'
import { generic } from './generic/index.ts'
import { hp } from './hp/index.ts'
import { maxtor } from './maxtor/index.ts'
import { quantum } from './quantum/index.ts'

export const FAMILIES: Readonly<Record<string, Family>> = { fujitsu, generic, hp, maxtor, quantum }

export function familyOf({ firmware }: Pick<Profile, 'firmware'>): Family {
  if (Object.hasOwn(FAMILIES, firmware)) return FAMILIES[firmware]
  throw new InputError(
    `firmware: there is none called ${quote(firmware)}${suggestion(firmware, Object.keys(FAMILIES))}`,
  )
}
