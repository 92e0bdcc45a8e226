import { InputError } from '../../../engine/errors.ts'
import type { Provenance } from '../../../engine/profile/listing.ts'
import { splitModeData, type RawModePage } from '../../../engine/scsi/decode/mode-split.ts'
import { pageId } from '../../../engine/scsi/decode/pages.ts'
import { unpack, type Values } from '../../../engine/scsi/fields.ts'
import { BLOCK_DESCRIPTOR, MODE_PAGE_HEADER } from '../../../engine/scsi/mode-data.ts'
import { formatBytes } from '../../../engine/text/byte-text.ts'
import { removeModePage, setModePage, setSubpages } from './draft-pages.ts'
import { pageKey, type Draft } from './draft.ts'
import type { Dump } from './dump-file.ts'

export interface ModeDump {
  readonly header?: Values
  /** The first block descriptor. */
  readonly descriptor?: Values
  /** All of them, if they have SCSI-2's length. */
  readonly descriptorBytes?: Uint8Array
  readonly pages: readonly RawModePage[]
  /** sg_modes and sdparm can print each page again under the next page control, which is `changeable`. */
  readonly repeats: readonly RawModePage[]
}

function isSamePage(a: RawModePage, b: RawModePage): boolean {
  return a.code === b.code && a.subpage === b.subpage
}

export function readModeDump({ bytes, file }: Dump): ModeDump {
  const { header, announced = 0, descriptor, descriptorBytes, pages } = splitModeData(bytes)
  const cut = pages.find((page) => page.bytes.length < page.length)
  if (cut) throw new InputError(`the dump ends inside mode ${pageId(cut.code, cut.subpage)}`, { file })
  if (announced > bytes.length) {
    throw new InputError(`the mode header announces ${announced} bytes, but the dump has ${bytes.length}`, { file })
  }
  const free = pages.find(
    (page) =>
      !page.subpage && page.length !== MODE_PAGE_HEADER.length + unpack(MODE_PAGE_HEADER, page.bytes).pageLength,
  )
  if (free)
    throw new InputError(`mode ${pageId(free.code)} has no page length, so it cannot be cloned; cut it off`, { file })
  if (pages.length === 0)
    throw new InputError('there is no mode page in the dump; take it with sg_modes -a -HHH', { file })

  const descriptors = bytes.subarray(header?.length ?? 0).subarray(0, descriptorBytes)
  const turns = [...Map.groupBy(pages, (page) => pageId(page.code, page.subpage)).values()]
  return {
    header: header && unpack(header, bytes),
    descriptor: descriptorBytes > 0 ? unpack(descriptor, descriptors) : undefined,
    descriptorBytes: header && descriptor.length === BLOCK_DESCRIPTOR.length ? descriptors : undefined,
    pages: turns.map(([current]) => current),
    repeats: turns.flatMap(([, second]) => second ?? []),
  }
}

function setHeader(draft: Draft, { header, descriptorBytes }: ModeDump, source: Provenance): void {
  if (!header) return
  draft.set('modeRules.mediumType', header.mediumType, source)
  draft.set('modeRules.dpoFua', header.dpoFua === 1, source)
  if (descriptorBytes) draft.set('modeRules.descriptor', formatBytes(descriptorBytes), source)
  else draft.notes.push('The clone sends an 8-byte block descriptor, where the dump has one of 16 bytes.')
  if (header.wp) draft.notes.push('The drive was write protected; the clone is not, so its WP bit is 0.')
}

/** Replaces the base's mode pages with those of the dump. */
export function cloneModes(draft: Draft, dump: ModeDump, changeable: Dump | undefined, source: Provenance): void {
  const masks = changeable ? readModeDump(changeable).pages : dump.repeats
  const pages = dump.pages.filter(({ subpage }) => subpage === undefined)
  draft.set('modeRules.verbatim', true)
  setHeader(draft, dump, source)
  draft.set(
    'modeRules.order',
    pages.map(({ code }) => pageKey(code)),
    source,
  )
  setSubpages(
    draft,
    dump.pages.filter(({ subpage }) => subpage !== undefined),
    source,
  )
  for (const page of pages) {
    const mask = masks.find((other) => isSamePage(page, other))
    if (mask && mask.length !== page.length) {
      const cause = `the mask of mode ${pageId(page.code)} has ${mask.length} bytes, but the page has ${page.length}`
      throw new InputError(cause, { file: changeable?.file })
    }
    setModePage(draft, page, mask, source)
  }
  for (const pageCode of Object.keys(draft.base.modePages).map((key) => parseInt(key, 16))) {
    if (!pages.some(({ code }) => code === pageCode)) removeModePage(draft, pageCode)
  }
  if (masks.length === 0)
    draft.notes.push(`Which mode fields can be changed is as on ${draft.base.id}: no dump gave the masks.`)
}
