firmware: quantum
manual: Quantum Grand Prix XP34301S/XP32151S Product Manual, 81-107635-01
provenance:
  identity: { source: manual }
  identity.revision: { source: assumed, note: The manual gives no revision }
  identity.serial: { source: assumed, note: 'The manual gives no serial number, customer name or assembly word' }
  settings.microcodeDate: { source: assumed, note: The month of the manual }
  variants: { source: assumed, note: 'The jumpers are those of section 3.3; their order on the header is ours' }
  jumpers: { source: manual }
  bus: { source: manual }
  bus.sync.maxOffset: { source: assumed }
  bus.parity.messageOutRetries: { source: assumed, note: 'One, as for MESSAGE PARITY ERROR' }
  startup:
    { source: assumed, note: 'The manual gives only totals: 1 s to commands, 40 s to ready, 20 s for START UNIT' }
  queue: { source: manual }
  commands: { source: manual }
  sense: { source: manual }
  buffer: { source: manual }
  modePages: { source: manual }
  modePages.02: { source: assumed, note: 'The manual gives defaults for the ratios only' }
  modePages.07: { source: assumed, note: "No defaults are given, so the counts are page 01h's" }
  modePages.08: { source: assumed, note: 'The manual gives defaults for WCE and RCD only' }

identity:
  vendor: QUANTUM
  revision: '1000'
  serial: '000000000001'
  inquiry: 00 00 02 02 81 00 00 16 20*48 00*40 20*8 00*30
settings: { microcodeDate: 19950301 }

variants:
  narrow:
    label: 50-pin, single-ended, 8 bits
    headers:
      - { name: Options, positions: [TE, EP, WS, DS, SS, PF, A2, A1, A0] }
      - &power { name: J2, positions: [null, TP] }
  wide:
    label: 68-pin, single-ended, 16 bits
    headers:
      - &wide { name: Options, positions: [TE, EP, WS, DS, SS, PF, A3, A2, A1, A0] }
      - *power
    with: { bus: { width: 16 } }
  wide-diff:
    label: 68-pin, differential, 16 bits
    headers: [*wide, *power]
    with: { bus: { width: 16, differential: true } }
  sca:
    label: 80-pin SCA, 16 bits
    headers:
      - { name: Options, positions: [TE, EP, SS, PF] }
      - *power
      - { name: Backplane, positions: [WS, DS, A3, A2, A1, A0] }
    with: { bus: { width: 16 } }

jumpers:
  A0: { role: id, weight: 1, sampled: power-on, effect: Adds 1 to the SCSI ID, section: 3.3.5 }
  A1: { role: id, weight: 2, factory: true, sampled: power-on, effect: Adds 2 to the SCSI ID, section: 3.3.5 }
  A2: { role: id, weight: 4, factory: true, sampled: power-on, effect: Adds 4 to the SCSI ID, section: 3.3.5 }
  A3: { role: id, weight: 8, sampled: power-on, effect: Adds 8 to the SCSI ID, section: 3.5.4 }
  TE: { role: termination, factory: true, sampled: power-on, effect: The drive terminates the bus, section: 3.3.1 }
  EP: { role: parity, factory: true, sampled: power-on, effect: Bus parity is checked, section: 3.3.2 }
  WS: { role: wait-for-start, sampled: power-on, effect: The motor waits for START UNIT, section: 3.3.4 }
  DS: { role: delayed-start, sampled: power-on, effect: The start is put off by 8 s times the SCSI ID, section: 3.3.3 }
  TP: { role: terminator-power-to-bus, sampled: power-on, effect: The drive feeds terminator power, section: '3.3' }
  SS: { role: none, sampled: never, effect: For the factory; no effect, section: '3.3' }
  PF: { role: none, sampled: never, effect: For the factory; no effect, section: '3.3' }

quirks:
  reportsThresholds:
    on: false
    effect: A log threshold that is met raises a unit attention, although RLEC is fixed at 0
    section: 6.8.30.1

