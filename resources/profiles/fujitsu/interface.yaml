firmware: fujitsu
manual: Fujitsu M2622Sx/M2623Sx/M2624Sx OEM Manual, SCSI Logical Specification, 41FH5057E-02
provenance:
  identity: { source: manual }
  identity.revision: { source: assumed, note: From a Linux boot log of an M2624F-512; the manual gives none }
  identity.serial: { source: assumed }
  variants:
    { source: assumed, note: 'The pins are those of Figure 3.31; which suffix has which block length is a guess' }
  jumpers:
    source: assumed
    note: Figure 3.31 lists the terminals; their polarity, factory settings and sampling times are estimates
  jumpers.TERMINATORS: { source: assumed, note: The volume at hand says nothing of termination }
  settings: { source: assumed, note: The manual gives no times for spindle synchronization }
  settings.readjustmentMs: { source: manual, note: Section 1.7.5 }
  bus: { source: assumed, note: 'Estimates; the volume on the bus and its messages is not at hand' }
  bus.sync.opens: { source: manual, note: Section 1.3.4 }
  bus.reselection.timeoutMs: { source: manual, note: Section 1.3.3 }
  bus.reselection.pauseMs: { source: manual, note: Section 1.3.3 }
  startup: { source: assumed, note: 'Estimates within the totals of section 4.2.2: 20 s to ready, 2 s after a reset' }
  queue: { source: manual }
  rules: { source: manual }
  commands: { source: manual }
  sense: { source: manual }
  buffer: { source: manual }
  modePages: { source: manual }
  modePages.03: { source: assumed, note: 'Heads, sectors a track and skews follow from the estimated geometry' }

identity:
  vendor: FUJITSU
  revision: '0405'
  serial: '10001'
  inquiry: 00 00 02 02 1f 00 00 18 20*28
settings: { readjustmentMs: 100, spindleLockMs: 2000, spindleGiveUpMs: 10000 }

variants:
  sa-512:
    label: SA, shipped with 512-byte blocks
    headers: &headers
      - name: CNH1
        # prettier-ignore
        positions: [PER_DEFAULT, SCSI1_CCS, OFFLINE_DIAG, UA_REPORT, RESELECT_UNLIMITED, null, PARITY, SYNC_REQUEST,
          LED_ACTIVE, AUTO_START]
      - { name: CNH7, positions: [ID0, ID1, ID2, WRITE_PROTECT] }
      - { name: Sockets, positions: [TERMINATORS] }
  s-256:
    label: S, shipped with 256-byte blocks
    headers: *headers
    with: { geometry: { sectorSize: 256 } }
  sb-1024:
    label: SB, shipped with 1024-byte blocks
    headers: *headers
    with: { geometry: { sectorSize: 1024 } }

jumpers:
  ID0: { role: id, weight: 1, sampled: reset, effect: Adds 1 to the SCSI ID, section: 3.4.2 }
  ID1: { role: id, weight: 2, sampled: reset, effect: Adds 2 to the SCSI ID, section: 3.4.2 }
  ID2: { role: id, weight: 4, sampled: reset, effect: Adds 4 to the SCSI ID, section: 3.4.2 }
  WRITE_PROTECT: { role: write-protect, sampled: live, effect: Nothing is written or reallocated, section: 3.1.5 }
  PER_DEFAULT: { role: firmware, sampled: reset, effect: PER defaults to 1 in pages 01h and 07h, section: 3.1.4 }
  SCSI1_CCS:
    role: firmware
    sampled: reset
    effect: INQUIRY, MODE SENSE and REQUEST SENSE answer as SCSI-1/CCS
    section: 3.1.2
  OFFLINE_DIAG:
    role: firmware
    sampled: reset
    effect: The drive leaves the bus and tests itself, overwriting the CE space
    section: 1.7.7
  UA_REPORT:
    { role: report-attention, factory: true, sampled: reset, effect: Unit attentions are reported, section: 3.4.2 }
  RESELECT_UNLIMITED:
    role: reselect-unlimited
    factory: true
    sampled: reset
    effect: A reselection is retried without end, instead of 10 times
    section: 1.3.3
  PARITY: { role: parity, factory: true, sampled: reset, effect: Bus parity is checked, section: 3.4.2 }
  SYNC_REQUEST:
    role: open-sdtr
    factory: true
    sampled: reset
    effect: The drive opens the synchronous negotiation
    section: 1.3.4
  LED_ACTIVE:
    role: led-shows-activity
    factory: true
    sampled: reset
    effect: The LED shows activity, instead of readiness
    section: 3.4.2
  AUTO_START:
    { role: auto-start, factory: true, sampled: reset, effect: The motor starts without START UNIT, section: 3.1.8 }
  TERMINATORS: { role: termination, factory: true, sampled: live, effect: The resistor packs are in their sockets }

