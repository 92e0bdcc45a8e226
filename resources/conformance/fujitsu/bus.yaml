# The command stack, reservations, messages, start-up and the setting terminals.
disklab: 1
name: Four commands pass the stack by, unless they are linked
source: M262xS SCSI Logical Specification, 1.4.2 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: TEST UNIT READY, initiator: 6, expect: { status: good, disconnected: false, before: long } }
  - { command: REQUEST SENSE, initiator: 6, expect: { status: good, disconnected: false, before: long } }
  - { command: INQUIRY, initiator: 6, expect: { status: good, disconnected: false, before: long } }
  - { command: RELEASE, initiator: 6, expect: { status: good, disconnected: false, before: long } }
  - { command: TEST UNIT READY, initiator: 6, fields: { link: true }, expect: { status: busy } }
  - { command: NO OPERATION, initiator: 6, expect: { status: good, disconnected: true } }
  - { await: long, expect: { status: good } }
---
disklab: 1
name: A stacked command is judged when its turn comes
source: M262xS SCSI Logical Specification, 1.4.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, initiator: 5, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - # MODE SELECT
    { cdb: '15 10 00 00 0c 00', initiator: 6, as: select, background: true, out: '00 00 00 08 00*6 04 00' }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 5, as: read, background: true }
  - { await: select, expect: { status: good } }
  - { await: read, expect: { key: 0x6, asc: 0x2a, ascq: 0x01 } }
  - { command: TEST UNIT READY, expect: { key: 0x6, asc: 0x2a, ascq: 0x01 } }
---
disklab: 1
name: A host that rejects DISCONNECT gets BUSY in place of the stack, and keeps its attention
source: M262xS SCSI Logical Specification, 1.3.3 (5), 1.5.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, host: { reject: [0x04] }, expect: { status: busy } }
  - { await: long, expect: { status: good } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ(10), lba: 900000, blocks: 1, initiator: 6, host: { reject: [0x04] }, expect: { status: good, disconnected: false } }
---
disklab: 1
name: Commands wait out the self-diagnostics on the stack
source: M262xS SCSI Logical Specification, 1.2 (3), 1.4.1
drives: [{ model: fujitsu-m2624s }]
start: 'off'
steps:
  - power: 'on'
  - { command: READ(10), lba: 0, blocks: 1, messages: '80', expect: { status: busy } }
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 0: "00" } } } # INQUIRY
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x6, asc: 0x29, ascq: 0x00, disconnected: true, elapsed: { min: 500ms } } }
---
disklab: 1
name: A conflict is told at once and leaves the attention, which RELEASE UNIT then reports
source: M262xS SCSI Logical Specification, 1.4.2 (4), 1.5.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: RESERVE, expect: { status: good } }
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, expect: { status: reservation-conflict, before: long } }
  - { command: RELEASE, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { await: long, expect: { status: good } }
---
disklab: 1
name: PRIORITY RESERVE clears running and stacked commands, and its own attention
source: M262xS SCSI Logical Specification, 1.6.1, 3.1.11
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, as: stacked, background: true }
  - { command: PRIORITY RESERVE, initiator: 5, fields: { link: true }, expect: { status: intermediate } }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 5, expect: { status: good } }
  - { await: long, expect: { status: none } }
  - { await: stacked, expect: { status: none } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '06', 12: '2f 80' } } } # REQUEST SENSE
  - # REQUEST SENSE
    { cdb: '03 00 00 00 30 00', initiator: 6, expect: { status: good, dataAt: { 2: '06', 12: '2f 80' } } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '00', 12: '00 00' } } } # REQUEST SENSE
