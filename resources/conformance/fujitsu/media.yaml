# SET LIMITS, the servo, error recovery, defects, buffers and diagnostics.
disklab: 1
name: RdInh and WrInh stop their own commands, and together leave only seeks
source: M262xS SCSI Logical Specification, 3.2.9
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, rdInh: true }, expect: { status: intermediate } }
  - { command: WRITE(10), lba: 10, blocks: 1, fields: { link: true }, out: 'a5*512', expect: { status: intermediate } }
  - { command: READ(10), lba: 10, blocks: 0, expect: { key: 0x7, asc: 0x00, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, rdInh: true }, expect: { status: intermediate } }
  - { command: WRITE AND VERIFY, lba: 10, blocks: 1, expect: { key: 0x7, asc: 0x00, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, rdInh: true }, expect: { status: intermediate } }
  - { command: READ LONG, lba: 10, fields: { byteLength: 520 }, expect: { key: 0x7, asc: 0x00, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, wrInh: true }, expect: { status: intermediate } }
  - { command: VERIFY, lba: 10, blocks: 5, fields: { link: true }, expect: { status: intermediate } }
  - { command: FORMAT UNIT, expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, wrInh: true }, expect: { status: intermediate } }
  - { command: REASSIGN BLOCKS, out: '00 00 00 04 00 00 00 0a', expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true, rdInh: true, wrInh: true }, expect: { status: intermediate } }
  - { command: SEEK(10), lba: 14, fields: { link: true }, expect: { status: intermediate } }
  - { command: SEEK(10), lba: 15, expect: { key: 0x7, asc: 0x00, ascq: 0x00 } }
  - { command: READ(10), lba: 15, blocks: 1, expect: { status: good } }
