import { code, toHex } from '../bytes.ts'
import { InputError } from '../errors.ts'
import { familyOf } from '../firmware/families.ts'
import type { CommandLayout } from '../scsi/command-layout.ts'
import { STANDARD_COMMANDS } from '../scsi/commands/index.ts'
import { STANDARD_DIAGNOSTIC_PAGES, type DiagnosticPage } from '../scsi/diagnostic-pages.ts'
import { definedBits, findField, isNumeric, readField, type Layout, type Values } from '../scsi/fields.ts'
import { INQUIRY_DATA, STANDARD_VPD_PAGES } from '../scsi/inquiry.ts'
import { STANDARD_LOG_PAGES, type LogPage } from '../scsi/log-pages.ts'
import { MODE_PAGE_HEADER, modePage } from '../scsi/mode-data.ts'
import { STANDARD_MODE_PAGES } from '../scsi/mode-pages.ts'
import { byCode, resized, withFields, withoutFields, type PageLayout } from '../scsi/page-layout.ts'
import { standardCodeName } from '../scsi/sense-codes.ts'
import { FIXED_SENSE } from '../scsi/sense.ts'
import type { VendorTables } from '../scsi/vendor-tables.ts'
import { parseBytes } from '../text/byte-text.ts'
import type { CommandSpec, Trait } from './command-schema.ts'
import type { Profile } from './schema.ts'

/** A command as one drive has it. */
export interface Command {
  readonly opcode: number
  /** The layout's name, by which profiles and handlers know it. */
  readonly name: string
  /** What the drive's manual calls it. */
  readonly title: string
  /** Less the fields that the drive refuses. */
  readonly layout: CommandLayout
  /** With them, to name the field that a reserved bit belongs to elsewhere. */
  readonly fullLayout: CommandLayout
  readonly spec: CommandSpec
  readonly traits: ReadonlySet<Trait>
  /** The bits of the CDB that must be zero. */
  readonly reserved: Uint8Array
  /** Fields that the drive refuses or ignores read 0. */
  parse(cdb: Uint8Array): Values
}

/** The tables of one drive: the standard's, as its family and its profile change them. */
export interface Dialect {
  readonly tables: VendorTables
  readonly commands: {
    /** In opcode order. */
    readonly all: readonly Command[]
    readonly byOpcode: ReadonlyMap<number, Command>
    readonly byName: ReadonlyMap<string, Command>
  }
  /** The pages that the drive has, at its lengths. */
  readonly modePages: ReadonlyMap<number, PageLayout>
  /** Those of them that MODE SELECT refuses. */
  readonly readOnlyModePages: ReadonlySet<number>
  /** These three hold every page that the family can name, whether or not the drive has it. */
  readonly vpdPages: ReadonlyMap<number, PageLayout>
  readonly logPages: ReadonlyMap<number, LogPage>
  readonly diagnosticPages: ReadonlyMap<number, DiagnosticPage>
  readonly inquiry: Layout
  readonly sense: Layout
  codeName(asc: number, ascq: number): string
}

const dialects = new WeakMap<Profile, Dialect>()

export function dialectOf(profile: Profile): Dialect {
  let dialect = dialects.get(profile)
  if (!dialect) dialects.set(profile, (dialect = resolveDialect(profile, familyOf(profile).tables)))
  return dialect
}

function resolveDialect(profile: Profile, tables: VendorTables): Dialect {
  const { names } = profile.sense
  const readOnly = Object.entries(profile.modePages).filter(([, spec]) => spec.select === 'refuse')
  const inquiryLength = parseBytes(profile.identity.inquiry).length
  return {
    tables,
    commands: resolveCommands(profile, tables),
    modePages: resolveModePages(profile, tables),
    readOnlyModePages: new Set(readOnly.map(([key]) => parseInt(key, 16))),
    vpdPages: byCode([...STANDARD_VPD_PAGES, ...(tables.vpdPages ?? [])]),
    logPages: byCode([...STANDARD_LOG_PAGES, ...(tables.logPages ?? [])]),
    diagnosticPages: byCode([...STANDARD_DIAGNOSTIC_PAGES, ...(tables.diagnosticPages ?? [])]),
    inquiry: resized(withFields(INQUIRY_DATA, tables.inquiryFields ?? []), inquiryLength),
    sense: resized(withFields(FIXED_SENSE, tables.senseFields ?? []), profile.sense.length),
    codeName: (asc, ascq) =>
      names[toHex(Uint8Array.of(asc, ascq), ' ')] ?? names[toHex(Uint8Array.of(asc))] ?? standardCodeName(asc, ascq),
  }
}