---
disklab: 1
name: The text has another code than the tables for a command lost to PRIORITY RESERVE
source: M262xS SCSI Logical Specification, 1.4.2 (2)
drives: [{ model: fujitsu-m2624s, quirks: { priorityReserveAborts: true } }]
steps:
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: PRIORITY RESERVE, initiator: 6, expect: { status: good } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '0b', 12: '88 00' } } } # REQUEST SENSE
---
disklab: 1
name: PRIORITY RESERVE cannot overlap a command of its own initiator
source: M262xS SCSI Logical Specification, 1.7.1
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - { command: PRIORITY RESERVE, expect: { key: 0xb, asc: 0x4e, ascq: 0x00 } }
  - { await: long, expect: { status: none } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
---
disklab: 1
name: A format keeps others not ready, and one that is cleared must be repeated
source: M262xS SCSI Logical Specification, Table 1.6, Table 4.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: FORMAT UNIT, background: true }
  - wait: 1s
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x2, asc: 0x04, ascq: 0x04 } }
  - # REQUEST SENSE
    { cdb: '03 00 00 00 30 00', initiator: 6, expect: { status: good, dataAt: { 2: '02', 12: '04 04' } } }
  - { command: PRIORITY RESERVE, initiator: 6, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, expect: { key: 0x3, asc: 0x31, ascq: 0x01 } }
---
disklab: 1
name: A third party keeps the reserver's mode pages, and a reservation can be superseded
source: M262xS SCSI Logical Specification, 3.1.9, 3.1.10
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, initiator: 5, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 28 03 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - { cdb: '16 1c 00 00 00 00', expect: { status: good } } # RESERVE UNIT for ID 6
  - { command: RELEASE, expect: { status: good } }
  - { command: TEST UNIT READY, initiator: 5, expect: { status: reservation-conflict } }
  - { cdb: '16 1a 00 00 00 00', expect: { status: good } } # RESERVE UNIT for ID 5
  - { command: TEST UNIT READY, initiator: 6, expect: { status: reservation-conflict } }
  - { cdb: '17 1a 00 00 00 00', expect: { status: good } } # RELEASE UNIT for ID 5
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x2a, ascq: 0x01 } }
  - { cdb: '1a 08 01 00 ff 00', initiator: 6, expect: { dataAt: { 6: '28 03' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 c1 00 ff 00', initiator: 6, expect: { dataAt: { 6: '28 12' } } } # MODE SENSE, saved page 01h
---
disklab: 1
name: A host without an ID cannot reserve or be disconnected from
source: M262xS SCSI Logical Specification, 1.3.3, 3.1.9 to 3.1.11
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, host: { anonymous: true }, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: RESERVE, host: { anonymous: true }, expect: { key: 0x5, asc: 0x90, ascq: 0x00 } }
  - { command: RELEASE, host: { anonymous: true }, expect: { key: 0x5, asc: 0x90, ascq: 0x00 } }
  - { command: PRIORITY RESERVE, host: { anonymous: true }, expect: { key: 0x5, asc: 0x90, ascq: 0x00 } }
  - { command: READ(10), lba: 900000, blocks: 1, host: { anonymous: true }, expect: { status: good, disconnected: false } }
---
disklab: 1
name: Pending sense is kept by initiator and LUN until ABORT names that LUN
source: M262xS SCSI Logical Specification, 1.6.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: READ(10), lba: 2000000, blocks: 1, autosense: false, expect: { status: check-condition } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '12 00 00 00 24 00', lun: 1, expect: { dataAt: { 0: "7f" } } } # INQUIRY
  - { messages: '06' }
  - { messages: 'c1 06' }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '05', 12: '21 00' } } } # REQUEST SENSE
  - { command: READ(10), lba: 2000000, blocks: 1, autosense: false, expect: { status: check-condition } }
  - { messages: 'c0 06' }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '00', 12: '00 00' } } } # REQUEST SENSE
  - { command: READ(10), lba: 2000000, blocks: 1, autosense: false, expect: { status: check-condition } }
  - { command: REQUEST SENSE, expect: { length: 0 } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '00', 12: '00 00' } } } # REQUEST SENSE
