import { BUFFER_MODE_NAMES } from '../buffer.ts'
import { command, returning, taking, type CommandLayout } from '../command-layout.ts'
import { bits, flag, uint } from '../fields.ts'
import { LOG_PAGE_CONTROL_NAMES } from '../log-pages.ts'
import { PAGE_CONTROL_NAMES } from '../mode-data.ts'

const PF = flag('pf', 'PF', 1, 4, { help: 'Page format: the parameters are pages as SCSI-2 defines them' })
const SP = flag('sp', 'SP', 1, 0, { help: 'Save the values on the medium as well' })
const PAGE_CODE = bits('pageCode', 'Page code', 2, 5, 6)
const LOG_PAGE_CONTROL = bits('pageControl', 'PC', 2, 7, 2, { values: LOG_PAGE_CONTROL_NAMES })

const MODE_SENSE_FIELDS = [
  flag('dbd', 'DBD', 1, 3, { help: 'Leave out the block descriptor' }),
  bits('pageControl', 'PC', 2, 7, 2, { values: PAGE_CONTROL_NAMES }),
  { ...PAGE_CODE, help: '3Fh asks for all pages' },
]

const THIRD_PARTY = flag('thirdParty', '3rdPty', 1, 4, { help: 'On behalf of another device' })
const EXTENT = flag('extent', 'Extent', 1, 0, { help: 'Ranges of blocks, instead of the whole unit' })
const RESERVATION_ID = uint('reservationId', 'Reservation identification', 2, 1)
const RESERVATION_6 = [THIRD_PARTY, bits('thirdPartyId', 'Third party device ID', 1, 3, 3), EXTENT, RESERVATION_ID]
const RESERVATION_10 = [THIRD_PARTY, EXTENT, RESERVATION_ID, uint('thirdPartyId', 'Third party device ID', 3, 1)]

const BUFFER_FIELDS = [
  bits('mode', 'Mode', 1, 2, 3, { values: BUFFER_MODE_NAMES }),
  uint('bufferId', 'Buffer ID', 2, 1),
  uint('bufferOffset', 'Buffer offset', 3, 3),
]

/** The commands of SCSI-2 that deal with the device as a whole. */
export const GENERAL_COMMANDS: readonly CommandLayout[] = [
  command(0x00, 'TEST UNIT READY', 'Asks whether the drive is ready'),
  command(0x03, 'REQUEST SENSE', 'Fetches the cause of the last CHECK CONDITION', returning('sense', 4, 1)),
  command(
    0x12,
    'INQUIRY',
    'Asks what the device is',
    returning('inquiry', 4, 1, [
      flag('evpd', 'EVPD', 1, 0, { help: 'Give a page of vital product data instead' }),
      uint('pageCode', 'Page code', 2, 1, { help: 'With EVPD; 00h lists the pages' }),
    ]),
  ),
  command(0x15, 'MODE SELECT(6)', 'Changes mode pages', taking('mode(6)', 4, 1, [PF, SP])),
  command(0x16, 'RESERVE', 'Keeps other initiators off the drive', {
    fields: [...RESERVATION_6, uint('extentListLength', 'Extent list length', 3, 2)],
    transfer: { unit: 'bytes', field: 'extentListLength', when: 'extent' },
    dataOut: 'raw',
  }),
  command(0x17, 'RELEASE', 'Ends a reservation', { fields: RESERVATION_6 }),
  command(0x1a, 'MODE SENSE(6)', 'Reads mode pages', returning('mode(6)', 4, 1, MODE_SENSE_FIELDS)),
  command(0x1b, 'START STOP UNIT', 'Starts or stops the spindle', {
    fields: [
      flag('immed', 'Immed', 1, 0, { help: 'Give status at once, without waiting for the spindle' }),
      flag('loEj', 'LoEj', 4, 1, { help: 'Load or eject the medium' }),
      flag('start', 'Start', 4, 0, { values: { 0: 'Stop', 1: 'Start' } }),
    ],
  }),
  command(0x1c, 'RECEIVE DIAGNOSTIC RESULTS', 'Fetches the result of SEND DIAGNOSTIC', returning('diagnostic', 3, 2)),
  command(
    0x1d,
    'SEND DIAGNOSTIC',
    'Runs the self-test, or what a diagnostic page asks for',
    taking('diagnostic', 3, 2, [
      PF,
      flag('selfTest', 'SelfTest', 1, 2, { help: 'Run the default self-test' }),
      flag('devOfL', 'DevOfL', 1, 1, { help: 'The test may disturb other logical units' }),
      flag('unitOfL', 'UnitOfL', 1, 0, { help: 'The test may move the heads and write' }),
    ]),
  ),
  command(0x1e, 'PREVENT ALLOW MEDIUM REMOVAL', 'Locks or unlocks a removable medium', {
    fields: [flag('prevent', 'Prevent', 4, 0, { values: { 0: 'Allow', 1: 'Prevent' } })],
  }),
  command(0x3b, 'WRITE BUFFER', "Writes the drive's buffer or its microcode", taking('buffer', 6, 3, BUFFER_FIELDS)),
  command(0x3c, 'READ BUFFER', "Reads the drive's buffer", returning('buffer', 6, 3, BUFFER_FIELDS)),
  command(
    0x40,
    'CHANGE DEFINITION',
    'Chooses the version of SCSI that the drive follows',
    taking('raw', 8, 1, [
      flag('save', 'Save', 2, 0, { help: 'Keep the definition over a power cycle' }),
      bits('definition', 'Definition parameter', 3, 6, 7, {
        values: { 0: 'Keep the current one', 1: 'SCSI-1', 2: 'CCS', 3: 'SCSI-2' },
      }),
    ]),
  ),
  command(
    0x4c,
    'LOG SELECT',
    'Resets or sets log counters and thresholds',
    taking('log', 7, 2, [flag('pcr', 'PCR', 1, 1, { help: 'Reset all parameters' }), SP, LOG_PAGE_CONTROL]),
  ),
  command(
    0x4d,
    'LOG SENSE',
    'Reads a log page',
    returning('log', 7, 2, [
      flag('ppc', 'PPC', 1, 1, { help: 'Only the parameters that have changed' }),
      SP,
      LOG_PAGE_CONTROL,
      { ...PAGE_CODE, help: '00h lists the pages' },
      uint('parameterPointer', 'Parameter pointer', 5, 2, { help: 'The first parameter code to give' }),
    ]),
  ),
  command(0x55, 'MODE SELECT(10)', 'Changes mode pages', taking('mode(10)', 7, 2, [PF, SP])),
  command(0x56, 'RESERVE(10)', 'Keeps other initiators off the drive', taking('raw', 7, 2, RESERVATION_10)),
  command(0x57, 'RELEASE(10)', 'Ends a reservation', { fields: RESERVATION_10 }),
  command(0x5a, 'MODE SENSE(10)', 'Reads mode pages', returning('mode(10)', 7, 2, MODE_SENSE_FIELDS)),
]
