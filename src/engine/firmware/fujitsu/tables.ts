import { command } from '../../scsi/command-layout.ts'
import { standardCommand } from '../../scsi/commands/index.ts'
import { diagnosticPage, type DiagnosticPage } from '../../scsi/diagnostic-pages.ts'
import { ascii, bits, flag, raw, uint } from '../../scsi/fields.ts'
import { vpdPage } from '../../scsi/inquiry.ts'
import { modePage } from '../../scsi/mode-data.ts'
import { CACHING_PAGE } from '../../scsi/mode-pages.ts'
import { withFields, type PageLayout } from '../../scsi/page-layout.ts'
import type { VendorTables } from '../../scsi/vendor-tables.ts'

export const ADDITIONAL_RECOVERY_PAGE = modePage(0x21, 'Additional error recovery', 4, [
  flag('dced', 'DCED', 2, 7, { help: 'Refuse a command that would have to wait for a servo readjustment' }),
  flag('pser', 'PSER', 2, 6, { help: 'Report bus errors that a retry has cured' }),
  flag('rpr', 'RPR', 2, 5, { help: 'Report that MODE SELECT has rounded a value' }),
  bits('seekRetryCount', 'Retry count at seek error', 2, 3, 4),
  flag('rfj', 'RFJ', 3, 7, { help: 'Reserved by Fujitsu' }),
])

export const SERIAL_PAGE = vpdPage(0x80, 'Device serial number', 16, [ascii('serial', 'Device serial number', 4, 12)])

/** The key of each field is the name of its terminal. */
export const TERMINAL_FIELDS = [
  flag('PARITY', 'SCSI bus parity', 4, 7, { help: 'CNH1 13-14' }),
  flag('SYNC_REQUEST', 'Synchronous transfer request', 4, 6, { help: 'CNH1 15-16' }),
  flag('LED_ACTIVE', 'LED indication', 4, 5, { help: 'CNH1 17-18' }),
  flag('AUTO_START', 'Motor start', 4, 4, { help: 'CNH1 19-20' }),
  flag('WRITE_PROTECT', 'Write protect', 4, 3, { help: 'CNH7 7-8' }),
  flag('ID2', 'SCSI ID 4', 4, 2, { help: 'CNH7 5-6' }),
  flag('ID1', 'SCSI ID 2', 4, 1, { help: 'CNH7 3-4' }),
  flag('ID0', 'SCSI ID 1', 4, 0, { help: 'CNH7 1-2' }),
  flag('RESELECT_UNLIMITED', 'Reselect retry number', 5, 4, { help: 'CNH1 9-10' }),
  flag('UA_REPORT', 'Unit attention report', 5, 3, { help: 'CNH1 7-8' }),
  flag('OFFLINE_DIAG', 'Offline diagnostics', 5, 2, { help: 'CNH1 5-6' }),
  flag('SCSI1_CCS', 'SCSI level', 5, 1, { help: 'CNH1 3-4' }),
  flag('PER_DEFAULT', 'PER default', 5, 0, { help: 'CNH1 1-2' }),
]

export const MODE_SETTING_PAGE = withFields(diagnosticPage(0x80, 'Mode setting', 12), [
  ...TERMINAL_FIELDS,
  bits('cnh2', 'CNH2', 5, 7, 2, { help: 'Always open' }),
  flag('factoryShunt', 'CNH1 11-12', 5, 5, { help: 'Always shorted' }),
])

export const DRIVE_INFORMATION_PAGE = diagnosticPage(0x81, 'Drive-inherent information', 48, [
  ascii('product', 'Product ID', 4, 16),
  ascii('serial', 'Device serial number', 20, 12),
  ascii('revision', 'Microcode revision', 32, 4),
  ascii('spaces', 'Reserved', 36, 12),
])

function askedByHeader(receive: PageLayout): DiagnosticPage {
  return { code: receive.code, send: diagnosticPage(receive.code, receive.name), receive }
}

export const tables: VendorTables = {
  commands: [
    command(0x0d, 'NO OPERATION', 'Asks whether the drive is ready, and leaves pending sense alone'),
    command(0x14, 'PRIORITY RESERVE', "Takes the drive by force, clearing other initiators' commands"),
    withFields(standardCommand('FORMAT UNIT'), [
      uint('vendorSpecific', 'Initializing data pattern', 2, 1, { help: 'Fills every block; 00h stands for 5Bh' }),
    ]),
  ],
  modePages: [
    withFields(CACHING_PAGE, [flag('mf', 'MS', 2, 1, { help: 'Multiple selection; ignored' })]),
    ADDITIONAL_RECOVERY_PAGE,
    modePage(0x22, 'Reconnection timing', 4, [raw('timing', 'Timing', 2, 2, { help: 'For older drives; ignored' })]),
  ],
  vpdPages: [SERIAL_PAGE],
  diagnosticPages: [askedByHeader(MODE_SETTING_PAGE), askedByHeader(DRIVE_INFORMATION_PAGE)],
  senseFields: [
    bits('scsiId', 'SCSI ID', 18, 7, 4),
    bits('lun', 'LUN', 18, 3, 4),
    uint('opcode', 'CDB operation code', 19, 1, { help: 'Zero if no command caused the sense' }),
    raw('details', 'Details information', 20, 28, { help: 'Not disclosed by Fujitsu; zeros here' }),
  ],
}