bus:
  asyncMBps: 5
  sync:
    fastestFactor: 25
    slowestFactor: 227
    maxOffset: 15
    # prettier-ignore
    rates: [[25, 10], [31, 8], [37, 6.7], [43, 5.7], [50, 5], [62, 4], [75, 3.3], [86, 2.9], [100, 2.5], [112, 2.2],
      [125, 2], [147, 1.7], [178, 1.4], [200, 1.25], [227, 1.1]]
  messages:
    - SYNCHRONOUS DATA TRANSFER REQUEST
    - WIDE DATA TRANSFER REQUEST
    - INITIATOR DETECTED ERROR
    - ABORT
    - MESSAGE REJECT
    - NO OPERATION
    - MESSAGE PARITY ERROR
    - BUS DEVICE RESET
    - ABORT TAG
    - CLEAR QUEUE
    - CONTINUE I/O PROCESS
    - TARGET TRANSFER DISABLE
    - SIMPLE QUEUE TAG
    - HEAD OF QUEUE TAG
    - ORDERED QUEUE TAG
  otherFirstMessage: reject-and-bus-free
  saveDataPointer: mid-transfer
  initiatorError: finish
  reselection: { pauseMs: 250 }
  section: '6.3'

startup:
  deafMs: 500
  motorStartMs: 21000
  delayPerIdMs: 8000
  spinUpMs: 12000
  initialiseMs: 7000
  spinDownMs: 10000
  resetDeafMs: 20
  section: 6.8.1

queue: { depth: 256, untagged: busy, allegiance: halt-and-busy, recoveryCommand: any, reorder: true, section: 6.3.5 }
rules:
  lun: either
  sections: { busy: 6.5.3, queue-full: 6.5.6, reservation-conflict: 6.8.11.1, allegiance: 6.2.9.2, cleared: '6.5' }
control: { linking: false, section: 6.4.1.4 }

commands:
  TEST UNIT READY: { section: 6.8.1 }
  REZERO UNIT: { section: 6.8.2 }
  REQUEST SENSE:
    section: 6.8.3
    traits: [while-not-ready, while-reserved, ignores-attention, any-lun, after-failed-self-test]
  FORMAT UNIT: { section: 6.8.4, traits: [empties-cache], refuses: [defectListFormat] }
  REASSIGN BLOCKS:
    section: 6.8.5
    traits: &checked [needs-format, empties-cache]
    conditions: { no-spare: { key: 4, section: 6.8.5.2 } }
  READ(6): { title: READ, section: 6.8.6, traits: &blocks [needs-format] }
  WRITE(6): { title: WRITE, section: 6.8.7, traits: *blocks }
  SEEK(6): { title: SEEK, section: 6.8.8, traits: *blocks }
  INQUIRY:
    section: 6.8.9
    traits: [while-not-ready, while-reserved, ignores-attention, any-lun, after-failed-self-test, empties-cache]
  MODE SELECT(6): { title: MODE SELECT, section: 6.8.10, traits: [empties-cache], ignores: [pf] }
  RESERVE: { section: 6.8.11, traits: [while-not-ready], refuses: [extent], ignores: [reservationId, extentListLength] }
  RELEASE: { section: 6.8.12, traits: [while-not-ready, while-reserved], refuses: [extent], ignores: [reservationId] }
  MODE SENSE(6): { title: MODE SENSE, section: 6.8.13, traits: [empties-cache], refuses: [dbd] }
  START STOP UNIT: { section: 6.8.14, traits: [while-not-ready], refuses: [loEj] }
  RECEIVE DIAGNOSTIC RESULTS: { section: 6.8.15 }
  SEND DIAGNOSTIC: { section: 6.8.16, traits: [after-failed-self-test], refuses: [devOfL, unitOfL], ignores: [pf] }
  READ CAPACITY: { section: 6.8.17, traits: [empties-cache], refuses: [relAdr] }
  READ(10): { title: READ EXTENDED, section: 6.8.18, traits: *blocks, refuses: [dpo, fua, relAdr] }
  WRITE(10): { title: WRITE EXTENDED, section: 6.8.19, traits: *blocks, refuses: [dpo, fua, relAdr] }
  SEEK(10): { title: SEEK EXTENDED, section: 6.8.20, traits: *blocks }
  WRITE AND VERIFY: { section: 6.8.21, traits: *checked, refuses: [dpo, bytChk, relAdr] }
  VERIFY: { section: 6.8.22, traits: *checked, refuses: [dpo, bytChk, relAdr] }
  SYNCHRONIZE CACHE:
    title: SYNC CACHE
    section: 6.8.23
    refuses: [relAdr]
    note: The manual lists it without a description, so it follows SCSI-2
  READ DEFECT DATA: { section: 6.8.24, traits: [empties-cache] }
  WRITE BUFFER:
    section: 6.8.25
    traits: [while-not-ready]
    note: Microcode is recorded and not run, as its format is undocumented
  READ BUFFER: { section: 6.8.26, traits: [while-not-ready] }
  READ LONG: { section: 6.8.27, traits: *checked, refuses: [corrct, relAdr] }
  WRITE LONG: { section: 6.8.28, traits: *checked, refuses: [relAdr] }
  CHANGE DEFINITION:
    title: CHANGE DEF
    section: 6.8.29
    refuses: [save, parameterListLength]
    note: Its effect is undocumented; the definition shows in VPD page 81h and changes nothing else
  LOG SELECT: { section: 6.8.30 }
  LOG SENSE: { section: 6.8.31, refuses: [ppc] }
  MODE SELECT(10): { title: MODE SELECT EXTENDED, section: 6.8.33, traits: [empties-cache], ignores: [pf] }
  MODE SENSE(10): { title: MODE SENSE EXTENDED, section: 6.8.34, traits: [empties-cache], refuses: [dbd] }