quirks:
  priorityReserveAborts:
    on: false
    effect: A command cleared by PRIORITY RESERVE leaves B/88-00, as the text says, instead of Table 4.2's 6/2F-80
    section: 3.1.11

bus:
  asyncMBps: 3
  sync: { fastestFactor: 50, maxOffset: 8, opens: after-command }
  messages:
    - SYNCHRONOUS DATA TRANSFER REQUEST
    - INITIATOR DETECTED ERROR
    - ABORT
    - MESSAGE REJECT
    - NO OPERATION
    - MESSAGE PARITY ERROR
    - BUS DEVICE RESET
  initiatorError: retry
  parity: { messageOutRetries: 3, messageInRetries: 3, phaseRetries: 3, messageErrorEnds: status }
  senseBeforeLun: false
  reselection: { timeoutMs: 250, pauseMs: 0.2, attempts: 11 }
  section: '1.3'

startup:
  selfTestMs: 1000
  duringSelfTest: queue
  spinUpMs: 18000
  initialiseMs: 2000
  spinDownMs: 15000
  resetSelfTestMs: 1000
  resetInitialiseMs: 500
  section: 1.7.4

queue: { depth: 8, conflictOnArrival: true, section: 1.4.1 }
rules:
  order: [self-test, lun, reservation, attention, deferred-error, opcode, control, cdb, ready, protection, format]
  cdbLengths: [6, 10, 10, 10, 10, 12, 10, 10]
  sensePerLun: true
  queuesAttentions: true
  requestSenseReportsState: true
  linkNeedsAtn: true
  sections: { busy: 1.4.2, reservation-conflict: 3.1.9, cleared: 1.7.6 }
control: { ignoredBits: 0xc0, section: '1.1' }

