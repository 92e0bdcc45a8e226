import { ascii, bits, flag, raw, uint } from '../../scsi/fields.ts'
import { vpdPage } from '../../scsi/inquiry.ts'
import type { LogPage } from '../../scsi/log-pages.ts'
import { modePage } from '../../scsi/mode-data.ts'
import { ERROR_RECOVERY_PAGE, FORMAT_PAGE, NOTCH_PAGE } from '../../scsi/mode-pages.ts'
import { withFields } from '../../scsi/page-layout.ts'
import type { VendorTables } from '../../scsi/vendor-tables.ts'

const SHUTDOWN_PAGE = modePage(0x32, 'Automatic shutdown control', 4, [
  uint('standbyTime', 'Auto standby time', 2, 1, { help: 'In seconds; this drive never stands by' }),
  uint('shutdownTime', 'Auto shutdown time', 3, 1, { help: 'In minutes; this drive never shuts down' }),
])

export const CONTROL_PARAMETERS_PAGE = modePage(0x37, 'Quantum-unique control parameters', 16, [
  flag('psm', 'PSM', 2, 5, { help: 'Negotiated transfer terms outlive a reset' }),
  flag('ssm', 'SSM', 2, 4, { help: 'The drive opens the synchronous negotiation' }),
  flag('pe', 'PE', 2, 1, { help: 'Read ahead; needs CE' }),
  flag('ce', 'CE', 2, 0, { help: 'Serve reads from the cache; the opposite of RCD in page 08h' }),
  uint('segments', 'Number of cache segments', 3, 1, { help: '1 or 2' }),
])

const CACHE_CONTROL_PAGE = modePage(0x38, 'Quantum-unique cache control', 16, [
  uint('cacheControl', 'Cache control', 2, 1),
  uint('prefetchThreshold', 'Prefetch threshold', 3, 1),
  uint('maximumPrefetchAbsolute', 'Maximum prefetch absolute', 4, 1),
  uint('maximumPrefetchMultiple', 'Maximum prefetch multiple', 5, 1),
  uint('minimumPrefetchAbsolute', 'Minimum prefetch absolute', 6, 1),
  uint('minimumPrefetchMultiple', 'Minimum prefetch multiple', 7, 1),
  uint('cacheHits', 'Number of cache hits', 8, 3, { help: 'Always zero' }),
  uint('cacheMisses', 'Number of cache misses', 11, 3, { help: 'Always zero' }),
])

export const DRIVE_CONTROL_PAGE = modePage(0x39, 'Quantum-unique drive control', 8, [
  flag('dio', 'DIO', 2, 7, { help: 'Disconnect even from a host that sent no IDENTIFY' }),
  flag('dii', 'DII', 2, 6, { help: 'Send no IDENTIFY after a reselection' }),
  flag('fdb', 'FDB', 2, 5, { help: 'Kept for older software; no effect' }),
  flag('ruee', 'RUEE', 2, 4, { help: 'With ARRE, move a block even if it cannot be read' }),
  flag('fdpe', 'FDPE', 2, 3, { help: 'FORMAT UNIT fills the disk with byte 2 of its CDB' }),
  flag('dua', 'DUA', 2, 1, { help: 'No unit attention after power-on or a reset' }),
  flag('drt', 'DRT', 2, 0, { help: 'A reselection never times out' }),
  flag('ddis', 'DDIS', 3, 7, { help: 'Stay on the bus once data has begun to move' }),
  flag('deldis', 'DELDIS', 3, 6, { help: 'Kept for older software; no effect' }),
  flag('dpc', 'DPC', 3, 4, { help: 'Do not check bus parity' }),
  flag('ssid', 'SSID', 3, 3, { help: 'Take the SCSI ID from SCSIADR, at once' }),
  bits('scsiAdr', 'SCSIADR', 3, 2, 3),
])

export const NOTCH_BOUNDS_PAGE = withFields(NOTCH_PAGE, [
  uint('startingCylinder', 'Starting boundary: cylinder', 8, 3),
  uint('startingHead', 'Starting boundary: head', 11, 1),
  uint('endingCylinder', 'Ending boundary: cylinder', 12, 3),
  uint('endingHead', 'Ending boundary: head', 15, 1),
])

export const SERIAL_PAGE = vpdPage(0x80, 'Unit serial number', 16, [ascii('serial', 'Product serial number', 4, 12)])
export const REVISION_PAGE = vpdPage(0xc0, 'Firmware revision', 10, [ascii('revision', 'Firmware revision', 4, 6)])
export const DATE_PAGE = vpdPage(0xc1, 'Firmware date code', 12, [ascii('date', 'Date code', 4, 8)])
export const JUMPER_PAGE = vpdPage(0xc2, 'Jumper settings', 6, [
  flag('te', 'TE', 4, 7),
  flag('ep', 'EP', 4, 6),
  flag('ds', 'DS', 4, 5),
  flag('ws', 'WS', 4, 4),
  bits('id', 'A3 to A0', 4, 3, 4),
])

export const HOURS_PAGE: LogPage = {
  code: 0x08,
  name: 'Power-on hours',
  parameters: [{ code: 0, key: 'hours', name: 'Power-on hour count' }],
}

export const tables: VendorTables = {
  modePages: [
    withFields(ERROR_RECOVERY_PAGE, [flag('eer', 'EEC', 2, 3, { help: 'Correct as soon as two reads agree' })]),
    withFields(FORMAT_PAGE, [flag('ins', 'INS', 20, 3)]),
    NOTCH_BOUNDS_PAGE,
    SHUTDOWN_PAGE,
    CONTROL_PARAMETERS_PAGE,
    CACHE_CONTROL_PAGE,
    DRIVE_CONTROL_PAGE,
  ],
  vpdPages: [SERIAL_PAGE, REVISION_PAGE, DATE_PAGE, JUMPER_PAGE],
  logPages: [HOURS_PAGE],
  inquiryFields: [
    flag('tranDis', 'TranDis', 7, 2, { help: 'Takes TARGET TRANSFER DISABLE and CONTINUE I/O PROCESS' }),
    ascii('date', 'Microcode date', 36, 8),
    ascii('serial', 'Serial number', 44, 12),
    ascii('customer', 'Customer name', 96, 8),
    uint('sectorSize', 'Sector size', 104, 4),
    uint('blockSize', 'Block size', 108, 4),
    uint('lastBlock', 'Max LBA', 112, 3),
    ascii('serialAgain', 'Serial number', 115, 12),
    ascii('version', 'Version number', 127, 4),
    uint('hardwareRevision', 'Interface hardware revision', 131, 1),
    raw('assembly', 'Assembly control word', 132, 2),
  ],
}