sense:
  section: 6.8.3.2
  conditions:
    not-started: { section: 6.8.14 }
    start-delayed: { section: 3.3.3 }
    spinning-up: { ascq: 0x81, section: 6.8.1 }
    initialising: { ascq: 0x80, section: 6.8.1 }
    recovered-by-ecc-after-retries: { ascq: 0 }
    recovered-and-rewritten: { ascq: 0 }
    defect-format-substituted: { section: 6.8.24.1 }
    format-failed: { ascq: 0 }
    primary-list-unreadable: { asc: 0x19, ascq: 0 }
    saved-pages-unreadable: { asc: 0x44, ascq: 0x81 }
    spare-failed: { asc: 0x0c, ascq: 2 }
    self-test-failed: { section: 6.8.16 }
    invalid-opcode: { section: 6.4.1.1 }
    lba-out-of-range: { section: 6.6.2 }
    invalid-lun: { section: 6.4.1.2 }
    invalid-mode-value: { ascq: 0xae }
    invalid-mode-combination: { ascq: 0xae }
    invalid-identify: { section: 6.3.4.14 }
    reset: { section: 6.2.9.1 }
    defaults-in-use: { section: 6.8.10.1 }
    mode-changed: { ascq: 0, section: 6.2.9.1 }
    log-changed: { section: 6.8.30 }
    threshold-met: { section: 6.8.30.1 }
    commands-cleared: { section: 6.3.4.11 }
    microcode-changed: { ascq: 0, section: 6.8.25.3 }
    definition-changed: { section: 6.8.3.2 }
    parity-error: { section: 3.3.2 }
    data-out-parity: { section: 3.3.2 }
    message-out-parity: { section: 6.3.7 }
    message-in-parity: { section: 6.3.4.8 }
    message-rejected: { section: 6.3.4.6 }
    initiator-detected-error: { section: 6.3.4.4 }
    overlapped-commands: { section: 6.3.5 }
  names:
    00 06: Abort message received
    03 96: Write fault, servo error
    03 97: Write gate during wedge
    04 02: Waiting to be told to spin up
    04 80: Drive is recalibrating
    04 81: Drive is spinning up
    09 80: Servo DSP communication error
    09 81: Servo DSP quit
    09 82: Timeout in settling
    09 90: Recalibration failed in servo DAC offset tune
    09 91: Servo stopped in initialization
    09 92: Recalibration failed in NEC DAC offset tune
    09 93: Recalibration failed in PES gain and bias calibration
    09 94: Recalibration failed in KT/J calibration
    09 95: Servo did not start after reset
    09 96: Cannot servo on a head in recalibration
    09 97: Servo not ready after short recalibration
    09 98: Failed to spin up
    09 99: Fatal servo error
    09 9d: Motor never gets up to speed
    11 00: Uncorrectable data ECC error
    11 0c: Reallocated uncorrectable data read
    17 02: Recovered with off-track applied
    18 01: Data ECC error on last retry
    19 00: Bad defect list
    1a 00: Parameter overrun
    1c 00: Requested format not available
    20 00: Invalid command
    21 00: Invalid LBA
    24 00: Invalid bits set in CDB
    24 8a: Invalid head
    24 8b: Invalid cylinder
    24 8f: Invalid sector
    25 00: Invalid LUN
    26 00: Invalid bits set in parameter list
    26 ae: Bad parameters in mode page
    2a 00: Mode select parameters were changed
    31 00: Drive format did not complete
    32 00: No more alternate sectors, or defect table full
    40 80: External SRAM failure
    40 81: External RAM failure
    43 85: Reject of message not sent
    44 00: Firmware inconsistency
    44 80: Error writing a system sector
    44 81: Error reading a system sector
    44 84: Failed to write sequencer format RAM
    44 86: Unexpected sequencer error
    44 8a: Head miscompare
    44 90: Synchronous acknowledge error
    44 91: FIFO unload error
    44 92: FIFO load error
    44 95: Sequencer timeout
    44 97: Underrun error
    44 a1: Sequencer rollover register failure
    44 a3: Read failure during reassign
    4e 00: Incorrect connect
    6a 00: Servo failed to go ready at start-up
    95 95: Sequencer timeout
    af 00: Recovered by ECC on the fly