commands:
  TEST UNIT READY: { section: 3.1.1, traits: [never-queued] }
  REZERO UNIT: { section: 3.1.7 }
  REQUEST SENSE:
    section: 3.1.12
    traits: [while-not-ready, while-reserved, ignores-attention, any-lun, never-queued, after-failed-self-test]
  FORMAT UNIT: { section: 3.3.1, traits: [refused-if-protected, empties-cache] }
  REASSIGN BLOCKS: { section: 3.3.2, traits: &alters [refused-if-protected, needs-format, empties-cache] }
  READ(6): { title: READ, section: 3.2.1, traits: &reads [needs-format] }
  WRITE(6): { title: WRITE, section: 3.2.3, traits: &writes [refused-if-protected, needs-format] }
  SEEK(6): { title: SEEK, section: 3.2.7, traits: *reads }
  NO OPERATION: { section: 3.1.6, traits: [keeps-sense], note: Tests readiness and leaves pending sense alone }
  INQUIRY: { section: 3.1.2, traits: [while-not-ready, while-reserved, ignores-attention, any-lun, never-queued] }
  PRIORITY RESERVE: { section: 3.1.11, traits: [while-not-ready, while-reserved, ignores-attention, never-queued] }
  MODE SELECT(6): { title: MODE SELECT, section: 3.1.4, traits: [empties-cache], ignores: [pf] }
  RESERVE:
    title: RESERVE UNIT
    section: 3.1.9
    traits: [while-not-ready]
    refuses: [extent]
    ignores: [reservationId, extentListLength]
  RELEASE:
    title: RELEASE UNIT
    section: 3.1.10
    traits: [while-not-ready, while-reserved, never-queued]
    refuses: [extent]
    ignores: [reservationId]
  MODE SENSE(6): { title: MODE SENSE, section: 3.1.5 }
  START STOP UNIT: { title: START/STOP UNIT, section: 3.1.8, traits: [while-not-ready, empties-cache], ignores: [loEj] }
  RECEIVE DIAGNOSTIC RESULTS: { section: 3.4.2, traits: [empties-cache] }
  SEND DIAGNOSTIC: { section: 3.4.1, traits: [empties-cache], ignores: [pf, devOfL] }
  READ CAPACITY: { section: 3.1.3, traits: *reads, refuses: [relAdr] }
  READ(10): { title: READ EXTENDED, section: 3.2.2, traits: *reads, refuses: [relAdr], ignores: [dpo, fua] }
  WRITE(10): { title: WRITE EXTENDED, section: 3.2.4, traits: *writes, refuses: [relAdr], ignores: [dpo, fua] }
  SEEK(10): { title: SEEK EXTENDED, section: 3.2.8, traits: *reads }
  WRITE AND VERIFY: { section: 3.2.5, traits: *writes, refuses: [bytChk, relAdr], ignores: [dpo] }
  VERIFY: { section: 3.2.6, traits: *reads, refuses: [relAdr], ignores: [dpo] }
  SET LIMITS: { section: 3.2.9 }
  READ DEFECT DATA: { section: 3.3.3, traits: [empties-cache] }
  WRITE BUFFER: { section: 3.4.3, traits: [empties-cache] }
  READ BUFFER: { section: 3.4.4, traits: [empties-cache] }
  READ LONG: { section: 3.4.5, traits: [needs-format, empties-cache], refuses: [relAdr] }
  WRITE LONG: { section: 3.4.6, traits: *alters, refuses: [relAdr] }
  WRITE SAME: { section: 3.4.7, traits: *alters, refuses: [pbData, relAdr] }

