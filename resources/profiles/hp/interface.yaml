firmware: hp
manual: HP C3007/09/10 5.25-inch SCSI-2 Disk Drives Technical Reference Manual, edition 2
provenance:
  identity: { source: manual }
  identity.revision: { source: assumed, note: The manual gives no revision or product ID characters }
  identity.serial: { source: assumed, note: The manual gives no serial number }
  settings: { source: manual }
  settings.ambientCelsius: { source: assumed, note: The temperature until a fault sets another }
  settings.alignmentNeededMinutes: &interval { source: assumed, note: The manual gives no alignment intervals }
  settings.alignmentCriticalMinutes: *interval
  settings.alignmentNeededRise: &rise { source: assumed, note: 'In °C; the manual gives no thresholds' }
  settings.alignmentCriticalRise: *rise
  variants: { source: manual }
  jumpers:
    source: assumed
    note: Effects and positions are the manual's; most factory settings, and when options are read, are ours
  bus: { source: manual }
  bus.sync.maxOffset: { source: assumed }
  startup: { source: assumed, note: 'The manual gives only 3 s to selection and 30 s to ready' }
  queue: { source: manual }
  queue.depth: { source: assumed }
  commands: { source: manual }
  sense: { source: manual }
  buffer: { source: manual }
  modePages: { source: manual }

identity:
  vendor: HP
  revision: '0001'
  serial: '0000000001'
  inquiry: 00 00 02 02 1f 00 00 9a 20*28

settings:
  option: 1
  fastSeekCylinders: 1099
  alignOneHeadMs: 110
  alignmentNeededMinutes: 10
  alignmentCriticalMinutes: 30
  alignmentNeededRise: 5
  alignmentCriticalRise: 10
  ambientCelsius: 25

# Positions run from pin-set 1. A null is a key, a reserved pin-set, or one of the two for the sync cable.
variants:
  single-ended:
    label: Option 001, narrow, single-ended
    headers:
      - name: Options (1 at the front)
        # prettier-ignore
        positions: [SCSI_1, FAST_SEEK, null, null, PIN29_GROUND, PIN29_SYNC, TERMPWR_DRIVE, TERMPWR_BUS, UA_INHIBIT,
          SDTR, PARITY, AUTO_SPIN]
      - &narrowAddress
        name: Address (1 at the left)
        positions: [UNIT_SELECT_1, UNIT_SELECT_2, UNIT_SELECT_3, null, WRITE_PROTECT, null, null, null]
      - &terminators { name: Terminators, positions: [TERMINATORS] }
  differential:
    label: Option 002, narrow, differential
    headers:
      - &differentialOptions
        name: Options (1 at the front)
        positions: [null, SCSI_1, FAST_SEEK, null, TERMPWR_BUS, UA_INHIBIT, SDTR, PARITY, AUTO_SPIN]
      - *narrowAddress
    with:
      bus: { differential: true }
      settings: { option: 2 }
      jumpers: &feedsBus
        TERMPWR_BUS:
          role: terminator-power-to-bus
          effect: The drive feeds terminator power to bus pin 25
          section: Tables G-1 and H-1
  wide-differential:
    label: Option 012, wide, differential
    headers:
      - *differentialOptions
      - name: Address (1 at the left)
        positions: [UNIT_SELECT_1, UNIT_SELECT_2, UNIT_SELECT_3, UNIT_SELECT_4, null, WRITE_PROTECT, null, null, null]
    with:
      bus:
        width: 16
        differential: true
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
          - SIMPLE QUEUE TAG
          - HEAD OF QUEUE TAG
          - ORDERED QUEUE TAG
      settings: { option: 12 }
      jumpers: *feedsBus
  dual-port:
    label: Option 022, two narrow differential ports
    headers:
      - name: Options (1 at the right)
        positions: [SCSI_1, FAST_SEEK, null, UA_INHIBIT, SDTR, PARITY, AUTO_SPIN]
      - name: Address (1 at the right)
        # prettier-ignore
        positions: [UNIT_SELECT_1, UNIT_SELECT_2, UNIT_SELECT_3, UNIT_SELECT_B1, UNIT_SELECT_B2, UNIT_SELECT_B3,
          WRITE_PROTECT, null, null]
    with:
      bus:
        ports: 2
        differential: true
        messages:
          - SYNCHRONOUS DATA TRANSFER REQUEST
          - INITIATOR DETECTED ERROR
          - ABORT
          - MESSAGE REJECT
          - NO OPERATION
          - MESSAGE PARITY ERROR
          - BUS DEVICE RESET
          - ABORT TAG
          - CLEAR QUEUE
          - SIMPLE QUEUE TAG
          - HEAD OF QUEUE TAG
          - ORDERED QUEUE TAG
          - BUS DEVICE RESET OTHER PORT
      settings: { option: 22 }
  single-ended-9-pin:
    label: The earlier option 001, with nine option pin-sets
    headers:
      - name: Options (1 at the front)
        positions: [null, PIN29_GROUND, PIN29_SYNC, TERMPWR_DRIVE, TERMPWR_BUS, UA_INHIBIT, SDTR, PARITY, AUTO_SPIN]
      - name: Address
        positions: [UNIT_SELECT_1, UNIT_SELECT_2, UNIT_SELECT_3, WRITE_PROTECT, null, null]
      - *terminators

