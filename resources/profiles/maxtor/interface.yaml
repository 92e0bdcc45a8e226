firmware: maxtor
manual: Maxtor XT-3000 Product Specification and OEM Manual, 1011005 rev C
provenance:
  identity: { source: manual }
  identity.revision: { source: assumed, note: The manual gives no revision }
  variants: { source: assumed, note: 'The jumpers are those of section 3; their grouping is ours' }
  jumpers:
    {
      source: assumed,
      note: "The effects are the manual's; when each is read, and the spin jumpers as shipped, are ours",
    }
  bus: { source: manual }
  startup:
    { source: assumed, note: 'The manual gives only 20 s at most to ready, 2.2 s to recalibrate and 13 s for each ID' }
  queue: { source: manual }
  commands: { source: manual }
  sense: { source: manual }
  sense.length: { source: assumed, note: '18 bytes, as in the Common Command Set' }
  buffer: { source: manual }
  modePages: { source: manual }
  modePages.01: { source: assumed, note: The defaults are illegible; no flags and 8 retries }

identity:
  vendor: MAXTOR
  revision: '1.00'
  inquiry: 00 00 01 01 1f 00 00 00 20*28

quirks:
  zeroAsksForMostSectors:
    on: false
    effect: Zero sectors a track in page 03h asks for as many as fit, as on the XT-3380
    section: 10.10.3
  hangsOnOtherLun:
    on: false
    effect: A command for a LUN other than 0 locks the drive up, holding the bus until it is reset

bus:
  asyncMBps: 1.5
  messages: [INITIATOR DETECTED ERROR, ABORT, MESSAGE REJECT, NO OPERATION, MESSAGE PARITY ERROR, BUS DEVICE RESET]
  checksIdentify: false
  anonymousHost: id-0-without-messages
  saveDataPointer: always
  rejectEnds: { identify: status }
  parity: { forgetsBadIdentify: true }
  section: '6.8'

startup:
  selfTestMs: 500
  duringSelfTest: busy
  motorStartMs: 500
  delayPerIdMs: 13000
  spinUpMs: 15300
  initialiseMs: 2200
  spinDownMs: 10000
  diagnosticMs: 500
  resetSelfTestMs: 2200
  section: '6.3'

queue: { depth: 1, overlap: busy, section: '6.7' }
rules:
  order: [self-test, attention, deferred-error, reservation, opcode, control, lun, cdb, ready, protection, format]
  cdbLengths: [6, 10, 6, 6, 6, 6, 6, 10]
  requestSenseReportsAttention: false
  thirdPartyReleaseMustMatch: false
control: { section: 9.2.6 }

commands:
  TEST UNIT READY: { section: '10.1' }
  REZERO UNIT: { section: '10.2' }
  REQUEST SENSE:
    { section: '10.3', traits: &always [while-not-ready, ignores-attention, any-lun, after-failed-self-test] }
  FORMAT UNIT: { section: '10.4', traits: [refused-if-protected], refuses: [vendorSpecific] }
  REASSIGN BLOCKS:
    section: '10.5'
    traits: &writes [refused-if-protected, needs-format]
    conditions: { no-spares-formatted: { key: 5 } }
  READ(6): { title: READ, section: '10.6', traits: &reads [needs-format] }
  WRITE(6): { title: WRITE, section: '10.7', traits: *writes }
  SEEK(6): { title: SEEK, section: '10.8', traits: *reads }
  INQUIRY: { section: '10.9', traits: *always, refuses: [evpd, pageCode] }
  MODE SELECT(6): { title: MODE SELECT, section: '10.10', ignores: [pf] }
  RESERVE: { section: '10.11', traits: [while-not-ready], refuses: [extent, reservationId, extentListLength] }
  RELEASE: { section: '10.12', traits: [while-not-ready, while-reserved], refuses: [extent, reservationId] }
  MODE SENSE(6): { title: MODE SENSE, section: '10.13', traits: [while-not-ready], refuses: [dbd] }
  START STOP UNIT:
    title: START/STOP UNIT
    section: '10.14'
    traits: [while-not-ready]
    refuses: [loEj]
    note: The manual gives it no effect while the motor is jumpered to start with the power, and it has none
  SEND DIAGNOSTIC:
    section: '10.15'
    traits: [while-not-ready, after-failed-self-test]
    refuses: [pf, devOfL, unitOfL, parameterListLength]
    note: The manual gives it no effect without SelfTest, and it has none
  READ CAPACITY: { section: '11.1', refuses: [relAdr] }
  READ(10): { title: READ EXTENDED, section: '11.2', traits: *reads, refuses: [dpo, fua, relAdr] }
  WRITE(10): { title: WRITE EXTENDED, section: '11.3', traits: *writes, refuses: [dpo, fua, relAdr] }
  SEEK(10): { title: SEEK EXTENDED, section: '11.4', traits: *reads }
  WRITE AND VERIFY: { section: '11.5', traits: *writes, refuses: [dpo, bytChk, relAdr] }
  VERIFY: { section: '11.6', traits: *reads, refuses: [dpo, bytChk, relAdr] }
  READ DEFECT DATA:
    section: '11.7'
    conditions: { defect-list-unreadable: { asc: 0x14 }, primary-list-unreadable: { asc: 0x14 } }
  WRITE BUFFER: { section: '11.8', traits: [while-not-ready], refuses: [mode, bufferId, bufferOffset] }
  READ BUFFER: { section: '11.9', traits: [while-not-ready], refuses: [mode, bufferId, bufferOffset] }
  READ LONG: { section: '12.1', traits: *reads }
  WRITE LONG: { section: '12.2', traits: *writes }