sense:
  length: 48
  fieldPointer: false
  section: 4.1.2
  conditions:
    recovered-and-rewritten: { ascq: 0x80 }
    recovered-seek: { ascq: 1 }
    parameter-rounded: { section: 3.1.4 }
    not-started: { ascq: 0, section: 1.7.4 }
    spinning-up: { ascq: 0, section: 1.7.4 }
    initialising: { asc: 0x3e, ascq: 0, section: 1.7.4 }
    formatting: { section: 4.1.2 }
    defect-list-unreadable: { asc: 0x1c, ascq: 2, section: 3.3.1 }
    primary-list-unreadable: { section: 3.3.1 }
    format-changed: { section: 1.7.4 }
    format-interrupted: { ascq: 1, section: 1.7.4 }
    no-spare: { key: 4 }
    no-spares-formatted: { key: 4 }
    spare-failed: { key: 4, ascq: 0 }
    saved-pages-unreadable: { key: 4, asc: 0x4c, section: 1.7.4 }
    configuration-failed: { section: 1.7.4 }
    calibration-failed: { section: 1.7.4 }
    drive-failure: { section: 4.3.1 }
    list-update-failed: { section: 3.3.2 }
    seek-error: { ascq: 1 }
    self-test-failed: { section: 1.7.7 }
    internal-failure: { section: 1.7.7 }
    parameter-list-length: { asc: 0x24 }
    invalid-opcode: { section: '1.1' }
    invalid-lun: { section: 1.7.2 }
    invalid-identify: { section: 4.1.2 }
    reset: { section: 1.5.1 }
    defaults-in-use: { asc: 0x29, section: 1.5.1 }
    mode-changed: { section: 1.5.1 }
    spindle-synchronized: { section: 1.5.1 }
    spindle-not-synchronized: { section: 1.5.1 }
    cleared-by-priority: { section: 3.1.11 }
    aborted-by-priority: { section: 3.1.11 }
    write-protected: { section: 3.1.5 }
    read-inhibited: { section: 3.2.9 }
    write-inhibited: { section: 3.2.9 }
    message-rejected: { section: 1.3.3 }
    reselection-failed: { ascq: 0x80, section: 1.3.3 }
    parity-error: { section: 1.7.5 }
    message-out-parity: { ascq: 0x98, section: 1.7.5 }
    data-out-parity: { ascq: 0xa1, section: 1.7.5 }
    message-in-parity: { section: 1.7.5 }
    initiator-detected-error: { section: 1.7.5 }
    data-in-error: { asc: 0x47, ascq: 0xa3, section: 1.7.5 }
    overlapped-commands: { section: 1.7.1 }
    delay-required: { section: 1.7.5 }
  names:
    12 00: Sync byte not found for ID field
    13 00: Sync byte not found for data field
    18 80: Recovered data, rewrite applied
    1d 80: Miscompare during self-diagnostics
    2f 80: Commands cleared by PRIORITY RESERVE
    '40': Diagnostic failure on a component
    '44': Internal target failure
    45 80: Select/reselect failure
    '47': SCSI parity error
    47 98: SCSI parity error in MESSAGE OUT
    47 a1: SCSI parity error in DATA OUT
    47 a3: SCSI parity error in DATA IN
    4c 81: Calibration failed
    80 00: Command execution delay required
    88 00: Command aborted by PRIORITY RESERVE
    90 00: Initiator's SCSI ID not identified
    c4 01: Motor speed failure
    c4 02: Voice coil motor overheated
    c4 03: Spindle start timed out
    c4 04: Spindle motor current failure
    c4 05: Power failure
    c4 09: Drive hard error
    c4 0a: Calibration error
    c4 0b: Illegal drive command
    c4 0c: Unexpected drive error
    e0: Microprogram detected error

buffer: { bytes: 0xf000, count: 4, writeModes: [0, 1, 2], readModes: [0, 1, 2, 3] }
modeRules:
  selectBlockCount: keep
  checksHeader: true
  refusesValues: [dte-without-per, eer-with-dcr]
  saves: sent
  pageZero: empty
  unknownPage: empty

# The long lengths are among `otherLengths` because SCSI-1/CCS mode shows the short ones and still takes both.
modePages:
  '01':
    default: 28 12 08 00*3 12 00*3
    changeable: ef ff 00*4 ff
    ignored: 00 00 ff
    otherLengths: [0x06, 0x0a]
    scope: initiator
    savable: true
    section: 3.1.4 (1)
  '02':
    default: 00 80 00 32 00*10
    changeable: ff ff
    ignored: 00 00 ff ff
    otherLengths: [0x0a, 0x0e]
    scope: initiator
    savable: true
    section: 3.1.4 (2)
  '03':
    default: 00*12 00 01 00*4 40 00*3
    changeable: 00 00 ff ff 00 00 ff ff 00 00 ff ff
    ignored: ff*18 f0
    savable: true
    savedBy: format
    section: 3.1.4 (3)
  '04':
    default: 00*18 11 2e 00 00
    changeable: ff ff ff 00*12 03
    ignored: ff*15 00*3 ff ff
    otherLengths: [0x0a, 0x12, 0x16]
    savable: true
    savedBy: format
    section: 3.1.4 (4)
  '07':
    default: 08 12 08 00*7
    changeable: 0f ff
    ignored: 00 00 ff
    scope: initiator
    savable: true
    section: 3.1.4 (5)
  '08':
    default: 00 00 ff ff 00 00 00 78 ff ff
    changeable: '05'
    ignored: 02 00 ff*8
    scope: initiator
    savable: true
    section: 3.1.4 (6)
  '21': { default: 02 00, changeable: ef, ignored: 00 7f, scope: initiator, savable: true, section: 3.1.4 (7) }
  '22': { default: 00 00, ignored: ff ff, scope: initiator, savable: true, section: 3.1.4 (8) }
