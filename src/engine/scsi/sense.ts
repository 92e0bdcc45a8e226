import { bits, flag, uint, type Layout } from './fields.ts'

export const SENSE_KEY = {
  noSense: 0x0,
  recoveredError: 0x1,
  notReady: 0x2,
  mediumError: 0x3,
  hardwareError: 0x4,
  illegalRequest: 0x5,
  unitAttention: 0x6,
  dataProtect: 0x7,
  abortedCommand: 0xb,
  miscompare: 0xe,
} as const

export const SENSE_KEY_NAMES: Readonly<Record<number, string>> = {
  0x0: 'NO SENSE',
  0x1: 'RECOVERED ERROR',
  0x2: 'NOT READY',
  0x3: 'MEDIUM ERROR',
  0x4: 'HARDWARE ERROR',
  0x5: 'ILLEGAL REQUEST',
  0x6: 'UNIT ATTENTION',
  0x7: 'DATA PROTECT',
  0x8: 'BLANK CHECK',
  0x9: 'VENDOR SPECIFIC',
  0xa: 'COPY ABORTED',
  0xb: 'ABORTED COMMAND',
  0xc: 'EQUAL',
  0xd: 'VOLUME OVERFLOW',
  0xe: 'MISCOMPARE',
  0xf: 'COMPLETED',
}

export const RESPONSE_CODE = {
  current: 0x70,
  deferred: 0x71,
  currentDescriptors: 0x72,
  deferredDescriptors: 0x73,
} as const

const SKSV = flag('sksv', 'SKSV', 15, 7, { help: 'The sense-key specific bytes are valid' })

export const FIXED_SENSE: Layout = {
  name: 'Sense data',
  length: 18,
  fields: [
    flag('valid', 'Valid', 0, 7, { help: 'The information bytes are valid' }),
    bits('responseCode', 'Error code', 0, 6, 7, {
      values: {
        [RESPONSE_CODE.current]: 'Current error',
        [RESPONSE_CODE.deferred]: 'Deferred error',
        [RESPONSE_CODE.currentDescriptors]: 'Current error, descriptor format',
        [RESPONSE_CODE.deferredDescriptors]: 'Deferred error, descriptor format',
      },
    }),
    uint('segment', 'Segment number', 1, 1),
    flag('filemark', 'Filemark', 2, 7),
    flag('eom', 'EOM', 2, 6, { help: 'End of medium' }),
    flag('ili', 'ILI', 2, 5, { help: 'Incorrect length: the information is the length asked for less the right one' }),
    bits('key', 'Sense key', 2, 3, 4, { values: SENSE_KEY_NAMES }),
    uint('information', 'Information', 3, 4, { help: 'Usually the block address' }),
    uint('additionalLength', 'Additional sense length', 7, 1, { help: 'The bytes after this field' }),
    uint('commandSpecific', 'Command-specific information', 8, 4),
    uint('asc', 'Additional sense code', 12, 1),
    uint('ascq', 'Additional sense code qualifier', 13, 1),
    uint('fru', 'Field replaceable unit code', 14, 1),
    SKSV,
    bits('keySpecific', 'Sense-key specific', 15, 6, 23),
  ],
}

/** The three readings of the sense-key specific bytes. Offsets are those of the whole sense data. */
export const FIELD_POINTER: Layout = {
  name: 'Field pointer',
  length: 18,
  fields: [
    SKSV,
    flag('cd', 'C/D', 15, 6, { values: { 0: 'In the parameter list', 1: 'In the CDB' } }),
    flag('bpv', 'BPV', 15, 3, { help: 'The bit pointer is valid' }),
    bits('bitPointer', 'Bit pointer', 15, 2, 3),
    uint('fieldPointer', 'Field pointer', 16, 2, { help: 'The byte at fault' }),
  ],
}

export const RETRY_COUNT: Layout = {
  name: 'Actual retry count',
  length: 18,
  fields: [SKSV, uint('retryCount', 'Actual retry count', 16, 2)],
}

export const PROGRESS: Layout = {
  name: 'Progress indication',
  length: 18,
  fields: [SKSV, uint('progress', 'Progress indication', 16, 2, { help: 'In 65,536ths' })],
}

export const KEY_SPECIFIC: Readonly<Record<number, Layout | undefined>> = {
  [SENSE_KEY.noSense]: PROGRESS,
  [SENSE_KEY.recoveredError]: RETRY_COUNT,
  [SENSE_KEY.notReady]: PROGRESS,
  [SENSE_KEY.mediumError]: RETRY_COUNT,
  [SENSE_KEY.hardwareError]: RETRY_COUNT,
  [SENSE_KEY.illegalRequest]: FIELD_POINTER,
}

/** The four bytes with which drives from before CCS answer. */
export const NONEXTENDED_SENSE: Layout = {
  name: 'Non-extended sense data',
  length: 4,
  fields: [
    flag('valid', 'AdValid', 0, 7, { help: 'The address is valid' }),
    bits('errorClass', 'Error class', 0, 6, 3),
    bits('errorCode', 'Error code', 0, 3, 4),
    bits('vendorSpecific', 'Vendor specific', 1, 7, 3),
    bits('information', 'Logical block address', 1, 4, 21),
  ],
}
