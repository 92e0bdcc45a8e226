import { z } from 'zod'
import { fromHex, sameBytes, toHex } from '../bytes.ts'
import type { ModePageSpec } from '../profile/command-schema.ts'
import { findField, pack, readField } from '../scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../scsi/mode-data.ts'
import type { PageLayout } from '../scsi/page-layout.ts'
import { parseBytes } from '../text/byte-text.ts'
import type { Drive } from './drive.ts'

export type PageControl = 'current' | 'changeable' | 'default' | 'saved'

/** One page as the profile declares it. The masks cover the whole page, header included. */
export interface ModePage {
  readonly code: number
  readonly layout: PageLayout
  readonly spec: ModePageSpec
  readonly changeable: Uint8Array
  readonly ignored: Uint8Array
}

export interface Descriptor {
  readonly blockLength: number
  readonly blockCount: number
}

const RECORD = 'mode-pages'

const tableSchema = z.object({
  pages: z.array(z.tuple([z.int(), z.string().regex(/^([0-9a-f]{2})*$/)])),
  descriptor: z.object({ blockLength: z.int().min(0), blockCount: z.int().min(0) }).optional(),
})

/** One set of values. It holds only the pages that have been set; the rest are at their defaults. */
class Table {
  readonly pages = new Map<number, Uint8Array>()
  descriptor: Descriptor | undefined

  static from({ pages, descriptor }: z.infer<typeof tableSchema>): Table {
    const table = new Table()
    for (const [slot, hex] of pages) table.pages.set(slot, fromHex(hex))
    table.descriptor = descriptor
    return table
  }

  record(): z.infer<typeof tableSchema> {
    return { pages: [...this.pages].map(([slot, bytes]) => [slot, toHex(bytes)]), descriptor: this.descriptor }
  }
}

function wholePage(layout: PageLayout, spec: ModePageSpec, body: string): Uint8Array {
  const page = new Uint8Array(layout.length)
  page.set(parseBytes(body).subarray(0, layout.length - MODE_PAGE_HEADER.length), MODE_PAGE_HEADER.length)
  const pageLength = layout.length - MODE_PAGE_HEADER.length
  return pack(MODE_PAGE_HEADER, { ps: spec.savable, pageCode: layout.code, pageLength }, page)
}

/** The drive's current, saved and default mode values. Pages handed out are its own: copy before changing one. */
export class ModePages {
  /** In ascending order. */
  readonly pages: ReadonlyMap<number, ModePage>
  /** Goes up with every change of a current value. */
  revision = 0
  private readonly drive: Drive
  private readonly defaults = new Map<number, Uint8Array>()
  private current = new Table()
  private readonly saved: Table

  constructor(drive: Drive) {
    const pages = [...drive.dialect.modePages].map(([code, layout]): [number, ModePage] => {
      const spec = drive.profile.modePages[toHex(Uint8Array.of(code))]
      const changeable = wholePage(layout, spec, spec.changeable)
      return [code, { code, layout, spec, changeable, ignored: wholePage(layout, spec, spec.ignored) }]
    })
    this.drive = drive
    this.pages = new Map(pages)
    this.saved = Table.from(tableSchema.catch({ pages: [] }).parse(drive.medium.load(RECORD)))
    drive.keep(
      RECORD,
      tableSchema,
      () => this.current.record(),
      (record) => {
        this.current = Table.from(record)
        this.defaults.clear()
        this.revision++
      },
    )
  }

  /** From the last block descriptor that was selected, if there has been one. */
  get blockLength(): number | undefined {
    return this.current.descriptor?.blockLength
  }

  get blockCount(): number | undefined {
    return this.current.descriptor?.blockCount
  }

  get savedDescriptor(): Descriptor | undefined {
    return this.saved.descriptor
  }

  bytes(initiator: number, page: ModePage, control: PageControl = 'current'): Uint8Array {
    if (control === 'changeable') return page.changeable
    const stored = control === 'default' ? undefined : this[control].pages.get(slotOf(initiator, page))
    // A page stored under another firmware profile may have another length.
    return stored?.length === page.layout.length ? stored : this.defaultOf(page)
  }

