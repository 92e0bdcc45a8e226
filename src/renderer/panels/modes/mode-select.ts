import { InputError } from '../../../engine/errors.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { withTransferLength } from '../../../engine/scsi/build-cdb.ts'
import { concat } from '../../../engine/bytes.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { BLOCK_DESCRIPTOR, MODE_HEADER_10, MODE_HEADER_6, MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'
import { cdbFor } from '../../scsi/requests.ts'

const FORMS = [
  { name: 'MODE SELECT(6)', header: MODE_HEADER_6, longest: 0xff },
  { name: 'MODE SELECT(10)', header: MODE_HEADER_10, longest: 0xffff },
]

export interface ModeChange {
  pages: readonly Uint8Array[]
  /** Given, a block descriptor is sent too. */
  blockLength: number | undefined
  save: boolean
}

/** The shortest MODE SELECT of this drive that carries the change. */
export function modeSelect(
  profile: Profile,
  { pages, blockLength, save }: ModeChange,
): { cdb: Uint8Array; out: Uint8Array } {
  const dialect = dialectOf(profile)
  const descriptors = blockLength === undefined ? [] : [pack(BLOCK_DESCRIPTOR, { blockLength })]
  const body = concat([...descriptors, ...pages.map((page) => pack(MODE_PAGE_HEADER, { ps: 0 }, page.slice()))])
  const form = FORMS.find(
    ({ name, header, longest }) => dialect.commands.byName.has(name) && header.length + body.length <= longest,
  )
  if (!form) throw new InputError(`This drive has no MODE SELECT that takes ${body.length} bytes of pages.`)
  const out = concat([pack(form.header, { blockDescriptorLength: descriptors.length * BLOCK_DESCRIPTOR.length }), body])
  return { cdb: withTransferLength(cdbFor(profile, form.name, { pf: 1, sp: Number(save) }), out.length, dialect), out }
}
