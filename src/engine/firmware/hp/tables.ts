import { ascii, flag, uint, type Field } from '../../scsi/fields.ts'
import { VPD_HEADER } from '../../scsi/inquiry.ts'
import { ERROR_RECOVERY_PAGE, PERIPHERAL_PAGE } from '../../scsi/mode-pages.ts'
import { withFields, withoutFields, type PageLayout } from '../../scsi/page-layout.ts'
import type { VendorTables } from '../../scsi/vendor-tables.ts'
import { COMMANDS } from './command-tables.ts'
import { SENSE_FIELDS } from './status-tables.ts'

export const VPD_HEADER_LENGTH = 8

/** Pages 80h and E0h have a header of their own, with the code and length four bytes further on. */
function productPage(code: number, name: string, length: number, fields: Field[]): PageLayout {
  const peripheral = withoutFields(VPD_HEADER, ['pageCode', 'pageLength']).fields
  const header = [uint('pageCode', 'VPD identifier', 5, 1), uint('pageLength', 'VPD ASCII data length', 7, 1)]
  return { code, name, length, fields: [...peripheral, ...header, ...fields] }
}

const PIN_SET = { help: '0 is open, 1 is shorted' }

export const SERIAL_PAGE = productPage(0x80, 'Unit serial number', 18, [
  ascii('serial', 'Product serial number', 8, 10),
])

export const MANUFACTURING_PAGE = productPage(0xe0, 'Manufacturing information', 88, [
  ascii('product', 'Product code', 8, 6),
  ascii('option', 'Option indicator', 14, 4),
  ascii('serial', 'HDA serial number', 18, 10),
  ascii('scsiRevision', 'SCSI firmware revision', 28, 10),
  ascii('esdiRevision', 'ESDI firmware revision', 38, 10),
  ascii('unitAttention', 'Unit attention pin-set', 48, 1, PIN_SET),
  ascii('sdtr', 'SDTR pin-set', 49, 1, PIN_SET),
  ascii('parity', 'Parity pin-set', 50, 1, PIN_SET),
  ascii('autoSpin', 'Auto spin-up pin-set', 51, 1, PIN_SET),
  ascii('address', 'SCSI address pin-sets', 52, 3, { help: 'Bits 2, 1 and 0' }),
  ascii('padding', 'Spaces', 55, 33),
])

export const tables: VendorTables = {
  commands: COMMANDS,
  modePages: [
    withFields(ERROR_RECOVERY_PAGE, [
      uint('ccsTimeLimit', 'Recovery time limit (CCS)', 7, 1, { help: 'FFh in CCS mode, and reserved in SCSI-2' }),
    ]),
    {
      ...withFields(PERIPHERAL_PAGE, [
        uint('interfaceIdentifier', 'Interface identifier', 2, 2, { values: { 0x8000: 'SCSI' } }),
        flag('rezeroAlignsAll', 'Align all heads', 8, 7, { help: 'REZERO UNIT always aligns every head' }),
        flag('hostAligns', 'No automatic alignment', 8, 6, { help: 'The host aligns the heads, with REZERO UNIT' }),
        flag('logInRam', 'Do not copy the log', 8, 5, { help: 'Errors are not logged on the disk' }),
        flag('ccs', 'CCS mode', 8, 4, { values: { 0: 'SCSI-2', 1: 'SCSI (CCS)' } }),
      ]),
      length: 12,
    },
  ],
  vpdPages: [SERIAL_PAGE, MANUFACTURING_PAGE],
  inquiryFields: [
    flag('port', 'Port', 6, 5, { values: { 0: 'A', 1: 'B' } }),
    flag('dualPort', 'DUALP', 6, 4, { help: 'The drive has two ports' }),
  ],
  senseFields: SENSE_FIELDS,
}