buffer: { bytes: 0x60000, writeModes: [0, 2, 5], offsetBoundary: 1, microcodeBytes: 0xc000, microcodeOnDisk: false }
modeRules: { reportsBlockCount: false, blockLengths: [512], checksHeader: true, fixedFields: same-or-zero }

modePages:
  '01': { default: c0 08 18 00*3 08 00*3, changeable: ff ff ff 00*3 ff, savable: true, section: 6.8.10.3 }
  '02': { default: d9 d9 00*12, changeable: ff*10 03, savable: true, section: 6.8.10.4 }
  '03': { default: 00*12 00 01 00 13 00 19 80 00*3, select: refuse, section: 6.8.13.4 }
  '04': { default: 00*22, select: refuse, section: 6.8.13.5 }
  '07': { default: 00 08 18 00*7, changeable: 0f ff ff 00*5 ff ff, savable: true, section: 6.8.13.6 }
  '08': { default: 04 00*9, changeable: '05', savable: true, section: 6.8.10.8 }
  0a: { default: 00*6, changeable: 00 03, savable: true, section: 6.8.10.9 }
  0c: { default: 80 00 00 08 00*16 10 08, changeable: 00*4 ff ff, section: 6.8.10.10 }
  '32': { default: 00 00, select: ignore, section: 6.8.10.11 }
  '37': { default: 03 01 00*12, changeable: 33 ff, savable: true, section: 6.8.10.12 }
  '38': { default: 5c 10 00 03 00*10, select: ignore, section: 6.8.13.7 }
  '39': { default: 08 00*5, changeable: fb df, savable: true, section: 6.8.10.13 }