---
disklab: 1
name: Sense names the drive, the LUN and the command at fault
source: M262xS SCSI Logical Specification, 4.1.3
drives: [{ model: fujitsu-m2624s, id: 5 }]
steps:
  - { command: TEST UNIT READY, lun: 3, expect: { key: 0x5, asc: 0x25, ascq: 0x00, senseAt: { 18: '53 00' } } }
  - # SEEK EXTENDED with a reserved bit
    { cdb: '2b 00 00 00 00 00 01 00 00 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00, senseAt: { 14: '00*4 50 2b' } } }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00, senseAt: { 19: '00' } } }
---
disklab: 1
name: Bits that are ignored, and bits that are refused
source: M262xS SCSI Logical Specification, 1.1, 3.1, 3.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '00 e0 00 00 00 c0', expect: { status: good } } # IDENTIFY overrides the CDB's LUN; vendor bits
  - # Without IDENTIFY it counts
    { cdb: '00 20 00 00 00 00', messages: '', expect: { key: 0x5, asc: 0x25, ascq: 0x00 } }
  - { cdb: '00 00 00 00 00 02', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # Flag without Link
  - { cdb: '28 18 00 00 00 00 00 00 01 00', expect: { status: good } } # DPO and FUA
  - { cdb: '28 01 00 00 00 00 00 00 01 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # RelAdr
  - { cdb: '1b 00 00 00 03 00', expect: { status: good } } # LoEj
  - { cdb: '16 01 00 00 00 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # An extent
  - { cdb: '41 04 00 00 00 00 00 00 01 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # PBdata
  - { cdb: '37 00 1e 00 00 00 00 00 04 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # Defect list format 6
  - { cdb: '12 01 81 00 ff 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # VPD page 81h
  - { command: TEST UNIT READY, messages: 'c8', expect: { key: 0x5, asc: 0x3d, ascq: 0x00 } }
---
disklab: 1
name: Tags and wide transfers are rejected, and the command runs without them
source: M262xS SCSI Logical Specification, 3.1.2
drives: [{ model: fujitsu-m2624s, jumpers: { SYNC_REQUEST: false } }]
steps:
  - { command: TEST UNIT READY, messages: 'c0 20 01', expect: { status: good, messagesIn: '07' } }
  - { command: TEST UNIT READY, messages: 'c0 01 02 03 01', expect: { status: good, messagesIn: '07' } }
  - { command: TEST UNIT READY, messages: 'c0 01 03 01 19 0f', expect: { status: good, messagesIn: '01 03 01 32 08' } }
  - { command: TEST UNIT READY, messages: 'c0 08', expect: { status: good } }
  - { command: TEST UNIT READY, messages: '08', expect: { ending: bus-free } }
---
disklab: 1
name: The drive offers synchronous transfer after the CDB, once for each reset
source: M262xS SCSI Logical Specification, 1.3.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, messages: '', expect: { not: { messagesIn: '01 03' } } }
  - { command: TEST UNIT READY, expect: { phases: [arbitration, selection, message-out, command, message-in, message-out, status, message-in, bus-free] } }
  - { command: TEST UNIT READY, expect: { not: { messagesIn: '01 03' } } }
  - reset: bus
  - wait: ready
  - { cdb: '12 00 00 00 24 00', expect: { messagesIn: '01 03 01 32 08' } } # INQUIRY
---
disklab: 1
name: A bus error is cured by a retry, silently until PSER is set
source: M262xS SCSI Logical Specification, 1.7.5 (1), 3.1.4 (7)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: WRITE(10), lba: 5, blocks: 1, host: { badParity: { phase: data-out, byte: 0 } }, out: 'a5*512', expect: { status: good, messagesIn: '03' } }
  - { command: READ(10), lba: 5, blocks: 1, host: { badParity: { phase: data-in, byte: 0 } }, expect: { status: good, data: 'a5*512' } }
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 42 00', expect: { status: good } } # MODE SELECT: PSER
  - { command: WRITE(10), lba: 5, blocks: 1, host: { badParity: { phase: data-out, byte: 0 } }, out: 'b6*512', expect: { key: 0x1, asc: 0x47, ascq: 0xa1 } }
  - { command: READ(10), lba: 5, blocks: 1, host: { badParity: { phase: data-in, byte: 0 } }, expect: { key: 0x1, asc: 0x47, ascq: 0xa3, data: 'b6*512' } }
  - { command: TEST UNIT READY, host: { badParity: { phase: command, byte: 0 } }, expect: { key: 0x1, asc: 0x47, ascq: 0x00 } }
  - { command: TEST UNIT READY, host: { badParity: { phase: message-out, byte: 0 } }, expect: { key: 0x1, asc: 0x47, ascq: 0x98 } }
  - { command: READ(10), lba: 900000, blocks: 1, host: { ignoreReselections: 2 }, expect: { key: 0x1, asc: 0x45, ascq: 0x80, length: 512 } }
  - { command: TEST UNIT READY, expect: { status: good } }
---
disklab: 1
name: Lasting bus errors end the command, with sense only once the LUN is known
source: M262xS SCSI Logical Specification, 1.6.1, 1.7.5 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, parityError: command, expect: { key: 0xb, asc: 0x47, ascq: 0x00 } }
  - { command: READ(10), lba: 0, blocks: 1, host: { badParity: { phase: data-in, byte: 0, times: 9 } }, expect: { key: 0xb, asc: 0x47, ascq: 0xa3 } }
  - { command: TEST UNIT READY, messages: 'c0 05', expect: { key: 0xb, asc: 0x48, ascq: 0x00 } }
  - { command: TEST UNIT READY, parityError: message-out, expect: { ending: bus-free } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '00', 12: '00 00' } } } # REQUEST SENSE
  - { command: READ(10), lba: 900000, blocks: 1, host: { reject: [0x80] }, expect: { ending: bus-free } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '0b', 12: '43 00' } } } # REQUEST SENSE
