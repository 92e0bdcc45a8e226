import { NO_BYTES } from '../../../engine/bytes.ts'
import type { Catalogue } from '../../../engine/profile/catalogue.ts'
import type { Provenance } from '../../../engine/profile/listing.ts'
import { splitModeData, type RawModePage } from '../../../engine/scsi/decode/mode-split.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { INQUIRY_DATA } from '../../../engine/scsi/inquiry.ts'
import { FORMAT_PAGE, MODE_PAGE } from '../../../engine/scsi/mode-pages.ts'
import { formatBytes, parseBytes } from '../../../engine/text/byte-text.ts'
import { Probe } from './answers.ts'
import { baseCapacity, blocksByPages, pageValues, setMedium } from './draft-medium.ts'
import { removeModePage, setModePage, setSubpages } from './draft-pages.ts'
import { Draft, type MadeProfile } from './draft.ts'

/** What another emulator's file says about one drive. */
export interface ForeignDrive {
  readonly name: string
  readonly description?: string
  readonly identity: { readonly vendor?: string; readonly product?: string; readonly revision?: string }
  readonly blockSize?: number
  readonly bytes?: number
  readonly removable?: boolean
  /** The ANSI version that INQUIRY gives; 1 is SCSI-1 with CCS. */
  readonly version?: number
  readonly pages?: readonly RawModePage[]
  readonly removedPages?: readonly number[]
}

export interface ForeignFile {
  /** Whose format it is. */
  readonly origin: string
  readonly drives: readonly ForeignDrive[]
  /** What the file holds beside disks. */
  readonly skipped: readonly string[]
}

export interface ImportOptions {
  readonly file?: string
  /** The capacity, for a file that gives none. */
  readonly blocks?: number
  readonly id?: string
}

const CCS = 1
const SCSI_2 = 2
const GEOMETRY_PAGES = [MODE_PAGE.format, MODE_PAGE.geometry]

function setIdentity(draft: Draft, { identity, removable, version }: ForeignDrive, source: Provenance): void {
  for (const [key, text] of Object.entries(identity)) draft.set(`identity.${key}`, text.trimEnd(), source)
  if (version === undefined && !removable) return
  const versions =
    version === undefined ? {} : { ansiVersion: version, responseDataFormat: version === CCS ? CCS : SCSI_2 }
  const inquiry = pack(INQUIRY_DATA, { ...versions, rmb: removable }, parseBytes(draft.base.identity.inquiry))
  draft.set('identity.inquiry', formatBytes(inquiry), { source: 'assumed', note: source.note })
  if (removable) draft.notes.push('INQUIRY says that the medium is removable, but it cannot be ejected.')
}

function setPages(draft: Draft, { pages = [], removedPages = [] }: ForeignDrive, source: Provenance): void {
  for (const page of pages) if (page.subpage === undefined) setModePage(draft, page, undefined, source)
  setSubpages(
    draft,
    pages.filter(({ subpage }) => subpage !== undefined),
    source,
  )
  for (const pageCode of removedPages) removeModePage(draft, pageCode)
}

function setCapacity(draft: Draft, drive: ForeignDrive, given: number | undefined, source: Provenance): void {
  const { pages = [], bytes } = drive
  const base = baseCapacity(draft)
  const blockSize = drive.blockSize ?? (pageValues(pages, FORMAT_PAGE)?.bytesPerSector || base.blockSize)
  const stated = given ?? (bytes === undefined ? undefined : Math.floor(bytes / blockSize))
  const blocks = stated ?? blocksByPages(pages) ?? base.blocks
  if (stated === undefined) draft.notes.push(`The file gives no capacity, so ${blocks} blocks are assumed.`)
  const isFromFile = stated !== undefined && given === undefined
  setMedium(draft, { blocks, blockSize }, pages, {
    capacity: isFromFile ? source : { source: 'assumed' },
    blockSize: drive.blockSize === undefined ? undefined : source,
    pages: source,
  })
}

/**
 * The generic drive writes its own geometry into pages 03h and 04h. Where the file gives one of them, that must stop,
 * so the other is written out as the drive would have filled it in.
 */
function keepGeometryPages(
  draft: Draft,
  { pages = [], removedPages = [] }: ForeignDrive,
  file: string | undefined,
): void {
  const others = GEOMETRY_PAGES.filter((pageCode) => !pages.some(({ code }) => code === pageCode))
  if (others.length === GEOMETRY_PAGES.length) return
  const probe = new Probe(draft.finish(file).profile)
  for (const pageCode of others.filter((code) => !removedPages.includes(code))) {
    const answer = probe.ask('MODE SENSE(6)', { pageCode }) ?? NO_BYTES
    for (const page of splitModeData(answer, 6).pages) setModePage(draft, page, undefined, { source: 'assumed' })
  }
  draft.set('modeRules.verbatim', true)
}

/** The generic drive with this drive's names, capacity and pages. */
export function profileOfForeign(
  catalogue: Catalogue,
  drive: ForeignDrive,
  origin: string,
  options: ImportOptions = {},
): MadeProfile {
  const source: Provenance = { source: 'observed', note: `From ${origin}` }
  const draft = new Draft(catalogue, { name: drive.name, id: options.id })
  draft.set('description', drive.description || `Imported from ${origin}`)
  setIdentity(draft, drive, source)
  setPages(draft, drive, source)
  setCapacity(draft, drive, options.blocks, source)
  keepGeometryPages(draft, drive, options.file)
  return draft.finish(options.file)
}