---
disklab: 1
name: Limits lie in one space and do not bind REASSIGN BLOCKS
source: M262xS SCSI Logical Specification, 3.2.9
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: SET LIMITS, lba: 10, blocks: 0, fields: { link: true }, expect: { status: intermediate } }
  - { command: READ(10), lba: 1015811, blocks: 1, fields: { link: true }, expect: { status: intermediate } }
  - { command: READ(10), lba: 0x80000000, blocks: 1, expect: { key: 0x7, asc: 0x00, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 0x80000000, blocks: 0, fields: { link: true }, expect: { status: intermediate } }
  - { command: READ(10), lba: 0x80000264, blocks: 1, fields: { link: true }, expect: { status: intermediate } }
  - { command: WRITE(10), lba: 0, blocks: 1, out: 'a5*512', expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true }, expect: { status: intermediate } }
  - { command: WRITE SAME, lba: 10, blocks: 0, expect: { key: 0x7, asc: 0x27, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, fields: { link: true }, expect: { status: intermediate } }
  - { command: REASSIGN BLOCKS, out: '00 00 00 04 00 00 00 63', expect: { status: good } }
  - { command: SET LIMITS, lba: 1015811, blocks: 2, fields: { link: true }, expect: { key: 0x5, asc: 0x21, ascq: 0x00 } }
  - { command: SET LIMITS, lba: 10, blocks: 5, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: The servo is readjusted ever less often
source: M262xS SCSI Logical Specification, 1.7.5 (3)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 82 00', expect: { status: good } } # MODE SELECT: DCED
  - { command: SEEK(6), at: 300020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 600020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 900020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 1200020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 1500020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 1800020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 2100020ms, expect: { status: good } }
  - { command: SEEK(6), at: 2400020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 3000020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 3600020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 4200020ms, expect: { status: good } }
  - { command: SEEK(6), at: 5400020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 7200020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: SEEK(6), at: 7800020ms, expect: { status: good } }
  - { command: SEEK(6), at: 36000020ms, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { status: good } }
  - { command: REZERO UNIT, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - wait: 100ms
  - { command: REZERO UNIT, expect: { status: good, elapsed: { min: 100ms, max: 130ms } } }
---
disklab: 1
name: Without DCED a command waits for the readjustment, which in turn waits for idleness
source: M262xS SCSI Logical Specification, 1.7.5 (3)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: SEEK(6), at: 300020ms, expect: { status: good, elapsed: { min: 75ms, max: 90ms } } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '15 10 00 00 08 00', initiator: 6, out: '00*4 21 02 82 00', expect: { status: good } } # MODE SELECT: DCED
  - { command: VERIFY, lba: 0, blocks: 30000, at: 599000ms, background: true }
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, expect: { status: good } }
  - { command: READ(10), lba: 900000, blocks: 1, initiator: 6, expect: { key: 0xb, asc: 0x80, ascq: 0x00 } }
  - wait: 200ms
  - { command: READ(10), lba: 900000, blocks: 1, initiator: 6, expect: { status: good } }
---
disklab: 1
name: Reads get one retry more than page 01h says, and verifying none
source: M262xS SCSI Logical Specification, 3.1.4 (1), (5), 4.1.2 (9)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { inject: retry-recoverable, lba: 50 }
  - { inject: unrecoverable, lba: 60 }
  - # MODE SELECT: PER, no retries
    { cdb: '15 10 00 00 1c 00', out: '00*4 01 0a 04 00 08 00*3 12 00*3 07 0a 04 00 08 00*7', expect: { status: good } }
  - { command: READ(10), lba: 50, blocks: 1, expect: { key: 0x1, asc: 0x17, ascq: 0x01, senseAt: { 15: '80 00 01' } } }
  - { command: VERIFY, lba: 50, blocks: 1, expect: { key: 0x3, asc: 0x11, ascq: 0x00 } }
  - { command: READ(10), lba: 59, blocks: 2, expect: { key: 0x3, asc: 0x11, ascq: 0x00, length: 512 } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 00 ff 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - { command: READ(10), lba: 60, blocks: 1, expect: { key: 0x3, asc: 0x11, ascq: 0x00, senseAt: { 15: '80 00 ff' } } }
---
disklab: 1
name: Later retries move the head off track
source: M262xS SCSI Logical Specification, Table 4.5
drives: [{ model: fujitsu-m2624s }]
steps:
  - inject: { kind: retry-recoverable, lba: 50, failures: 3 }
  - inject: { kind: retry-recoverable, lba: 60, failures: 4 }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 2c 12 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - { command: READ(10), lba: 50, blocks: 1, expect: { key: 0x1, asc: 0x17, ascq: 0x02 } }
  - { command: READ(10), lba: 60, blocks: 1, expect: { key: 0x1, asc: 0x17, ascq: 0x03 } }
---
disklab: 1
name: EER, DTE and DCR decide what becomes of a correctable block
source: M262xS SCSI Logical Specification, Table 3.1
drives: [{ model: fujitsu-m2624s }]
steps:
  - { inject: ecc-correctable, lba: 50 }
  - # MODE SELECT: PER, DTE
    { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 06 12 08 00*3 12 00*3', expect: { status: good } }
  - { command: READ(10), lba: 49, blocks: 4, expect: { key: 0x1, asc: 0x18, ascq: 0x01, length: 1024, elapsed: { min: 240ms } } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 01 12 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT: DCR
  - { command: READ(10), lba: 49, blocks: 4, expect: { key: 0x3, asc: 0x11, ascq: 0x00, length: 512 } }
---
disklab: 1
name: Seek errors are retried as page 21h says
source: M262xS SCSI Logical Specification, 3.1.4 (7), 4.3.1 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - inject: { kind: seek-error, lba: 5000, failures: 3 }
  - { command: READ(10), lba: 5000, blocks: 1, expect: { key: 0x4, asc: 0x15, ascq: 0x01 } }
  - # MODE SELECT
    { cdb: '15 10 00 00 14 00', out: '00*4 01 0a 2c 12 08 00*3 12 00*3 21 02 03 00', expect: { status: good } }
  - { command: READ(10), lba: 5000, blocks: 1, expect: { key: 0x1, asc: 0x15, ascq: 0x01 } }
---
disklab: 1
name: AWRE moves one block a command
source: M262xS SCSI Logical Specification, 4.3.2 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { inject: id-field, lba: 50 }
  - { inject: id-field, lba: 51 }
  - { command: WRITE(10), lba: 50, blocks: 1, out: 'a5*512', expect: { key: 0x3, asc: 0x10, ascq: 0x00 } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a ac 12 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - { command: WRITE(10), lba: 50, blocks: 2, out: 'a5*1024', expect: { key: 0x3, asc: 0x10, ascq: 0x00, senseAt: { 3: '00 00 00 33' } } }
  - { command: WRITE(10), lba: 50, blocks: 2, out: 'a5*1024', expect: { key: 0x1, asc: 0x0c, ascq: 0x01 } }
  - { command: READ(10), lba: 50, blocks: 2, expect: { status: good, data: 'a5*1024' } }
---
disklab: 1
name: AWRE leaves WRITE SAME and WRITE LONG alone
source: M262xS SCSI Logical Specification, 3.4.6, 4.3.2 (1)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { inject: id-field, lba: 50 }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a ac 12 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - { command: WRITE SAME, lba: 49, blocks: 3, expect: { key: 0x3, asc: 0x10, ascq: 0x00 } }
  - { command: WRITE LONG, lba: 50, fields: { byteLength: 520 }, expect: { key: 0x3, asc: 0x10, ascq: 0x00 } }
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 00' } } # READ DEFECT DATA, G list
---
disklab: 1
name: A reassigned block keeps what could be read of it
source: M262xS SCSI Logical Specification, 3.3.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: WRITE(10), lba: 50, blocks: 3, out: 'a5*1536', expect: { status: good } }
  - { inject: ecc-correctable, lba: 50 }
  - { inject: id-field, lba: 51 }
  - { inject: unrecoverable, lba: 52 }
  - { command: REASSIGN BLOCKS, out: '00 00 00 0c 00 00 00 34 00 00 00 33 00 00 00 32', expect: { status: good } }
  - { command: READ(10), lba: 50, blocks: 2, expect: { status: good, data: 'a5*512 00*512' } }
  - { command: READ(10), lba: 52, blocks: 1, expect: { status: good, not: [{ data: 'a5*512' }, { data: '00*512' }] } }
---
disklab: 1
name: ARRE tries a rewrite first, and does nothing on a protected drive
source: M262xS SCSI Logical Specification, 4.3.2 (2)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: READ LONG, lba: 9, fields: { byteLength: 520 }, as: raw, expect: { status: good } }
  - { command: WRITE LONG, lba: 9, fields: { byteLength: 520 }, out: { from: raw, xor: { 3: '01' } }, expect: { status: good } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 6c 12 08 00*3 12 00*3', expect: { status: good } } # MODE SELECT
  - jumpers: { WRITE_PROTECT: true }
  - { command: READ(10), lba: 9, blocks: 1, expect: { key: 0x1, asc: 0x18, ascq: 0x01 } }
  - jumpers: { WRITE_PROTECT: false }
  - { command: READ(10), lba: 9, blocks: 1, expect: { key: 0x1, asc: 0x18, ascq: 0x80 } }
  - { command: READ(10), lba: 9, blocks: 1, expect: { status: good } }
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 00' } } # READ DEFECT DATA, G list
---
disklab: 1
name: A cached write that fails is reported on the next command
source: M262xS SCSI Logical Specification, 2.3
drives: [{ model: fujitsu-m2624s }]
steps:
  - { inject: id-field, lba: 50 }
  - { cdb: '15 10 00 00 10 00', out: '00*4 08 0a 04 00*9', expect: { status: good } } # MODE SELECT: WCE
  - { command: WRITE(10), lba: 50, blocks: 1, out: 'a5*512', expect: { status: good, disconnected: false } }
  - wait: 2s
  - { command: TEST UNIT READY, expect: { key: 0x3, asc: 0x10, ascq: 0x00, sense: 'f1 00 03 00 00 00 32' } }
  - { command: TEST UNIT READY, expect: { status: good } }
  - { command: WRITE AND VERIFY, lba: 50, blocks: 1, expect: { key: 0x3, asc: 0x10, ascq: 0x00, sense: 'f0' } }
---
disklab: 1
name: Four segments are cached, until a write or certain commands
source: M262xS SCSI Logical Specification, 2.2.1
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
  - { command: READ(10), lba: 10000, blocks: 1, expect: { status: good } }
  - { command: READ(10), lba: 20000, blocks: 1, expect: { status: good } }
  - { command: READ(10), lba: 30000, blocks: 1, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: false } }
  - { command: READ(10), lba: 40000, blocks: 1, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: false } }
  - { command: READ(10), lba: 10000, blocks: 1, expect: { status: good, disconnected: true } }
  - { command: MODE SENSE(6), expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: false } }
  - { command: READ BUFFER, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: true } }
  - { command: PRIORITY RESERVE, expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: true } }
  - { command: WRITE(10), lba: 0, blocks: 1, out: 'a5*512', expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good, disconnected: true } }
  - { command: READ(10), lba: 50000, blocks: 0, expect: { status: good } }
  - wait: 50ms
  - { command: READ(10), lba: 50000, blocks: 1, expect: { status: good, disconnected: false } }