---
disklab: 1
name: The reselection terminal chooses between endless retries and ten
source: M262xS SCSI Logical Specification, 1.3.3 (6)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: READ(10), lba: 900000, blocks: 1, host: { ignoreReselections: 20 }, expect: { status: good, elapsed: { min: 5s } } }
  - jumpers: { RESELECT_UNLIMITED: false }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ(10), lba: 0, blocks: 1, host: { ignoreReselections: 10 }, expect: { status: good } }
  - { command: READ(10), lba: 900000, blocks: 1, host: { ignoreReselections: 11 }, expect: { status: none } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '0b', 12: '45 80' } } } # REQUEST SENSE
---
disklab: 1
name: The drive passes through two not-ready states, in which few commands run
source: M262xS SCSI Logical Specification, 1.7.4, 3.1.2
drives: [{ model: fujitsu-m2624s }]
start: 'off'
steps:
  - power: 'on'
  - wait: 5s
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '02', 12: '04 00' } } } # REQUEST SENSE
  - { cdb: '12 01 80 00 ff 00', expect: { dataAt: { 4: "20*12" } } } # INQUIRY
  - { command: RESERVE, expect: { status: good } }
  - { command: PRIORITY RESERVE, expect: { status: good } }
  - { command: RELEASE, expect: { status: good } }
  - { command: MODE SENSE(6), expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { command: READ BUFFER, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { command: SEND DIAGNOSTIC, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { command: NO OPERATION, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - wait: 14s
  - { command: TEST UNIT READY, expect: { key: 0x2, asc: 0x3e, ascq: 0x00 } }
  - wait: ready
  - { cdb: '12 01 80 00 ff 00', expect: { dataAt: { 4: "'       10001'" } } } # INQUIRY
  - { cdb: '12 01 80 00 ff 00', lun: 2, expect: { dataAt: { 0: "7f 80 00 0c 20*12" } } } # INQUIRY
---
disklab: 1
name: START/STOP UNIT waits for the motor unless Immed is set
source: M262xS SCSI Logical Specification, 3.1.8
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: START STOP UNIT, expect: { status: good, elapsed: { min: 10s } } }
  - { command: TEST UNIT READY, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { command: START STOP UNIT, fields: { start: true, immed: true }, expect: { status: good, elapsed: { max: 5ms } } }
  - { command: TEST UNIT READY, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - wait: ready
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: An unreadable system space leaves only REZERO UNIT and the not-ready commands
source: M262xS SCSI Logical Specification, 1.7.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - inject: saved-pages
  - power: cycle
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { key: 0x4, asc: 0x4c, ascq: 0x00 } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '04', 12: '4c 00' } } } # REQUEST SENSE
  - { command: REZERO UNIT, expect: { status: good } }
  - { cdb: '12 01 80 00 ff 00', expect: { dataAt: { 4: "20*12" } } } # INQUIRY
  - inject: { kind: saved-pages, clear: true }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: A failed self-test stops the motor and refuses everything until a reset
source: M262xS SCSI Logical Specification, 1.7.7 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - inject: { kind: self-test, test: 5 }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
  - { command: SEND DIAGNOSTIC, fields: { selfTest: true }, expect: { key: 0x4, asc: 0x40, ascq: 0x85 } }
  - { command: INQUIRY, expect: { key: 0x4, asc: 0x40, ascq: 0x85 } }
  - # REQUEST SENSE
    { cdb: '03 00 00 00 30 00', initiator: 6, expect: { status: good, dataAt: { 2: '04', 12: '40 85' } } }
  - power: cycle
  - wait: ready
  - { command: START STOP UNIT, fields: { start: true }, expect: { key: 0x4, asc: 0x40, ascq: 0x85 } }
  - inject: { kind: self-test, clear: true }
  - { command: TEST UNIT READY, expect: { key: 0x4, asc: 0x40, ascq: 0x85 } }
  - { messages: '0c' }
  - wait: 3s
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { key: 0x2, asc: 0x04, ascq: 0x00 } }
  - wait: ready
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: A hardware failure in mid-command leaves no status
source: M262xS SCSI Logical Specification, 1.7.7 (2)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: VERIFY, lba: 0, blocks: 30000, as: long, background: true }
  - inject: { kind: self-test, test: 0x91 }
  - { await: long, expect: { status: none } }
  - { command: TEST UNIT READY, expect: { key: 0x4, asc: 0x44, ascq: 0x91 } }
  - { cdb: '03 00 00 00 30 00', expect: { status: good, dataAt: { 2: '04', 12: '44 91' } } } # REQUEST SENSE
