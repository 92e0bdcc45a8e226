import { concat } from '../bytes.ts'
import { InputError } from '../errors.ts'
import type { Dialect } from '../profile/dialect.ts'
import type { Structure } from './command-layout.ts'
import { cdbLayout } from './decode/cdb.ts'
import { withAddressFields } from './decode/diagnostic.ts'
import { DEFECT_DESCRIPTORS, DEFECT_FORMAT, DEFECT_FORMAT_NAMES, FORMAT_HEADER } from './defect-lists.ts'
import { DIAGNOSTIC_HEADER, DIAGNOSTIC_PAGE } from './diagnostic-pages.ts'
import { fieldOf, findField, pack, uint, unpack, writeField, type Layout, type Values } from './fields.ts'
import { LOG_PAGE_HEADER, LOG_PARAMETER_HEADER, type LogPage } from './log-pages.ts'
import { BLOCK_DESCRIPTOR, MODE_HEADER_10, MODE_HEADER_6, MODE_PAGE_HEADER } from './mode-data.ts'
import { withFields, type PageLayout } from './page-layout.ts'

/** One header, page or entry of a form. */
export interface FormPart {
  readonly layout: Layout
  readonly occurs: 'once' | 'optional' | 'repeated'
  /** What it holds before the user edits it. */
  readonly initial: Uint8Array
  /** Keys of fields that the user need not fill in: codes and lengths. */
  readonly automatic: readonly string[]
}

/** One way to fill in a command's DATA OUT. */
export interface DataForm {
  readonly name: string
  readonly parts: readonly FormPart[]
  /** A field of the first part that counts the bytes of these other parts, by index. */
  readonly lengthField?: { readonly key: string; readonly counts: readonly number[] }
}

/** What the drive holds now, for a form to start from. */
export interface FormContext {
  readonly blockSize?: number
  /** Whole mode pages. */
  readonly modePages?: readonly Uint8Array[]
}

const COUNTER_BYTES = 4

function part(layout: Layout, occurs: FormPart['occurs'], automatic: Values = {}, initial?: Uint8Array): FormPart {
  return { layout, occurs, initial: pack(layout, automatic, initial?.slice()), automatic: Object.keys(automatic) }
}

function modeForm(header: Layout, dialect: Dialect, { blockSize = 0, modePages = [] }: FormContext): DataForm {
  const pages = [...dialect.modePages.values()].filter(({ code }) => !dialect.readOnlyModePages.has(code))
  return {
    name: 'Mode pages',
    parts: [
      part(header, 'once', { modeDataLength: 0, blockDescriptorLength: 0 }),
      part(BLOCK_DESCRIPTOR, 'optional', {}, pack(BLOCK_DESCRIPTOR, { blockLength: blockSize })),
      ...pages.map((page) => {
        const current = modePages.find((bytes) => unpack(MODE_PAGE_HEADER, bytes).pageCode === page.code)
        const pageLength = (current ?? page).length - MODE_PAGE_HEADER.length
        return part(page, 'optional', { ps: 0, pageCode: page.code, pageLength }, current)
      }),
    ],
    lengthField: { key: 'blockDescriptorLength', counts: [1] },
  }
}

function structureForm(structure: Structure): DataForm {
  const { entry } = structure
  if (!entry) return { name: structure.name, parts: [part(structure, 'once')] }
  const key = structure.fields.find((field) => field.key.endsWith('ListLength'))?.key
  return {
    name: `${entry.name} list`,
    parts: [part(structure, 'once', key === undefined ? {} : { [key]: 0 }), part(entry, 'repeated')],
    ...(key !== undefined && { lengthField: { key, counts: [1] } }),
  }
}

function diagnosticForms(page: PageLayout): DataForm[] {
  const header = { pageCode: page.code, pageLength: page.length - DIAGNOSTIC_HEADER.length }
  if (page.code !== DIAGNOSTIC_PAGE.translateAddress || !findField(page, 'suppliedFormat')) {
    return [{ name: page.name, parts: [part(page, 'once', header)] }]
  }
  return Object.values(DEFECT_FORMAT).map((suppliedFormat) => {
    const layout = withAddressFields(page, suppliedFormat)
    const translateFormat = suppliedFormat === DEFECT_FORMAT.block ? DEFECT_FORMAT.sector : DEFECT_FORMAT.block
    return {
      name: `${page.name}: ${DEFECT_FORMAT_NAMES[suppliedFormat].toLowerCase()}`,
      parts: [part(layout, 'once', { ...header, suppliedFormat }, pack(layout, { translateFormat }))],
    }
  })
}

function logForm(page: LogPage): DataForm {
  const parameters = page.parameters.map(({ code, name, fields }) => {
    const value = fields ?? [uint('value', name, LOG_PARAMETER_HEADER.length, COUNTER_BYTES)]
    const layout = withFields({ ...LOG_PARAMETER_HEADER, name }, value)
    return part(layout, 'optional', {
      parameterCode: code,
      parameterLength: layout.length - LOG_PARAMETER_HEADER.length,
    })
  })
  return {
    name: page.name,
    parts: [part(LOG_PAGE_HEADER, 'once', { pageCode: page.code, pageLength: 0 }), ...parameters],
    lengthField: { key: 'pageLength', counts: parameters.map((_, index) => index + 1) },
  }
}

/** The forms to choose from for this command's DATA OUT; none if it takes plain data or nothing. */
export function dataOutForms(cdb: Uint8Array, dialect: Dialect, context: FormContext = {}): DataForm[] {
  const layout = cdbLayout(cdb, dialect)
  const format = layout.dataOut
  const values = unpack(layout, cdb)
  if (layout.transfer?.when !== undefined && !values[layout.transfer.when]) return []
  if (typeof format === 'object') return [structureForm(format)]
  switch (format) {
    case 'mode(6)':
      return [modeForm(MODE_HEADER_6, dialect, context)]
    case 'mode(10)':
      return [modeForm(MODE_HEADER_10, dialect, context)]
    case 'format-list':
      return [structureForm({ ...FORMAT_HEADER, entry: DEFECT_DESCRIPTORS[values.defectListFormat] })]
    case 'diagnostic':
      return [...dialect.diagnosticPages.values()].flatMap(({ send }) => diagnosticForms(send))
    case 'log': {
      const pages = dialect.tables.logPages ?? [...dialect.logPages.values()]
      return pages.filter(({ parameters }) => parameters.length > 0).map(logForm)
    }
    default:
      return []
  }
}

/** `filled` holds, for each of the form's parts, the bytes of each time that it occurs. */
export function assembleForm({ parts, lengthField }: DataForm, filled: readonly (readonly Uint8Array[])[]): Uint8Array {
  const data = concat(filled.flat()).slice()
  if (!lengthField) return data
  const field = fieldOf(parts[0].layout, lengthField.key)
  const length = concat(lengthField.counts.flatMap((index) => filled[index] ?? [])).length
  if (length >= 2 ** field.bits) throw new InputError(`${length} bytes are more than ${field.name} can count`)
  writeField(data, field, length)
  return data
}
