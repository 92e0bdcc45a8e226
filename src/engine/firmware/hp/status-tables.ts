import { flag, uint, type Field, type Layout } from '../../scsi/fields.ts'

/** The codes of Appendix C that this firmware raises. */
export const DERROR = {
  seekOutOfRange: 0x0b,
  alignmentNeeded: 0x1a,
  alignmentCritical: 0x1b,
  writeFault: 0x40,
  settleFailure: 0x8b,
} as const

export const DERROR_NAMES: Readonly<Record<number, string>> = {
  0: 'None',
  [DERROR.seekOutOfRange]: 'Seek address out of range',
  [DERROR.alignmentNeeded]: 'Head alignment needed',
  [DERROR.alignmentCritical]: 'Head alignment critical',
  [DERROR.writeFault]: 'Unknown write fault',
  [DERROR.settleFailure]: 'Settle failure',
}

export const ESDI_STATUS_FLAGS = [
  flag('spindleStopped', 'Spindle motor stopped', 1, 7),
  flag('commandParityFault', 'Command data parity fault', 1, 6),
  flag('interfaceFault', 'Interface fault', 1, 5),
  flag('invalidCommand', 'Invalid command fault', 1, 4),
  flag('seekFault', 'Seek fault', 1, 3),
  flag('offsetFault', 'Write gate with track offset', 1, 2),
  flag('derrorValid', 'DERROR status available', 1, 1),
  flag('writeFault', 'Write fault', 1, 0),
]

const CONTROLLER_FLAGS = [
  ['BPF', 'Buffer parity fault'],
  ['UOF', 'FIFO underflow or overflow'],
  ['SNR', 'Status not read'],
  ['DNC', 'Data not complete'],
  ['ATN', 'ESDI attention'],
  ['SNC', 'Status not complete'],
  ['CTO', 'Command time-out'],
  ['EOS', 'End of sector'],
  ['SIL', 'The error would have been silent'],
  ['DE3', 'Data ECC3 error'],
  ['DE1', 'Data ECC1 error'],
  ['HE1', 'Header ECC1 error'],
  ['DSF', 'Data sync fault'],
  ['HSF', 'Header sync fault'],
  ['HTC', 'Header track miscompare'],
  ['HSC', 'Header sector miscompare'],
].map(([name, help], at) => flag(name.toLowerCase(), name, 2 + (at >> 3), 7 - (at & 7), { help }))

/** The last four bytes of the sense data. */
export const DEVICE_ERROR: Layout = {
  name: 'Device error field',
  length: 4,
  fields: [
    uint('derror', 'DERROR status code', 0, 1, { values: DERROR_NAMES }),
    ...ESDI_STATUS_FLAGS,
    ...CONTROLLER_FLAGS,
  ],
}

export const CCS_SENSE_LENGTH = 22
const SCSI_2_SENSE_LENGTH = 28

/** The bytes where CCS mode has the device error field are always zero in SCSI-2 mode, so one table serves both. */
export const SENSE_FIELDS: readonly Field[] = [
  uint('ccsDerror', 'DERROR status code (CCS)', CCS_SENSE_LENGTH - 4, 1, { values: DERROR_NAMES }),
  uint('ccsEsdiStatus', 'ESDI status byte (CCS)', CCS_SENSE_LENGTH - 3, 1),
  uint('ccsScsiStatus', 'SCSI status bytes (CCS)', CCS_SENSE_LENGTH - 2, 2),
  ...DEVICE_ERROR.fields.map((field) => ({ ...field, byte: SCSI_2_SENSE_LENGTH - DEVICE_ERROR.length + field.byte })),
]