---
disklab: 1
name: READ CAPACITY with PMI stops at the cylinder or before a reassigned block
source: M262xS SCSI Logical Specification, 3.1.3
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: READ CAPACITY, lba: 5, fields: { pmi: true }, expect: { data: '00 00 02 fe' } }
  - { command: REASSIGN BLOCKS, out: '00 00 00 08 00 00 01 2c 00 00 00 64', expect: { status: good } }
  - { command: READ CAPACITY, lba: 5, fields: { pmi: true }, expect: { data: '00 00 00 63' } }
  - { command: READ CAPACITY, lba: 100, fields: { pmi: true }, expect: { data: '00 00 00 64' } }
  - { command: READ CAPACITY, lba: 0x80000005, fields: { pmi: true }, expect: { data: '80 00 02 64' } }
---
disklab: 1
name: REASSIGN BLOCKS refuses duplicates, and names the block for which no spare is left
source: M262xS SCSI Logical Specification, 3.3.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: REASSIGN BLOCKS, out: '00 00 00 08 00 00 00 07 00 00 00 07', expect: { key: 0x5, asc: 0x26, ascq: 0x00, senseAt: { 8: 'ff*4' } } }
  - { command: REASSIGN BLOCKS, out: '00 00 08 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # 512 blocks
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 00' } } # READ DEFECT DATA, G list
  - # MODE SELECT: one spare a cylinder
    { cdb: '15 10 00 00 34 00', out: '00*4 03 16 00 00 00 01 00 00 00 00 00 00 00 00 00*10 04 16 00 00 02 00 00*11 00 00*6', expect: { status: good } }
  - { command: FORMAT UNIT, expect: { status: good } }
  - { command: REASSIGN BLOCKS, out: '00 00 00 08 00 00 00 07 00 00 00 08', expect: { key: 0x4, asc: 0x32, ascq: 0x00, sense: 'f0 00 04 00 00 00 08 28 00 00 00 08' } }
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 04 00 00 00 07' } } # READ DEFECT DATA, G list
  - # READ DEFECT DATA, neither list
    { cdb: '37 00 05 00 00 00 00 01 00 00', expect: { length: 4, data: '00 05 00 08' } }
---
disklab: 1
name: FORMAT UNIT certifies unless DCRT is set, and checks its list
source: M262xS SCSI Logical Specification, 3.3.1
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 03 00 00*11 00 00*6', expect: { status: good } } # MODE SELECT
  - { inject: unrecoverable, lba: 9 }
  - { cdb: '04 18 00 00 00 00', out: '00 20 00 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # DCRT without FOV
  - # Out of order
    { cdb: '04 1d 00 00 00 00', out: '00 00 00 10 00*7 09 00*7 08', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - # A whole track
    { cdb: '04 1d 00 00 00 00', out: '00 00 00 08 00*4 ff*4', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: '04 18 00 00 00 00', out: '00 a0 00 00', expect: { status: good } } # FOV and DCRT
  - { command: READ(10), lba: 9, blocks: 1, expect: { key: 0x3, asc: 0x11, ascq: 0x00 } }
  - { command: FORMAT UNIT, expect: { status: good } }
  - { command: READ(10), lba: 9, blocks: 1, expect: { status: good } }
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 04 00 00 00 09' } } # READ DEFECT DATA, G list
  - # SEND DIAGNOSTIC: which block is in sector 9?
    { cdb: '1d 10 00 00 0e 00', out: '40 00 00 0a 05 00 00*7 09', expect: { status: good } }
  - { cdb: '1c 00 00 00 ff 00', expect: { data: "40 00 00 0a 05 80 ff*4 00*4" } } # RECEIVE DIAGNOSTIC RESULTS
  - inject: primary-list
  - { command: FORMAT UNIT, expect: { key: 0x3, asc: 0x1c, ascq: 0x01 } }
---
disklab: 1
name: Buffer addresses and lengths stay within 60 KB
source: M262xS SCSI Logical Specification, 3.4.3, 3.4.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '3b 01 01 00 ef fc 00 00 08 00', out: '00*4 01 02 03 04', expect: { status: good } } # WRITE BUFFER, mode 1
  - { cdb: '3c 01 01 00 ef fe 00 00 ff 00', expect: { length: 6, data: '00 00 00 02 03 04' } } # READ BUFFER, mode 1
  - { cdb: '3b 02 01 00 ef fc 00 00 05 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # One byte too many
  - { cdb: '3b 02 04 00 00 00 00 00 01 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # Buffer 4
  - { cdb: '3b 04 00 00 00 00 00 00 01 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # Microcode
  - { cdb: '3c 00 00 00 00 01 00 00 04 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # An address in mode 0
  - { cdb: '3c 03 00 00 00 01 00 00 04 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # An address in mode 3
---
disklab: 1
name: UnitOfl adds a test of the CE space under page 01h
source: M262xS SCSI Logical Specification, 3.4.1 (1), Table 3.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: WRITE(10), lba: 0x80000001, blocks: 1, out: 'a5*512', expect: { status: good } }
  - # SelfTest; PF, DevOfl and the length are ignored
    { cdb: '1d 16 00 00 08 00', expect: { status: good, outLength: 0 } }
  - { command: READ(10), lba: 0x80000001, blocks: 1, expect: { data: 'a5*512' } }
  - { inject: ecc-correctable, lba: 0x80000002 }
  - { command: SEND DIAGNOSTIC, fields: { selfTest: true, unitOfL: true }, expect: { status: good } }
  - { command: READ(10), lba: 0x80000001, blocks: 1, expect: { data: 'bb ba 64' } }
  - # MODE SELECT: AWRE, ARRE, PER
    { cdb: '15 10 00 00 10 00', out: '00*4 01 0a ec 12 08 00*3 12 00*3', expect: { status: good } }
  - { command: SEND DIAGNOSTIC, fields: { selfTest: true, unitOfL: true }, expect: { key: 0x1, asc: 0x18 } }
  - { cdb: '37 00 08 00 00 00 00 01 00 00', expect: { data: '00 08 00 00' } } # READ DEFECT DATA, G list
  - { inject: unrecoverable, lba: 0x80000003 }
  - { command: SEND DIAGNOSTIC, fields: { selfTest: true, unitOfL: true }, expect: { key: 0x3, asc: 0x11, ascq: 0x00, senseAt: { 3: '80 00 00 03' } } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: Diagnostic results are shared and stay until the next page or a reset
source: M262xS SCSI Logical Specification, 3.4.1 (2), 3.4.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - # SEND DIAGNOSTIC: only the first page runs
    { cdb: '1d 10 00 00 08 00', out: '81 00 00 00 80 00 00 00', expect: { status: good } }
  - # RECEIVE DIAGNOSTIC RESULTS
    { cdb: '1c 00 00 00 ff 00', expect: { data: "81 00 00 2c 'M2624S-512      ' '       10001' '0405' 20*12" } }
  - { cdb: '1c 00 00 00 ff 00', initiator: 6, expect: { length: 48, data: '81' } }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '1c 00 00 00 ff 00', expect: { length: 4, data: '00*4' } }
  - # A page cut short
    { cdb: '1d 00 00 00 08 00', out: '40 00 00 0a 00*4', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: '1d 00 00 00 04 00', out: '82 00 00 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # An unknown page
  - # No such block
    { cdb: '1d 00 00 00 0e 00', out: '40 00 00 0a 00 05 7f 00*7', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
