import { InputError } from '../../../engine/errors.ts'
import { MemoryMedium } from '../../../engine/media/memory-medium.ts'
import { Surface } from '../../../engine/media/surface.ts'
import type { Provenance } from '../../../engine/profile/listing.ts'
import type { RawModePage } from '../../../engine/scsi/decode/mode-split.ts'
import { unpack, type Values } from '../../../engine/scsi/fields.ts'
import { FORMAT_PAGE, GEOMETRY_PAGE } from '../../../engine/scsi/mode-pages.ts'
import type { PageLayout } from '../../../engine/scsi/page-layout.ts'
import { counted } from '../../../engine/text/wording.ts'
import { GENERIC_MODEL, type Draft } from './draft.ts'
import { fitGeometry } from './fit-geometry.ts'

/** Page 04h gives 0 for "not reported" and 1 for "does not turn". */
const SLOWEST_RPM = 100

export interface Capacity {
  readonly blocks: number
  readonly blockSize: number
}

export function pageValues(pages: readonly RawModePage[], layout: PageLayout): Values | undefined {
  const page = pages.find(({ code, subpage }) => code === layout.code && subpage === undefined)
  return page && unpack(layout, page.bytes)
}

/** What pages 03h and 04h multiply out to. Spares and zones make it an estimate. */
export function blocksByPages(pages: readonly RawModePage[]): number | undefined {
  const { heads = 0, cylinders = 0 } = pageValues(pages, GEOMETRY_PAGE) ?? {}
  return heads * cylinders * (pageValues(pages, FORMAT_PAGE)?.sectorsPerTrack ?? 0) || undefined
}

export function baseCapacity({ base }: Draft): Capacity {
  const { blocks, blockSize } = new Surface(base, new MemoryMedium(), {})
  return { blocks, blockSize }
}

function inWords({ blocks, blockSize }: Capacity): string {
  return `${counted(blocks, 'block')} of ${counted(blockSize, 'byte')}`
}

/** A family's zones, spares and pages belong together, so only the generic drive is reshaped. */
function keepGeometry(draft: Draft, capacity: Capacity): void {
  const own = baseCapacity(draft)
  if (own.blocks === capacity.blocks && own.blockSize === capacity.blockSize) return
  throw new InputError(
    `the drive has ${inWords(capacity)}, but ${draft.base.id} has ${inWords(own)}; base it on ${GENERIC_MODEL} instead`,
  )
}

/** Gives the draft a medium of this capacity, shaped and spun as page 04h says if that is among `pages`. */
export function setMedium(
  draft: Draft,
  capacity: Capacity,
  pages: readonly RawModePage[],
  sources: { capacity: Provenance; blockSize?: Provenance; pages: Provenance },
): void {
  if (!draft.isGeneric) {
    keepGeometry(draft, capacity)
    return
  }
  const { heads = 0, cylinders = 0, rotationRate = 0 } = pageValues(pages, GEOMETRY_PAGE) ?? {}
  const fitted = fitGeometry(capacity.blocks, draft.base.geometry.spares.sectors, { heads, cylinders })
  const assumed: Provenance = { source: 'assumed', note: 'Fitted to the capacity' }
  draft.set('geometry.blocks', capacity.blocks, sources.capacity)
  draft.set('geometry.sectorSize', capacity.blockSize, sources.blockSize ?? sources.capacity)
  draft.set('geometry.heads', fitted.heads, fitted.isAsReported ? sources.pages : assumed)
  draft.set('geometry.zones', fitted.zones, assumed)
  if (rotationRate >= SLOWEST_RPM) draft.set('timing.rpm', rotationRate, sources.pages)
}
