import { LISTED_PAGE } from './diagnostic-pages.ts'
import { ascii, bits, flag, raw, uint, type Field, type Layout } from './fields.ts'
import type { PageLayout } from './page-layout.ts'

/** Byte 0 of the answer for a logical unit that cannot exist. */
export const NO_LOGICAL_UNIT = { peripheralQualifier: 3, deviceType: 0x1f } as const

const PERIPHERAL = [
  bits('peripheralQualifier', 'Peripheral qualifier', 0, 7, 3, {
    values: { 0: 'Connected', 1: 'Not connected', 3: 'No such logical unit' },
  }),
  bits('deviceType', 'Peripheral device type', 0, 4, 5, {
    values: {
      0x00: 'Direct access',
      0x01: 'Sequential access',
      0x02: 'Printer',
      0x03: 'Processor',
      0x04: 'Write once',
      0x05: 'CD-ROM',
      0x06: 'Scanner',
      0x07: 'Optical memory',
      0x08: 'Medium changer',
      0x09: 'Communications',
      0x0c: 'Storage array controller',
      0x0d: 'Enclosure services',
      0x14: 'Host managed zoned block',
      0x1f: 'Unknown or none',
    },
  }),
]

export const INQUIRY_DATA: Layout = {
  name: 'Standard INQUIRY data',
  length: 56,
  fields: [
    ...PERIPHERAL,
    flag('rmb', 'RMB', 1, 7, { help: 'Removable medium' }),
    bits('deviceTypeModifier', 'Device-type modifier', 1, 6, 7),
    bits('isoVersion', 'ISO version', 2, 7, 2),
    bits('ecmaVersion', 'ECMA version', 2, 5, 3),
    bits('ansiVersion', 'ANSI version', 2, 2, 3, {
      values: { 0: 'None claimed', 1: 'SCSI-1', 2: 'SCSI-2', 3: 'SPC', 4: 'SPC-2', 5: 'SPC-3', 6: 'SPC-4', 7: 'SPC-5' },
    }),
    flag('aenc', 'AENC', 3, 7, { help: 'Takes asynchronous event notifications' }),
    flag('trmIop', 'TrmIOP', 3, 6, { help: 'Knows the TERMINATE I/O PROCESS message' }),
    bits('responseDataFormat', 'Response data format', 3, 3, 4, { values: { 0: 'SCSI-1', 1: 'CCS', 2: 'SCSI-2' } }),
    uint('additionalLength', 'Additional length', 4, 1, { help: 'The bytes after this field' }),
    flag('relAdr', 'RelAdr', 7, 7, { help: 'Relative addressing' }),
    flag('wBus32', 'WBus32', 7, 6, { help: '32-bit transfers' }),
    flag('wBus16', 'WBus16', 7, 5, { help: '16-bit transfers' }),
    flag('sync', 'Sync', 7, 4, { help: 'Synchronous transfers' }),
    flag('linked', 'Linked', 7, 3, { help: 'Linked commands' }),
    flag('cmdQue', 'CmdQue', 7, 1, { help: 'Tagged command queuing' }),
    flag('sftRe', 'SftRe', 7, 0, { help: 'Soft reset, instead of hard' }),
    ascii('vendor', 'Vendor identification', 8, 8),
    ascii('product', 'Product identification', 16, 16),
    ascii('revision', 'Product revision level', 32, 4),
    raw('vendorSpecific', 'Vendor specific', 36, 20),
  ],
}

export const VPD_PAGE = { supportedPages: 0x00, serialNumber: 0x80, definitions: 0x81, asciiDefinition: 0x82 } as const

export const VPD_HEADER: Layout = {
  name: 'Vital product data',
  length: 4,
  fields: [...PERIPHERAL, uint('pageCode', 'Page code', 1, 1), uint('pageLength', 'Page length', 2, 2)],
}

/** `length` and the fields' offsets include the four header bytes, whose fields are added. */
export function vpdPage(code: number, name: string, length: number, fields: readonly Field[] = []): PageLayout {
  return { code, name, length, fields: [...VPD_HEADER.fields, ...fields] }
}

const DEFINITIONS = { values: { 0: 'Current', 1: 'SCSI-1', 2: 'CCS', 3: 'SCSI-2' } }

const SUPPORTED_DEFINITION: Layout = {
  name: 'Supported definition',
  length: 1,
  fields: [
    flag('savImp', 'SavImp', 0, 7, { help: 'It can be saved' }),
    bits('definition', 'Definition', 0, 6, 7, DEFINITIONS),
  ],
}

/** A page of open length is declared at its longest; `resized` cuts it to the page at hand. */
export const STANDARD_VPD_PAGES: readonly PageLayout[] = [
  { ...vpdPage(VPD_PAGE.supportedPages, 'Supported VPD pages', 4), entry: LISTED_PAGE },
  vpdPage(VPD_PAGE.serialNumber, 'Unit serial number', 259, [ascii('serial', 'Product serial number', 4, 255)]),
  {
    ...vpdPage(VPD_PAGE.definitions, 'Implemented operating definitions', 6, [
      bits('currentDefinition', 'Current operating definition', 4, 6, 7, DEFINITIONS),
      flag('savImp', 'SavImp', 5, 7, { help: 'The default can be saved' }),
      bits('defaultDefinition', 'Default operating definition', 5, 6, 7, DEFINITIONS),
    ]),
    entry: SUPPORTED_DEFINITION,
  },
  vpdPage(VPD_PAGE.asciiDefinition, 'ASCII implemented operating definition', 259, [
    uint('descriptionLength', 'Description length', 4, 1),
    ascii('description', 'Description', 5, 254),
  ]),
]
