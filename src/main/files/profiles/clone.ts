import { code } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Catalogue } from '../../../engine/profile/catalogue.ts'
import { type Dialect, dialectOf } from '../../../engine/profile/dialect.ts'
import type { Provenance } from '../../../engine/profile/listing.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { READ_CAPACITY_DATA } from '../../../engine/scsi/capacity.ts'
import { capacityLayout } from '../../../engine/scsi/decode/data.ts'
import {
  decodeInquiry,
  inquiryLength,
  looksLikeVpd,
  splitVpdPages,
  type VpdPage,
} from '../../../engine/scsi/decode/inquiry.ts'
import { fieldEnd, fieldOf, unpack } from '../../../engine/scsi/fields.ts'
import { INQUIRY_DATA, VPD_HEADER, VPD_PAGE } from '../../../engine/scsi/inquiry.ts'
import { READ_CAPACITY_16_DATA } from '../../../engine/scsi/later/commands.ts'
import { FORMAT_PAGE } from '../../../engine/scsi/mode-pages.ts'
import { formatBytes } from '../../../engine/text/byte-text.ts'
import { cloneModes, readModeDump, type ModeDump } from './clone-modes.ts'
import { baseCapacity, blocksByPages, pageValues, setMedium, type Capacity } from './draft-medium.ts'
import { Draft, pageKey, type MadeProfile } from './draft.ts'
import type { Dump } from './dump-file.ts'

/** What sg_inq, sg_vpd, sg_modes and sg_readcap printed for one drive. */
export interface DriveDumps {
  readonly inquiry: Dump
  readonly vpd?: readonly Dump[]
  readonly modes?: Dump
  /** The mode pages under page control 1. */
  readonly changeable?: Dump
  readonly capacity?: Dump
}

export interface CloneOptions {
  /** The model that supplies all that dumps do not tell. Default: the generic drive. */
  readonly base?: string
  readonly id?: string
  readonly name?: string
}

const OBSERVED: Provenance = { source: 'observed' }
const LONGEST_SERIAL = 32
/** What the 3 bytes of a block descriptor, and the 4 of READ CAPACITY, hold when the count does not fit. */
const TOO_MANY_BLOCKS = [0xffffff, 0xffffffff]

function printable(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ' ')).join('')
}

function nameIn(inquiry: Uint8Array, key: string): string {
  const field = fieldOf(INQUIRY_DATA, key)
  return printable(inquiry.subarray(field.byte, fieldEnd(field))).trimEnd()
}

function readInquiry({ bytes, file }: Dump): Uint8Array {
  if (looksLikeVpd(bytes)) throw new InputError('this is a VPD page, not the standard INQUIRY data', { file })
  const least = fieldEnd(fieldOf(INQUIRY_DATA, 'revision'))
  if (bytes.length < least)
    throw new InputError(`INQUIRY data has ${least} bytes or more, not ${bytes.length}`, { file })
  const type = decodeInquiry(bytes).sections[0].fields.find(({ key }) => key === 'deviceType')
  if (type && type.value !== 0) {
    throw new InputError(`the device is no disk: its type is ${type.meaning ?? type.text}`, { file })
  }
  return bytes.subarray(0, Math.max(least, inquiryLength(bytes)))
}

/** A page whose header is where its vendor keeps it begins like an empty page 00h, which no drive sends. */
function isEmptyList({ code, length }: VpdPage): boolean {
  return code === VPD_PAGE.supportedPages && length === VPD_HEADER.length
}

/** The tables of the base, or else of a known drive of this vendor, if the standard's cannot split the dumps. */
function vpdDialect(catalogue: Catalogue, base: Profile, vendor: string, dumps: readonly Dump[]): Dialect | undefined {
  const splits = (dialect?: Dialect): boolean =>
    !dumps.some(({ bytes }) => splitVpdPages(bytes, dialect).some(isEmptyList))
  if (splits()) return undefined
  const kin = catalogue.ids.map((id) => catalogue.get(id)).filter(({ identity }) => identity.vendor === vendor)
  return [base, ...kin].map((profile) => dialectOf(profile)).find(splits)
}

function readVpdPages(dumps: readonly Dump[], dialect: Dialect | undefined): Map<number, Uint8Array> {
  const pages = dumps.flatMap(({ bytes, file }) =>
    splitVpdPages(bytes, dialect).map((page) => {
      if (isEmptyList(page) && bytes.length > page.length) {
        throw new InputError('a VPD page lacks the standard header; base the clone on a model of its family', { file })
      }
      if (page.bytes.length === page.length) return [page.code, page.bytes] as const
      throw new InputError(
        `VPD page ${code(page.code)} announces ${page.length} bytes, but the dump has ${page.bytes.length}`,
        { file },
      )
    }),
  )
  return new Map(pages.sort(([a], [b]) => a - b))
}

