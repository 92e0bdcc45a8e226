import { code, concat, NO_BYTES, toHex } from '../../bytes.ts'
import { pack, unpack, type Layout } from '../../scsi/fields.ts'
import { ALL_PAGES, BLOCK_DESCRIPTOR, MODE_HEADER_10, MODE_HEADER_6, MODE_PAGE_HEADER } from '../../scsi/mode-data.ts'
import { parseBytes } from '../../text/byte-text.ts'
import type { Work } from '../../time/process.ts'
import { notReady } from '../checks.ts'
import type { Drive } from '../drive.ts'
import type { Descriptor, ModePage, PageControl } from '../mode-pages.ts'
import { refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'

const CONTROLS: readonly PageControl[] = ['current', 'changeable', 'default', 'saved']
const ALL_SUBPAGES = 0xff
const SUBPAGE_HEADER_LENGTH = 4
const MAX_BLOCK_COUNT = 0xff_ffff

/** A page as the initiator is shown it, which a firmware may make differ from what it stores. */
export function presentedPage(drive: Drive, initiator: number, page: ModePage, control: PageControl): Uint8Array {
  const bytes = drive.modes.bytes(initiator, page, control).slice()
  return drive.firmware.presentPage?.(page, bytes, { initiator, control }) ?? bytes
}

function descriptorFor(drive: Drive, control: PageControl): Descriptor {
  const { modes, surface, profile, firmware } = drive
  const selected = control === 'saved' ? modes.savedDescriptor?.blockLength : modes.blockLength
  const blockLength = control === 'default' ? profile.geometry.sectorSize : (selected ?? surface.blockSize)
  const blockCount = profile.modeRules.reportsBlockCount ? Math.min(surface.blocks, MAX_BLOCK_COUNT) : 0
  return firmware.presentDescriptor?.({ blockLength, blockCount }, control) ?? { blockLength, blockCount }
}

function requireReadable(drive: Drive, control: PageControl): void {
  const { needsDisk } = drive.profile.modeRules
  // Once the saved values have been read, the current ones are in memory, whatever the motor does.
  const currentNeeds = needsDisk === 'current-and-saved' && !drive.power.diskRead
  const needs = control === 'saved' ? needsDisk !== 'no' : control === 'current' && currentNeeds
  const cause = needs ? notReady(drive) : undefined
  if (cause) throw cause
  if (control === 'saved' && drive.faults.has('saved-pages')) {
    throw refusal('saved-pages-unreadable', 'The saved mode pages cannot be read from the disk.')
  }
}

/** Page 00h has no page format, so SCSI-2 puts it last. */
function rank({ profile }: Drive, pageCode: number): number {
  const listed = profile.modeRules.order.indexOf(toHex(Uint8Array.of(pageCode)))
  return listed >= 0 ? listed - ALL_PAGES : pageCode || ALL_PAGES
}

function pagesAsked(task: Task, drive: Drive, control: PageControl): Uint8Array[] {
  const { pageCode, subpageCode = 0 } = task.fields
  const { pageZero, unknownPage, subpages } = drive.profile.modeRules
  const codeOf = (page: Uint8Array): number => unpack(MODE_PAGE_HEADER, page).pageCode
  const wholePages = subpageCode === 0 || subpageCode === ALL_SUBPAGES
  const pages = [...drive.modes.pages.values()]
    .filter(
      (page) =>
        wholePages && (pageCode === ALL_PAGES ? (drive.firmware.listsPage?.(page) ?? true) : page.code === pageCode),
    )
    .map((page) => presentedPage(drive, task.initiator, page, control))
  const extra = subpages
    .map((text) => parseBytes(text))
    .filter((page) => [ALL_PAGES, codeOf(page)].includes(pageCode) && [ALL_SUBPAGES, page[1]].includes(subpageCode))
    .map((page) => (control === 'changeable' ? page.fill(0, SUBPAGE_HEADER_LENGTH) : page))
  const found = [...pages, ...extra].sort((a, b) => rank(drive, codeOf(a)) - rank(drive, codeOf(b)))
  if (found.length > 0 || pageCode === ALL_PAGES || (pageCode === 0 && pageZero === 'empty')) return found
  if (unknownPage === 'empty') return [pack(MODE_PAGE_HEADER, { pageCode })]
  if (!wholePages)
    throw task.badField('subpageCode', `Mode page ${code(pageCode)} has no subpage ${code(subpageCode)}.`)
  throw task.badField('pageCode', `This drive has no mode page ${code(pageCode)}.`)
}

function descriptorBytes(drive: Drive, control: PageControl): Uint8Array {
  const { modeRules, geometry } = drive.profile
  const descriptor = descriptorFor(drive, control)
  const asShipped = descriptor.blockLength === geometry.sectorSize
  if (modeRules.descriptor !== undefined && asShipped) return parseBytes(modeRules.descriptor)
  return pack(BLOCK_DESCRIPTOR, { ...descriptor })
}

function* modeSense(task: Task, drive: Drive, header: Layout, lengthBytes: number): Work {
  const control = CONTROLS[task.fields.pageControl]
  const pages = pagesAsked(task, drive, control)
  requireReadable(drive, control)
  const descriptor = task.fields.dbd ? NO_BYTES : descriptorBytes(drive, control)
  const body = concat([descriptor, ...pages])
  const values = {
    modeDataLength: Math.min(header.length - lengthBytes + body.length, 256 ** lengthBytes - 1),
    mediumType: drive.profile.modeRules.mediumType,
    wp: drive.writeProtected,
    dpoFua: drive.profile.modeRules.dpoFua,
    blockDescriptorLength: descriptor.length,
  }
  yield* task.reply(concat([pack(header, values), body]))
}

export const modeSenseCommands: Handlers = {
  'MODE SENSE(6)': (task, drive) => modeSense(task, drive, MODE_HEADER_6, 1),
  'MODE SENSE(10)': (task, drive) => modeSense(task, drive, MODE_HEADER_10, 2),
}