sense:
  section: 10.3.1
  qualifiers: false
  fieldPointer: false
  retryCount: false
  commandSpecific: false
  zeroAllocation: 4
  conditions:
    recovered-and-reallocated: { asc: 0x17 }
    write-reallocated: { asc: 0x10 }
    write-reallocation-failed: { asc: 0x32 }
    defect-format-substituted: { asc: 0, section: '11.7' }
    defect-list-skipped: { asc: 0x19, section: '10.4' }
    not-started: { section: '3.2' }
    start-delayed: { section: '3.2' }
    spinning-up: { section: '5.1' }
    initialising: { section: '5.1' }
    format-interrupted: { section: '10.4' }
    defect-table-full: { key: 3 }
    saved-pages-unreadable: { asc: 0x90, section: '7.2' }
    self-test-failed: { section: '7.1' }
    invalid-opcode: { section: '9.3' }
    lba-out-of-range: { section: 9.2.5 }
    invalid-lun: { section: 9.2.3 }
    invalid-mode-combination: { asc: 0x22 }
    reset: { section: '7.3' }
    mode-changed: { section: '7.3' }
    defaults-in-use: { asc: 0x90, section: '7.2' }
    write-protected: { section: '3.2' }
    message-rejected: { key: 4, section: 6.8.3 }
    parity-error: { section: 6.9.3 }
    data-out-parity: { section: 6.9.3 }
    message-out-parity: { section: 6.9.2 }
    message-in-parity: { section: 6.8.3.8 }
    initiator-detected-error: { section: 6.8.3 }
  names:
    '04': Drive not ready
    '05': Drive not selected
    '14': No record found
    '17': Recovered by read retries
    1a: Parameter overrun
    1c: Primary defect list not found
    '22': Illegal function for device type
    '31': Format failed
    '43': Message reject error
    '44': SCSI hardware or firmware error
    '80': Corrected by ECC, 0 bits
    '81': Corrected by ECC, a burst of 1 bit
    '82': Corrected by ECC, a burst of 2 bits
    '83': Corrected by ECC, a burst of 3 bits
    '84': Corrected by ECC, a burst of 4 bits
    '85': Corrected by ECC, a burst of 5 bits
    '86': Corrected by ECC, a burst of 6 bits
    '87': Corrected by ECC, a burst of 7 bits
    '88': Corrected by ECC, a burst of 8 bits
    '89': Corrected by ECC, a burst of 9 bits
    8a: Corrected by ECC, a burst of 10 bits
    8b: Corrected by ECC, a burst of 11 bits
    '90': Configuration error; saved values not available
    a0: Self-test of the program ROM failed
    a1: Self-test of the processor RAM failed
    a2: Self-test of the SCSI chip failed
    a3: Self-test of the DMA failed
    a4: Self-test of the sequencer failed
    a5: Self-test of the sequencer state failed
    a6: Self-test of the buffer RAM failed

buffer: { bytes: 8192, writeModes: [0], readModes: [0] }
modeRules:
  reportsBlockCount: false
  selectBlockCount: zero
  blockLengths: [256, 512, 1024, 2048]
  checksHeader: true
  refusesPs: true
  saves: sent
  pageZero: empty
  needsDisk: current-and-saved

modePages:
  '01': { default: 00 08, changeable: ff ff, savable: true, section: 10.10.1 }
  '03':
    default: 00*12 00 01 00*4 80 00*3
    changeable: ff*4 00*4 ff*4
    ignored: 00*6 ff ff 00*4 ff ff 00*4 ff
    savable: true
    savedBy: format
    section: 10.10.2
  '04':
    default: 00*10 00 5c 00*6
    changeable: ff*4
    ignored: 00*10 ff ff
    savable: true
    savedBy: format
    section: 10.10.4