function cloneVpd(draft: Draft, pages: ReadonlyMap<number, Uint8Array>): void {
  for (const [pageCode, bytes] of pages) draft.set(`identity.vpd.${pageKey(pageCode)}`, formatBytes(bytes), OBSERVED)
  for (const key of Object.keys(draft.base.identity.vpd)) {
    if (!pages.has(parseInt(key, 16))) draft.set(`identity.vpd.${key}`, null)
  }
  const serial = pages.get(VPD_PAGE.serialNumber)?.subarray(VPD_HEADER.length)
  if (serial) draft.set('identity.serial', printable(serial).trim().slice(0, LONGEST_SERIAL), OBSERVED)

  const listed = pages.get(VPD_PAGE.supportedPages)?.subarray(VPD_HEADER.length)
  const missing = [...(listed ?? [])].filter((pageCode) => !pages.has(pageCode))
  if (missing.length > 0)
    draft.notes.push(`The clone refuses these VPD pages, which no dump holds: ${missing.map(code).join(', ')}.`)
}

function readCapacity({ bytes, file }: Dump): Capacity {
  if (bytes.length !== READ_CAPACITY_DATA.length && bytes.length !== READ_CAPACITY_16_DATA.length) {
    throw new InputError(`READ CAPACITY data has 8 or 32 bytes, not ${bytes.length}`, { file })
  }
  const { lastLba, blockLength } = unpack(capacityLayout(bytes), bytes)
  return { blocks: lastLba + 1, blockSize: blockLength }
}

/** The best that the mode data tells of the capacity, for want of READ CAPACITY. */
function estimateCapacity(draft: Draft, modes: ModeDump | undefined): [Capacity, Provenance] {
  const { blockCount = 0, blockLength = 0 } = modes?.descriptor ?? {}
  const pages = modes?.pages ?? []
  const base = baseCapacity(draft)
  const blockSize = blockLength || (pageValues(pages, FORMAT_PAGE)?.bytesPerSector ?? 0) || base.blockSize
  if (blockCount > 0 && !TOO_MANY_BLOCKS.includes(blockCount)) {
    return [
      { blocks: blockCount, blockSize },
      { ...OBSERVED, note: 'From the block descriptor' },
    ]
  }
  const estimate = draft.isGeneric ? blocksByPages(pages) : undefined
  const note = estimate ? 'Estimated from mode pages 03h and 04h' : `As on ${draft.base.id}`
  draft.notes.push(`No dump gives the capacity. ${note}: ${estimate ?? base.blocks} blocks.`)
  return [
    { blocks: estimate ?? base.blocks, blockSize },
    { source: 'assumed', note },
  ]
}

/** Makes a profile whose drive answers with the bytes of the dumps. */
export function cloneDrive(catalogue: Catalogue, dumps: DriveDumps, options: CloneOptions = {}): MadeProfile {
  if (dumps.changeable && !dumps.modes) throw new InputError('the changeable masks need the mode pages as well')
  const inquiry = readInquiry(dumps.inquiry)
  const [vendor, product, revision] = ['vendor', 'product', 'revision'].map((key) => nameIn(inquiry, key))
  const name = options.name ?? (`${vendor} ${product}`.replace(/ +/g, ' ').trim() || 'Cloned drive')
  const draft = new Draft(catalogue, { ...options, name })
  draft.set('description', 'Cloned from the answers of a real drive')

  for (const [key, text] of Object.entries({ vendor, product, revision })) draft.set(`identity.${key}`, text, OBSERVED)
  draft.set('identity.verbatim', true)
  draft.set('identity.inquiry', formatBytes(inquiry), OBSERVED)
  if (inquiry.length < inquiryLength(inquiry)) {
    draft.notes.push(
      `The INQUIRY dump has ${inquiry.length} of ${inquiryLength(inquiry)} bytes, and the clone sends no more.`,
    )
  }
  const { vpd = [] } = dumps
  cloneVpd(draft, readVpdPages(vpd, vpdDialect(catalogue, draft.base, vendor, vpd)))

  const modes = dumps.modes && readModeDump(dumps.modes)
  if (modes) cloneModes(draft, modes, dumps.changeable, OBSERVED)
  const [capacity, source] = dumps.capacity ? [readCapacity(dumps.capacity), OBSERVED] : estimateCapacity(draft, modes)
  setMedium(draft, capacity, modes?.pages ?? [], { capacity: source, pages: OBSERVED })
  return draft.finish()
}