  /** Undefined if the drive has no such page or field. */
  value(initiator: number, code: number, key: string, control: PageControl = 'current'): number | undefined {
    const page = this.pages.get(code)
    const field = page && findField(page.layout, key)
    return field && readField(this.bytes(initiator, page, control), field)
  }

  /** Sets fields on the firmware's own account, whatever the changeable mask says. */
  set(initiator: number, code: number, values: Record<string, number>, table: 'current' | 'saved' = 'current'): void {
    const page = this.pages.get(code)
    if (!page) return
    this[table].pages.set(
      slotOf(initiator, page),
      pack(page.layout, values, this.bytes(initiator, page, table).slice()),
    )
    if (table === 'saved') this.store()
    else this.changed(initiator)
  }

  /** Makes these the current values. Returns whether any that all initiators share has changed. */
  select(initiator: number, pages: Iterable<{ page: ModePage; bytes: Uint8Array }>, descriptor?: Descriptor): boolean {
    let shared = false
    for (const { page, bytes } of pages) {
      shared ||= page.spec.scope === 'drive' && !sameBytes(bytes, this.bytes(initiator, page))
      this.current.pages.set(slotOf(initiator, page), bytes)
    }
    if (descriptor) {
      const { blockLength, blockCount } = descriptor
      shared ||=
        blockLength !== (this.blockLength ?? this.drive.surface.blockSize) || blockCount !== (this.blockCount ?? 0)
      this.current.descriptor = { blockLength, blockCount }
    }
    this.changed(initiator)
    return shared
  }

  /** For the SP bit: saves those of the pages that MODE SELECT can save. */
  save(initiator: number, codes: Iterable<number> = this.pages.keys()): void {
    const wanted = new Set(codes)
    const withDescriptor = this.drive.profile.modeRules.descriptorSavedBy === 'select'
    this.saveWhere(initiator, ({ code, spec }) => spec.savedBy === 'select' && wanted.has(code), withDescriptor)
  }

  saveForFormat(initiator: number, all: boolean): void {
    const withDescriptor = all || this.drive.profile.modeRules.descriptorSavedBy === 'format'
    this.saveWhere(initiator, ({ spec }) => all || spec.savedBy === 'format', withDescriptor)
  }

  /** Gives one initiator the current values of another. */
  copy(from: number, to: number): void {
    this.select(
      to,
      [...this.pages.values()].map((page) => ({ page, bytes: this.bytes(from, page) })),
    )
  }

  /** Starts again from the saved values, or from the defaults while those cannot be read. */
  load(from: 'saved' | 'default'): void {
    this.current = from === 'saved' ? Table.from(this.saved.record()) : new Table()
    this.defaults.clear()
    this.changed(0)
  }

  private saveWhere(initiator: number, which: (page: ModePage) => boolean, withDescriptor: boolean): void {
    for (const page of this.pages.values()) {
      if (page.spec.savable && which(page)) this.saved.pages.set(slotOf(initiator, page), this.bytes(initiator, page))
    }
    if (withDescriptor) this.saved.descriptor = this.current.descriptor
    this.store()
  }

  private store(): void {
    this.drive.medium.save(RECORD, () => this.saved.record())
  }

  private changed(initiator: number): void {
    this.revision++
    this.drive.refresh(initiator)
  }

  private defaultOf(page: ModePage): Uint8Array {
    let bytes = this.defaults.get(page.code)
    if (!bytes) {
      bytes = wholePage(page.layout, page.spec, page.spec.default)
      this.drive.firmware.fillDefaultPage?.(page, bytes)
      this.defaults.set(page.code, bytes)
    }
    return bytes
  }
}

function slotOf(initiator: number, { code, spec }: ModePage): number {
  return spec.scope === 'initiator' ? (initiator + 1) * 0x100 + code : code
}
