# The host interface of a plain SCSI-2 disk. No real drive stands behind these values.
firmware: generic
manual: SCSI-2 (X3.131-1994)
provenance:
  identity: { source: assumed }
  jumpers: { source: assumed }
  bus: { source: assumed }
  startup: { source: assumed }
  queue: { source: assumed }
  modePages: { source: assumed }

identity:
  vendor: DISKLAB
  product: GENERIC DISK
  revision: '0001'
  serial: '00000001'
  inquiry: 00 00 02 02 1f 00 00 9a 20*28

variants:
  standard:
    label: 50-pin, single-ended
    headers:
      - { name: ID, positions: [ID0, ID1, ID2] }
      - { name: Options, positions: [TERMINATION, PARITY, WAIT_START, WRITE_PROTECT] }

jumpers:
  ID0: { role: id, weight: 1, sampled: reset, effect: Adds 1 to the SCSI ID }
  ID1: { role: id, weight: 2, sampled: reset, effect: Adds 2 to the SCSI ID }
  ID2: { role: id, weight: 4, sampled: reset, effect: Adds 4 to the SCSI ID }
  TERMINATION: { role: termination, factory: true, sampled: live, effect: Terminates the bus }
  PARITY: { role: parity, factory: true, sampled: reset, effect: Bus parity is checked }
  WAIT_START: { role: wait-for-start, sampled: power-on, effect: The motor waits for START UNIT }
  WRITE_PROTECT: { role: write-protect, sampled: live, effect: Commands that change the medium are refused }

bus:
  asyncMBps: 5
  sync: { fastestFactor: 25, maxOffset: 15 }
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
  reselection: { attempts: 8 }
  section: '6.5'

startup: { selfTestMs: 500, spinUpMs: 10000, spinDownMs: 5000, resetSelfTestMs: 10 }
queue: { depth: 64, allegiance: halt, recoveryCommand: any, reorder: true, section: '7.8' }
rules:
  sections: { busy: '7.3', queue-full: '7.3', reservation-conflict: 9.2.12 }
control: { section: 7.2.7 }

commands:
  TEST UNIT READY: { section: 8.2.16 }
  REZERO UNIT: { section: 9.2.13 }
  REQUEST SENSE:
    section: 8.2.14
    traits: &always [while-not-ready, while-reserved, ignores-attention, any-lun, after-failed-self-test]
  FORMAT UNIT: { section: 9.2.1, traits: [refused-if-protected, empties-cache] }
  REASSIGN BLOCKS: { section: 9.2.10, traits: [refused-if-protected, needs-format, empties-cache] }
  READ(6): { section: 9.2.5, traits: &reads [needs-format] }
  WRITE(6): { section: 9.2.20, traits: &writes [refused-if-protected, needs-format] }
  SEEK(6): { section: 9.2.15, traits: *reads }
  INQUIRY: { section: 8.2.5, traits: *always }
  MODE SELECT(6): { section: 8.2.8, traits: [while-not-ready] }
  RESERVE: { section: 9.2.12, traits: [while-not-ready], refuses: [extent] }
  RELEASE: { section: 9.2.11, traits: [while-not-ready, while-reserved], refuses: [extent] }
  MODE SENSE(6): { section: 8.2.10, traits: [while-not-ready] }
  START STOP UNIT: { section: 9.2.17, traits: [while-not-ready], refuses: [loEj] }
  RECEIVE DIAGNOSTIC RESULTS: { section: 8.2.13 }
  SEND DIAGNOSTIC: { section: 8.2.15, traits: [after-failed-self-test] }
  READ CAPACITY: { section: 9.2.7, refuses: [relAdr] }
  READ(10): { section: 9.2.6, traits: *reads }
  WRITE(10): { section: 9.2.21, traits: *writes }
  SEEK(10): { section: 9.2.15, traits: *reads }
  WRITE AND VERIFY: { section: 9.2.22, traits: *writes }
  VERIFY: { section: 9.2.19, traits: *reads }
  SYNCHRONIZE CACHE: { section: 9.2.18 }
  READ DEFECT DATA: { section: 9.2.8 }
  WRITE BUFFER: { section: 8.2.17, traits: [while-not-ready] }
  READ BUFFER: { section: 8.2.12, traits: [while-not-ready] }
  READ LONG: { section: 9.2.9, traits: [needs-format, empties-cache] }
  WRITE LONG: { section: 9.2.23, traits: [refused-if-protected, needs-format, empties-cache] }
  WRITE SAME: { section: 9.2.24, traits: *writes }
  MODE SELECT(10): { section: 8.2.9, traits: [while-not-ready] }
  MODE SENSE(10): { section: 8.2.11, traits: [while-not-ready], ignores: [llbaa] }

sense:
  section: 8.2.14
  conditions:
    reset: { section: '7.9' }
    mode-changed: { section: '7.9' }
    invalid-lun: { section: 7.5.3 }
    overlapped-commands: { section: 7.5.2 }

buffer: { writeModes: [0, 2, 4, 5] }
modeRules: { dpoFua: true, pageZero: empty }

modePages:
  '01': { default: 00 08 00*4 08 00*3, changeable: ff ff 00*4 ff, savable: true, section: 9.3.3.6 }
  '02': { default: 80 80 00*12, changeable: ff ff 00*6 ff ff 03, savable: true, section: 8.3.3.2 }
  '03': { default: 00*12 00 01 00*4 40 00*3, changeable: 00*10 ff ff, savable: true, savedBy: format, section: 9.3.3.3 }
  '04': { default: 00*22, section: 9.3.3.7 }
  '07': { default: 00 08 00*8, changeable: 0f ff, savable: true, section: 9.3.3.8 }
  '08': { default: 00 00 ff ff 00 00 ff ff ff ff, changeable: '05', savable: true, section: 9.3.3.1 }
  0a: { default: 00*6, changeable: 00 03, savable: true, section: 8.3.3.1 }