/** Every command that a profile of this family may name. */
export function commandLayouts(tables: VendorTables): Map<string, CommandLayout> {
  return new Map([...STANDARD_COMMANDS, ...(tables.commands ?? [])].map((layout) => [layout.name, layout]))
}

function resolveCommands(profile: Profile, tables: VendorTables): Dialect['commands'] {
  const layouts = commandLayouts(tables)
  const byOpcode = new Map<number, Command>()
  for (const [name, spec] of Object.entries(profile.commands)) {
    const layout = layouts.get(name)
    if (!layout) throw new InputError(`commands.${name}: the ${profile.firmware} firmware has no such command`)
    const rival = byOpcode.get(layout.opcode)
    if (rival) throw new InputError(`commands.${name}: ${rival.name} has opcode ${code(layout.opcode)} too`)
    byOpcode.set(layout.opcode, resolveCommand(layout, spec, profile.control))
  }
  const all = [...byOpcode.values()].sort((a, b) => a.opcode - b.opcode)
  return { all, byOpcode, byName: new Map(all.map((command) => [command.name, command])) }
}

function resolveCommand(fullLayout: CommandLayout, spec: CommandSpec, control: Profile['control']): Command {
  const { opcode, name } = fullLayout
  for (const list of ['refuses', 'ignores'] as const) {
    const unknown = spec[list].find((key) => !findField(fullLayout, key))
    if (unknown === undefined) continue
    const known = fullLayout.fields.map(({ key }) => key).join(', ')
    throw new InputError(`commands.${name}.${list}: the CDB has no field "${unknown}"; it has ${known}`)
  }
  const layout = withoutFields(fullLayout, control.linking ? spec.refuses : [...spec.refuses, 'link', 'flag'])
  const live = withoutFields(layout, spec.ignores).fields.filter(isNumeric)
  const zeros: Values = Object.fromEntries(fullLayout.fields.filter(isNumeric).map(({ key }) => [key, 0]))
  return {
    opcode,
    name,
    title: spec.title ?? name,
    layout,
    fullLayout,
    spec,
    traits: new Set(spec.traits),
    reserved: reservedBits(layout, spec, control),
    parse(cdb) {
      const values = { ...zeros }
      for (const field of live) {
        const value = readField(cdb, field)
        // Most are zero already, and a store by a varying key is slow.
        if (value !== 0) values[field.key] = value
      }
      return values
    },
  }
}

function reservedBits(layout: CommandLayout, spec: CommandSpec, control: Profile['control']): Uint8Array {
  const ignored = parseBytes(spec.ignoredBits ?? '')
  if (ignored.length > layout.length) {
    throw new InputError(`commands.${layout.name}.ignoredBits: the mask is longer than the ${layout.length}-byte CDB`)
  }
  const reserved = definedBits(layout).map((defined, index) => ~(defined | (ignored.at(index) ?? 0)))
  reserved[layout.length - 1] &= ~control.ignoredBits
  return reserved
}

function resolveModePages(profile: Profile, tables: VendorTables): Map<number, PageLayout> {
  const known = byCode([...STANDARD_MODE_PAGES, ...(tables.modePages ?? [])])
  const pages = Object.entries(profile.modePages).map(([key, spec]) => {
    const pageCode = parseInt(key, 16)
    const length = MODE_PAGE_HEADER.length + parseBytes(spec.default).length
    return resized(known.get(pageCode) ?? modePage(pageCode, `Page ${code(pageCode)}`, length, []), length)
  })
  return byCode(pages.sort((a, b) => a.code - b.code))
}
