import { z } from 'zod'
import { InputError, messageOf } from '../../../engine/errors.ts'
import { type Listing, WHOLE_TRACK } from './entry.ts'

const whole = z.int().min(0)
const track = { cylinder: whole, head: whole }
const onTrack = z.int().min(WHOLE_TRACK)

const defectSchema = z.union([
  z.strictObject({ block: whole }),
  z.strictObject({ ...track, sector: onTrack }),
  z.strictObject({ ...track, bytesFromIndex: onTrack }),
])

export function isJsonList(text: string): boolean {
  return /^\s*\{\s*"defects"\s*:\s*\[/.test(text)
}

/** Reads what `disklab defects --json` prints. */
export function readJsonList(text: string, file: string | undefined): Listing {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw new InputError(`is not JSON: ${messageOf(error)}`, { file })
  }
  const { data, error } = z.object({ defects: z.array(z.unknown()) }).safeParse(value)
  if (!data) throw new InputError(`defects: ${error.issues[0].message}`, { file })
  const entries = data.defects.map((entry, index) => {
    const defect = defectSchema.safeParse(entry).data
    if (defect) return { defect }
    const forms = 'a block, or a cylinder and a head with a sector or bytesFromIndex'
    throw new InputError(`entry ${index + 1} must have whole numbers for ${forms}`, { file })
  })
  return { entries, warnings: [] }
}