---
disklab: 1
name: Terminals are read at a reset, and write protection at once
source: M262xS SCSI Logical Specification, 3.4.2 (3)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '1d 10 00 00 04 00', out: '80 00 00 00', expect: { status: good } } # SEND DIAGNOSTIC
  - { cdb: '1c 00 00 00 ff 00', expect: { data: "80 00 00 08 f0 38 00*6" } } # RECEIVE DIAGNOSTIC RESULTS
  - jumpers: { WRITE_PROTECT: true, UA_REPORT: false, PER_DEFAULT: true, SCSI1_CCS: true, LED_ACTIVE: false, ID1: true }
  - { cdb: '1d 10 00 00 04 00', out: '80 00 00 00', expect: { status: good } } # SEND DIAGNOSTIC
  - { cdb: '1c 00 00 00 ff 00', expect: { data: "80 00 00 08 f8 38" } } # RECEIVE DIAGNOSTIC RESULTS
  - { command: FORMAT UNIT, expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - { command: REASSIGN BLOCKS, out: '00 00 00 04 00 00 00 01', expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, target: 0, expect: { ending: no-answer } }
  - { cdb: '1d 10 00 00 04 00', out: '80 00 00 00', target: 2, expect: { status: good } } # SEND DIAGNOSTIC
  - { cdb: '1c 00 00 00 ff 00', target: 2, expect: { data: "80 00 00 08 da 33" } } # RECEIVE DIAGNOSTIC RESULTS
---
disklab: 1
name: Offline diagnostics keep the drive off the bus and overwrite the CE space
source: M262xS SCSI Logical Specification, 1.7.7
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: WRITE(10), lba: 0, blocks: 1, out: 'a5*512', expect: { status: good } }
  - jumpers: { OFFLINE_DIAG: true }
  - { command: TEST UNIT READY, expect: { status: good } }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, expect: { ending: no-answer } }
  - jumpers: { OFFLINE_DIAG: false }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ(10), lba: 0x80000000, blocks: 1, expect: { data: 'bb ba 64 5a 27 bb' } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { data: 'a5*512' } }
