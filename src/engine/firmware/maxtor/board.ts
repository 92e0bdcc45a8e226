import type { Drive } from '../../drive/drive.ts'

/** On the non-shrouded board JP87 names the model, and there is no motor control. */
export function hasTypeJumper({ profile }: Drive): boolean {
  return profile.jumpers.JP87?.role === 'firmware'
}
