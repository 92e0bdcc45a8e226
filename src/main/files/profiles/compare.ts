import { concat } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import { dialectOf, type Dialect } from '../../../engine/profile/dialect.ts'
import { listValues } from '../../../engine/profile/listing.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { compareDecoded, paired, type Difference } from '../../../engine/scsi/decode/compare.ts'
import type { Decoded } from '../../../engine/scsi/decode/decoded.ts'
import { decodeDump, decodeInquiry, decodeMode, decodeVpd, type DumpKind } from '../../../engine/scsi/decode/index.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'
import { parseBytes } from '../../../engine/text/byte-text.ts'
import { either } from '../../../engine/text/wording.ts'
import { ANSWERED_KINDS } from '../../../shared/answered-kinds.ts'
import { compareWithProfile } from './answers.ts'

/** The parts of a profile that hold named things, of which the other profile may lack some altogether. */
const MEMBER = /^(commands|modePages|jumpers|variants|quirks)\.[^.]+/

/** A mask may end early, so it is filled up to the length of its page. */
function decodePage(profile: Profile, key: string, text: string): Decoded {
  const body = new Uint8Array(parseBytes(profile.modePages[key].default).length)
  body.set(parseBytes(text).subarray(0, body.length))
  const header = pack(MODE_PAGE_HEADER, { pageCode: parseInt(key, 16), pageLength: body.length })
  return decodeMode(concat([header, body]), dialectOf(profile), 'none')
}

/** Decodes the value at `path` if it is bytes that go on the wire. */
function decodeValue(profile: Profile, path: string, text: string): Decoded | undefined {
  const page = /^modePages\.(..)\.(default|changeable|ignored)$/.exec(path)
  if (page) return decodePage(profile, page[1], text)
  if (path === 'identity.inquiry') return decodeInquiry(parseBytes(text), dialectOf(profile))
  return path.startsWith('identity.vpd.') ? decodeVpd(parseBytes(text), dialectOf(profile)) : undefined
}

function valuesOf(profile: Profile): Map<string, string> {
  return new Map(listValues(profile).map(({ path, text }) => [path, text]))
}

function membersOf(values: ReadonlyMap<string, string>): Set<string | undefined> {
  return new Set([...values.keys()].map((path) => MEMBER.exec(path)?.[0]))
}

/** Every value that differs. Mode pages and INQUIRY data are compared by their named fields. */
export function compareProfiles(left: Profile, right: Profile): Difference[] {
  const values = [valuesOf(left), valuesOf(right)] as const
  const [inLeft, inRight] = values.map(membersOf)
  const reported = new Set<string>()
  return paired(...values).flatMap(([path, a, b]): Difference[] => {
    if (a === b) return []
    const member = MEMBER.exec(path)?.[0]
    if (member !== undefined && inLeft.has(member) !== inRight.has(member)) {
      if (reported.has(member)) return []
      reported.add(member)
      return [{ where: member, [inLeft.has(member) ? 'left' : 'right']: 'present' }]
    }
    const decodedLeft = a === undefined ? undefined : decodeValue(left, path, a)
    const decodedRight = b === undefined ? undefined : decodeValue(right, path, b)
    if (!decodedLeft || !decodedRight) return [{ where: path, left: a, right: b }]
    return compareDecoded(decodedLeft, decodedRight).map((found) => ({
      ...found,
      where: path,
      field: found.field ?? found.where,
    }))
  })
}

function compareMixed(kind: DumpKind, dump: Uint8Array, profile: Profile): Difference[] {
  const answered = ANSWERED_KINDS.find((other) => other === kind)
  if (!answered) throw new InputError(`a profile can be compared with a dump of ${either(ANSWERED_KINDS)}, not ${kind}`)
  return compareWithProfile(answered, dump, profile)
}

/** Compares profiles and dumps in any pairing. `kind` says what the dumps hold; `dialect` decodes two of them. */
export function compareSides(
  left: Profile | Uint8Array,
  right: Profile | Uint8Array,
  kind?: DumpKind,
  dialect?: Dialect,
): Difference[] {
  const dumpKind = (): DumpKind => {
    if (kind === undefined) throw new InputError('to compare a dump, say what it holds')
    return kind
  }
  if (!(left instanceof Uint8Array)) {
    if (!(right instanceof Uint8Array)) return compareProfiles(left, right)
    return compareMixed(dumpKind(), right, left).map((found) => ({ ...found, left: found.right, right: found.left }))
  }
  if (!(right instanceof Uint8Array)) return compareMixed(dumpKind(), left, right)
  return compareDecoded(decodeDump(dumpKind(), left, dialect), decodeDump(dumpKind(), right, dialect))
}