# prettier-ignore
jumpers:
  TERMINATORS: { role: termination, factory: true, sampled: live, effect: The resistor packs are in their sockets, section: Table F-1 }
  UNIT_SELECT_1: { role: id, weight: 1, factory: true, sampled: reset, effect: Adds 1 to the SCSI ID, section: Table 2-2 }
  UNIT_SELECT_2: { role: id, weight: 2, factory: true, sampled: reset, effect: Adds 2 to the SCSI ID, section: Table 2-2 }
  UNIT_SELECT_3: { role: id, weight: 4, factory: true, sampled: reset, effect: Adds 4 to the SCSI ID, section: Table 2-2 }
  UNIT_SELECT_4: { role: id, weight: 8, factory: true, sampled: reset, effect: Adds 8 to the SCSI ID, section: Table H-2 }
  UNIT_SELECT_B1:
    { role: id-port-b, weight: 1, factory: true, sampled: reset, effect: Adds 1 to port B's ID, section: Table I-1 }
  UNIT_SELECT_B2:
    { role: id-port-b, weight: 2, factory: true, sampled: reset, effect: Adds 2 to port B's ID, section: Table I-1 }
  UNIT_SELECT_B3:
    { role: id-port-b, weight: 4, factory: true, sampled: reset, effect: Adds 4 to port B's ID, section: Table I-1 }
  WRITE_PROTECT:
    { role: write-protect, sampled: reset, effect: Protects the drive whatever MODE SELECT says, section: Table 2-2 }
  AUTO_SPIN:
    { role: auto-start, factory: true, sampled: reset, effect: The motor starts at power-on, section: Table 2-2 }
  PARITY: { role: parity, factory: true, sampled: reset, effect: Bus parity is checked, section: Table 2-2 }
  SDTR: { role: open-sdtr, sampled: reset, effect: The drive opens the synchronous negotiation, section: Table 2-2 }
  UA_INHIBIT: { role: inhibit-attention, sampled: reset, effect: No unit attention is raised, section: Table 2-2 }
  FAST_SEEK:
    { role: firmware, sampled: reset, effect: READ CAPACITY covers only the outer cylinders, section: Appendix D }
  SCSI_1: { role: firmware, sampled: reset, effect: Forces CCS mode, section: Table 2-2 }
  TERMPWR_DRIVE:
    { role: terminators-from-drive, factory: true, sampled: live, effect: The drive feeds its terminators,
      section: Table F-1 }
  TERMPWR_BUS:
    { role: terminators-from-bus, sampled: live, effect: Joins the terminators to bus pin 26, section: Table F-1 }
  PIN29_SYNC: { role: firmware, sampled: live, effect: Joins the spindle sync line to bus pin 29, section: Table F-1 }
  PIN29_GROUND: { role: firmware, factory: true, sampled: live, effect: Grounds bus pin 29, section: Table F-1 }

quirks:
  printedTagCodes:
    on: false
    effect: From the host, message 20h is HEAD OF QUEUE and 21h is SIMPLE, the reverse of SCSI-2
    section: Chapter 3, Command Queuing
  anyCorrectionSpan:
    on: false
    effect: Page 01h takes any correction span up to 72 bits, which the ECC rounds up to a multiple of 24
    section: Chapter 3, Error Correction Code

bus:
  asyncMBps: 2.5
  sync: { fastestFactor: 25, maxOffset: 15 }
  messages:
    - SYNCHRONOUS DATA TRANSFER REQUEST
    - INITIATOR DETECTED ERROR
    - ABORT
    - MESSAGE REJECT
    - NO OPERATION
    - MESSAGE PARITY ERROR
    - BUS DEVICE RESET
    - ABORT TAG
    - CLEAR QUEUE
    - SIMPLE QUEUE TAG
    - HEAD OF QUEUE TAG
    - ORDERED QUEUE TAG
  otherFirstMessage: accept
  illegalMessage: abort
  messagePhaseLimit: 16
  rejectEnds: { identify: status }
  parity: { messageOutRetries: 0, messageInRetries: 0, messageErrorEnds: status }
  reselection: { attempts: 256 }
  section: &messages Chapter 4, SCSI Message Support

startup:
  deafMs: 3000
  motorStartMs: 3000
  spinUpMs: 25000
  initialiseMs: 2000
  spinDownMs: 15000
  duringSelfTest: queue
  diagnosticMs: 3000
  resetSelfTestMs: 50
  section: &functions Chapter 4, Supported Functions

queue: { depth: 64, allegiance: halt-if-queued, reorder: true, section: &queuing 'Chapter 3, Command Queuing' }
rules:
  cdbLengths: [6, 10, 10, 6, 6, 12, 6, 10]
  requestSenseReportsState: true
  sections: { busy: 'Chapter 4, Status Byte' }
control: { section: 'Appendix A, Control Byte' }

commands:
  TEST UNIT READY: { section: 'Appendix A, Test Unit Ready' }
  REZERO UNIT: { section: 'Appendix A, Rezero Unit' }
  REQUEST SENSE:
    section: &sense Appendix A, Request Sense
    traits: &always [while-not-ready, while-reserved, ignores-attention, any-lun, after-failed-self-test]
  FORMAT UNIT:
    section: &format Appendix A, Format Unit
    traits: &lays [refused-if-protected, empties-cache]
    refuses: [vendorSpecific]
  REASSIGN BLOCKS:
    section: &reassign Appendix A, Reassign Blocks
    traits: &alters [refused-if-protected, needs-format, empties-cache]
  READ(6): { section: 'Appendix A, Read', traits: &reads [needs-format] }
  WRITE(6): { section: 'Appendix A, Write', traits: &writes [refused-if-protected, needs-format] }
  SEEK(6): { section: 'Appendix A, Seek', traits: *reads }
  INQUIRY: { section: 'Appendix A, Inquiry', traits: *always }
  MODE SELECT(6): &select
    section: &modes Appendix A, Mode Select and Mode Sense
    traits: [while-not-ready]
    ignores: [pf]
    note: Bit 7 of the control byte sets or clears write protection
  RESERVE:
    section: Appendix A, Reserve
    traits: [while-not-ready]
    refuses: [extent]
    ignores: [reservationId, extentListLength]
  RELEASE:
    { section: 'Appendix A, Release', traits: [while-not-ready, while-reserved], refuses: [extent, reservationId] }
  MODE SENSE(6): { section: *modes, traits: [while-not-ready] }
  START STOP UNIT:
    { title: START/STOP UNIT, section: 'Appendix A, Start/Stop Unit', traits: [while-not-ready], refuses: [loEj] }
  RECEIVE DIAGNOSTIC RESULTS: { section: 'Appendix A, Receive Diagnostic Results' }
  SEND DIAGNOSTIC: { section: 'Appendix A, Send Diagnostic', ignores: [devOfL, unitOfL] }
  READ CAPACITY: { section: 'Appendix A, Read Capacity', refuses: [relAdr] }
  READ(10): { section: 'Appendix A, Read', traits: *reads, refuses: [dpo] }
  WRITE(10): { section: 'Appendix A, Write', traits: *writes, refuses: [dpo] }
  SEEK(10): { section: 'Appendix A, Seek', traits: *reads }
  WRITE AND VERIFY: { section: 'Appendix A, Write And Verify', traits: *writes, refuses: [dpo, relAdr] }
  VERIFY: { section: 'Appendix A, Verify', traits: *writes, refuses: [dpo, relAdr] }
  SYNCHRONIZE CACHE:
    { section: 'Appendix A, Synchronize Cache', traits: [refused-if-protected], refuses: [immed, relAdr] }
  READ DEFECT DATA: { section: 'Appendix A, Read Defect Data' }
  WRITE BUFFER:
    section: Appendix A, Write Buffer
    traits: *lays
    refuses: [bufferId, bufferOffset]
    note: Microcode is recorded and not run, as its format is undocumented
  READ BUFFER: { section: 'Appendix A, Read Buffer', refuses: [bufferId, bufferOffset] }
  READ LONG: { section: 'Appendix A, Read Long', traits: *reads, refuses: [relAdr] }
  WRITE LONG: { section: 'Appendix A, Write Long', traits: *writes, refuses: [relAdr] }
  CHANGE DEFINITION:
    section: &definition Appendix A, Change Definition
    traits: [refused-if-protected]
    refuses: [parameterListLength]
    ignores: [save]
  WRITE SAME: { section: 'Appendix A, Write Same', traits: *writes, refuses: [relAdr] }
  MODE SELECT(10): *select
  MODE SENSE(10): { section: *modes, traits: [while-not-ready] }
  CHANGE SCSI ID: { section: 'Appendix B, Change SCSI ID' }
  CHANGE WIDE SCSI ID: { section: 'Appendix B, Change Wide SCSI ID' }
  REFORMAT TRACK: { section: 'Appendix B, Reformat Track', traits: *alters }
  READ HEADERS: { section: 'Appendix B, Read Headers', traits: *reads }
  INTERFACE CONTROL:
    section: Appendix B, Interface Control
    traits: [refused-if-protected]
    note: The manual lists no ESDI commands; seek and recalibrate work, and the others have no effect
  READ FULL: { section: 'Appendix B, Read Full', traits: *reads }
  MEDIA TEST: { section: 'Appendix B, Media Test', traits: *alters }
  ACCESS LOG: { section: 'Appendix B, Access Log' }
  WRITE FULL: { section: 'Appendix B, Write Full', traits: *writes }
  MANAGE PRIMARY: { section: 'Appendix B, Manage Primary', traits: *lays }
  EXECUTE DATA:
    section: Appendix B, Execute Data
    traits: [refused-if-protected]
    note: The utilities are undocumented, so the CDB is checked and nothing runs

sense:
  length: 28
  qualifiers: false
  fieldPointer: false
  retryCount: false
  commandSpecific: false
  section: *sense
  conditions:
    not-started: { section: Table A-1 }
    spinning-up: { section: *functions }
    initialising: { section: *functions }
    self-test-failed: { asc: 0x42, section: *sense }
    defect-format-substituted: { asc: 0x19 }
    defect-list-skipped: { asc: 0x19 }
    primary-list-unreadable: { asc: 0x19 }
    format-interrupted: { section: *format }
    defect-table-full: { key: 3 }
    spare-failed: { asc: 0x33, section: *reassign }
    reallocation-failed: { asc: 0x33 }
    write-reallocation-failed: { asc: 0x33 }
    alignment-critical: { section: 'Chapter 3, Head Alignment Modes' }
    invalid-opcode: { section: Table 4-1 }
    invalid-lun: { section: 'Appendix A, Command Details' }
    parameter-list-length: { asc: 0x24 }
    mode-page-length: { asc: 0x24 }
    invalid-identify: { section: *sense }
    reset: { section: *functions }
    defaults-in-use: { section: *modes }
    mode-changed: { section: *modes }
    commands-cleared: { section: *queuing }
    overlapped-commands: { section: *queuing }
    microcode-changed: { section: 'Appendix A, Write Buffer' }
    definition-changed: { section: *definition }
    write-protected: { section: Tables A-1 and B-1 }
    reselection-failed: { key: 4, section: *messages }
    parity-error: { section: *messages }
    data-out-parity: { section: *messages }
    message-out-parity: { section: *messages }
    message-in-parity: { asc: 0x48, section: *messages }
    initiator-detected-error: { section: *messages }
    data-in-error: { section: *messages }
    message-rejected: { asc: 0x49, section: *messages }
    invalid-message: { section: *messages }
  names:
    '03': Write fault
    '04': Drive not ready
    '09': Servo lost while track following
    '11': Unrecovered read error of data blocks
    '14': No record found
    '15': Seek positioning error
    '17': Recovered with read retries
    '18': Recovered with ECC correction
    1a: Parameter overrun
    1d: Compare error
    '21': Illegal logical block address
    '24': Illegal field in CDB
    '25': Invalid LUN
    2a: Mode select parameters changed
    '31': Media format corrupted
    '33': Spare operation failed
    '40': RAM failure
    '41': Data path diagnostic failure
    '42': Power-on diagnostic failure
    '43': Message reject error
    '44': Internal controller error
    '45': Select/reselect failed
    '47': SCSI interface parity error
    '48': Initiator detected error
    '49': Inappropriate/illegal message

buffer: { bytes: 0x40000, writeModes: [0, 4, 5], readModes: [0, 3] }
modeRules:
  dpoFua: true
  reportsBlockCount: false
  selectBlockCount: zero
  checksHeader: true
  descriptorSavedBy: select
  saves: sent
  pageZero: empty

modePages:
  '01':
    default: 04 08 48 00 00 00 08 00 00 00
    changeable: e7 ff ff 00 00 00 ff 00 ff ff
    savable: true
    section: Appendix A, page 01h
  '02': { default: c0 c0 00 04 00*10, changeable: ff*10 03, savable: true, section: 'Appendix A, page 02h' }
  '03':
    default: 00*12 00 01 00*4 40 00*3
    changeable: 00*10 ff ff 00*4 ff ff
    savable: true
    section: Appendix A, page 03h
  '04': { default: 00*22, changeable: 00*15 03 ff, section: 'Appendix A, page 04h' }
  '08':
    default: 30 00 ff ff 00 00 00 80 00 80 00 02 ff ff 00*4
    changeable: a5 00 ff*8 20 ff ff ff
    savable: true
    section: Appendix A, page 08h
  '09': { default: 80 00*9, changeable: 00*6 f0, savable: true, section: 'Appendix A, page 09h' }
  0a: { default: 00*6, changeable: 01 f2, savable: true, section: 'Appendix A, page 0Ah' }
