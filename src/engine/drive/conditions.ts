export interface SenseCode {
  readonly key: number
  readonly asc: number
  readonly ascq: number
}

const sense = (key: number, asc: number, ascq = 0): SenseCode => ({ key, asc, ascq })

/** What can go wrong, with SCSI-2's code for each. A profile's `sense.conditions` gives its drive's own. */
export const CONDITIONS = {
  'no-sense': sense(0x0, 0x00),

  'recovered-by-retry': sense(0x1, 0x17, 0x01),
  'recovered-by-offset': sense(0x1, 0x17, 0x02),
  'recovered-by-ecc': sense(0x1, 0x18, 0x00),
  'recovered-by-ecc-after-retries': sense(0x1, 0x18, 0x01),
  'recovered-and-reallocated': sense(0x1, 0x18, 0x02),
  'recovered-and-rewritten': sense(0x1, 0x18, 0x07),
  'recovered-id': sense(0x1, 0x10),
  'recovered-seek': sense(0x1, 0x15),
  'recovered-write-fault': sense(0x1, 0x03),
  'write-reallocated': sense(0x1, 0x0c, 0x01),
  'defect-format-substituted': sense(0x1, 0x1c),
  'defect-list-skipped': sense(0x1, 0x1c),
  'parameter-rounded': sense(0x1, 0x37),

  'not-started': sense(0x2, 0x04, 0x02),
  'start-delayed': sense(0x2, 0x04, 0x00),
  'spinning-up': sense(0x2, 0x04, 0x01),
  initialising: sense(0x2, 0x04, 0x01),
  formatting: sense(0x2, 0x04, 0x04),

  'unrecovered-read': sense(0x3, 0x11),
  'reallocation-failed': sense(0x3, 0x11, 0x04),
  'moved-unreadable': sense(0x3, 0x11, 0x0c),
  'write-reallocation-failed': sense(0x3, 0x0c, 0x02),
  'id-error': sense(0x3, 0x10),
  'record-not-found': sense(0x3, 0x14, 0x01),
  'defect-list-unreadable': sense(0x3, 0x19),
  'primary-list-unreadable': sense(0x3, 0x1c, 0x01),
  'format-changed': sense(0x3, 0x31),
  'format-interrupted': sense(0x3, 0x31),
  'format-failed': sense(0x3, 0x31, 0x01),
  'no-spare': sense(0x3, 0x32),
  'no-spares-formatted': sense(0x3, 0x32),
  'spare-failed': sense(0x3, 0x32, 0x01),
  'saved-pages-unreadable': sense(0x3, 0x11),

  'write-fault': sense(0x4, 0x03),
  'seek-error': sense(0x4, 0x15),
  'defect-table-full': sense(0x4, 0x32),
  'self-test-failed': sense(0x4, 0x40, 0x80),

  'parameter-list-length': sense(0x5, 0x1a),
  'invalid-opcode': sense(0x5, 0x20),
  'lba-out-of-range': sense(0x5, 0x21),
  'invalid-cdb-field': sense(0x5, 0x24),
  'invalid-lun': sense(0x5, 0x25),
  'invalid-parameter': sense(0x5, 0x26),
  'mode-page-length': sense(0x5, 0x26),
  'invalid-mode-value': sense(0x5, 0x26),
  'invalid-mode-combination': sense(0x5, 0x26),
  'invalid-identify': sense(0x5, 0x3d),

  reset: sense(0x6, 0x29),
  'defaults-in-use': sense(0x6, 0x2a),
  'mode-changed': sense(0x6, 0x2a, 0x01),
  'log-changed': sense(0x6, 0x2a, 0x02),
  'commands-cleared': sense(0x6, 0x2f),
  'microcode-changed': sense(0x6, 0x3f, 0x01),
  'definition-changed': sense(0x6, 0x3f, 0x02),

  'write-protected': sense(0x7, 0x27),

  aborted: sense(0xb, 0x00),
  'message-rejected': sense(0xb, 0x43),
  'reselection-failed': sense(0xb, 0x45),
  'parity-error': sense(0xb, 0x47),
  'message-out-parity': sense(0xb, 0x47),
  'data-out-parity': sense(0xb, 0x47),
  'message-in-parity': sense(0xb, 0x47),
  'initiator-detected-error': sense(0xb, 0x48),
  'data-in-error': sense(0xb, 0x48),
  'invalid-message': sense(0xb, 0x49),
  'overlapped-commands': sense(0xb, 0x4e),

  miscompare: sense(0xe, 0x1d),
} as const satisfies Record<string, SenseCode>

export type Condition = keyof typeof CONDITIONS
