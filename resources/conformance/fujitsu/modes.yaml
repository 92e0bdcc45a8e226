# Mode pages, the format that they describe, and spindle synchronization.
disklab: 1
name: Block lengths are clamped and made even
source: M262xS SCSI Logical Specification, 3.1.4 b
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT
    { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00*5 00 00 10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 ?? ?? ?? 00 00 01 00' } } } # MODE SENSE, current descriptor
  - # MODE SELECT
    { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00*5 00 02 01', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 ?? ?? ?? 00 00 02 02' } } } # MODE SENSE, current descriptor
  - # MODE SELECT
    { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00*5 01 00 00', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 ?? ?? ?? 00 00 10 00' } } } # MODE SENSE, current descriptor
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 16: '10 00' } } } # MODE SENSE, current page 03h
  - { cdb: '1a 08 08 00 ff 00', expect: { dataAt: { 12: '00 0f' } } } # MODE SENSE, current page 08h
  - { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00*6 02 00', expect: { status: good } } # MODE SELECT
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
---
disklab: 1
name: A block count becomes the capacity and sets the cylinders
source: M262xS SCSI Logical Specification, 3.1.4 b, (4)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT: 1000 blocks
    { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00 00 03 e8 00 00 02 00', expect: { status: good } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 00 03 e8 00 00 02 00' } } } # MODE SENSE, current descriptor
  - { cdb: '1a 00 c0 00 ff 00', expect: { dataAt: { 4: '00 0f 80 04' } } } # MODE SENSE, saved descriptor
  - { cdb: '1a 00 80 00 ff 00', expect: { dataAt: { 4: '00*6 02 00' } } } # MODE SENSE, default descriptor
  - # MODE SENSE, changeable descriptor
    { cdb: '1a 00 40 00 ff 00', expect: { dataAt: { 4: '00 ff ff ff 00 ff ff ff' } } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 00 03' } } } # MODE SENSE, current page 04h
  - { command: READ CAPACITY, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { status: good } }
  - { command: FORMAT UNIT, expect: { status: good } }
  - power: cycle
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ CAPACITY, expect: { data: '00 00 03 e7 00 00 02 00' } }
  - { command: READ(10), lba: 1000, blocks: 1, expect: { key: 0x5, asc: 0x21, ascq: 0x00 } }
  - { command: READ(10), lba: 0x80000000, blocks: 1, expect: { status: good } }
  - { cdb: '1a 08 c4 00 ff 00', expect: { dataAt: { 6: '00 00 03' } } } # MODE SENSE, saved page 04h
  - { cdb: '1a 08 84 00 ff 00', expect: { dataAt: { 6: '00 05 95' } } } # MODE SENSE, default page 04h
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT: page 04h as it is
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 03 00 00*11 00 00*6', expect: { status: good } }
  - { command: READ(10), lba: 999, blocks: 1, expect: { status: good } }
  - # MODE SELECT: the count overrules the cylinders
    { cdb: '15 10 00 00 24 00', out: '00 00 00 08 00 00 03 e8 00 00 02 00 04 16 00 00 09 00 00*11 00 00*6', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { command: READ(10), lba: 999, blocks: 1, expect: { status: good } }
  - # MODE SELECT: too many blocks
    { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00 ff ff ff 00 00 02 00', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 0f 80 04' } } } # MODE SENSE, current descriptor
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 05 95' } } } # MODE SENSE, current page 04h
---
disklab: 1
name: A cylinder count is filled with blocks, and keeps one cylinder beside the alternates
source: M262xS SCSI Logical Specification, 3.1.4 (4)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT: 11 cylinders
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 0b 00 00*11 00 00*6', expect: { status: good } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 00 1d f6' } } } # MODE SENSE, current descriptor
  - { cdb: '15 10 00 00 0c 00', out: '00 00 00 08 00*6 02 00', expect: { status: good } } # MODE SELECT: count 0
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 00 1d f6' } } } # MODE SENSE, current descriptor
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 01 00 00*11 00 00*6', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 00 02' } } } # MODE SENSE, current page 04h
  - # MODE SELECT: 0 is all
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 00 00 00*11 00 00*6', expect: { status: good } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 05 95' } } } # MODE SENSE, current page 04h
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
  - # MODE SELECT: 5 heads
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 05 95 05 00*11 00 00*6', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 05 95 0b' } } } # MODE SENSE, current page 04h
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
---
disklab: 1
name: The spare areas of page 03h are rounded, and a format lays them out
source: M262xS SCSI Logical Specification, 3.1.4 (3), 5.2.1
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 64 00 00 00 0c 00 00 00 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 6: '00 0b 00 20 00 00 00 16' } } } # MODE SENSE, current page 03h
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 03 00 00 01 00 00 00 00 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 6: '00 0b 00 03 00 00 00 4d' } } } # MODE SENSE, current page 03h
  - # MODE SELECT: no spares at all
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 00 00 00 00 00 00 00 00 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 6: '00 0b 00 03 00 00 00 0b' } } } # MODE SENSE, current page 03h
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 01 00 03 00 00 00 0b 00 00 00 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 03 00 01 00 0b 00 00 00 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 0b 00 03 00 00 00 0b 00 00 00 00 00*10', expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
  - # MODE SELECT: the innermost track has 7 sectors
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 20 00 00 00 0b 00 00 10 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 6: '00 0b 00 06' } } } # MODE SENSE, current page 03h
  - # MODE SELECT: the descriptor wins
    { cdb: '15 10 00 00 24 00', out: '00 00 00 08 00*6 02 00 03 16 00 00 00 03 00 00 00 0b 00 00 04 00 00*10', expect: { key: 0x1, asc: 0x37, ascq: 0x00 } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 16: '02 00' } } } # MODE SENSE, current page 03h
  - # MODE SELECT: 10 spares, no alternate, 2 cylinders
    { cdb: '15 10 00 00 34 00', out: '00*4 03 16 00 00 00 0a 00 00 00 00 00 00 00 00 00*10 04 16 00 00 02 00 00*11 00 00*6', expect: { status: good } }
  - { command: FORMAT UNIT, expect: { status: good } }
  - power: cycle
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: READ CAPACITY, expect: { data: '00 00 05 ef' } }
  - { command: READ CAPACITY, lba: 0x80000000, expect: { data: '80 00 02 5d' } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 6: '00 0b 00 0a 00 00 00 00' } } } # MODE SENSE, current page 03h
---
disklab: 1
name: Page 03h alone can change the block length, which then shows in the product ID
source: M262xS SCSI Logical Specification, 3.1.2, 3.1.4 (3)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 14: '00 3f 02 00 00 01 00 01' } } } # MODE SENSE, current page 03h
  - # MODE SELECT
    { cdb: '15 10 00 00 1c 00', out: '00*4 03 16 00 00 00 03 00 00 00 0b 00 00 04 00 00*10', expect: { status: good } }
  - { cdb: '1a 00 00 00 ff 00', expect: { dataAt: { 4: '00 08 27 72 00 00 04 00' } } } # MODE SENSE, current descriptor
  - { cdb: '1a 08 83 00 ff 00', expect: { dataAt: { 16: '02 00' } } } # MODE SENSE, default page 03h
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 16: "'M2624S-512      '" } } } # INQUIRY
  - { command: FORMAT UNIT, expect: { status: good } }
  - { cdb: '1a 08 83 00 ff 00', expect: { dataAt: { 16: '04 00' } } } # MODE SENSE, default page 03h
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 16: "'M2624S-1024     '" } } } # INQUIRY
  - { cdb: '3e 00 00 00 00 00 00 04 08 00', expect: { length: 1032 } } # READ LONG
---
disklab: 1
name: SP does not save the format, so a reset makes the disk usable again
source: M262xS SCSI Logical Specification, 3.1.4, Table 3.2
drives: [{ model: fujitsu-m2624s }]
steps:
  - # MODE SELECT and save
    { cdb: '15 11 00 00 3c 00', out: '00 00 00 08 00*6 04 00 03 16 00 00 00 09 00 00 00 0b 00 00 00 00 00*10 04 16 00 00 64 00 00*11 00 00*6', expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { key: 0x3, asc: 0x31, ascq: 0x00 } }
  - { cdb: '1a 08 c3 00 ff 00', expect: { dataAt: { 6: '00 0b 00 03' } } } # MODE SENSE, saved page 03h
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 6: '00 05 95' } } } # MODE SENSE, current page 04h
  - { command: READ(10), lba: 0, blocks: 1, expect: { length: 512 } }
---
disklab: 1
name: Sending back what MODE SENSE gave changes nothing and alerts nobody
source: M262xS SCSI Logical Specification, 1.5.1, 3.1.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - { cdb: '1a 00 3f 00 ff 00', as: all, expect: { status: good } } # MODE SENSE
  - { cdb: '15 10 00 00 78 00', out: { from: all, set: { 0: '00' } }, expect: { status: good } } # MODE SELECT
  - { command: READ(10), lba: 0, blocks: 1, initiator: 6, expect: { status: good } }
---
disklab: 1
name: Saved pages belong to one initiator, and SP saves only those sent
source: M262xS SCSI Logical Specification, 3.1.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '15 10 00 00 10 00', out: '00*4 02 0a 11 22 00*8', expect: { status: good } } # MODE SELECT
  - # MODE SELECT and save
    { cdb: '15 11 00 00 10 00', out: '00*4 01 0a 28 05 08 00*3 12 00*3', expect: { status: good } }
  - # MODE SELECT and save
    { cdb: '15 11 00 00 10 00', initiator: 6, out: '00*4 01 0a 28 06 08 00*3 12 00*3', expect: { status: good } }
  - power: cycle
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, initiator: 5, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '1a 08 01 00 ff 00', expect: { dataAt: { 6: '28 05' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 02 00 ff 00', expect: { dataAt: { 6: '00 80' } } } # MODE SENSE, current page 02h
  - { cdb: '1a 08 01 00 ff 00', initiator: 6, expect: { dataAt: { 6: '28 06' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 01 00 ff 00', initiator: 5, expect: { dataAt: { 6: '28 12' } } } # MODE SENSE, current page 01h
---
disklab: 1
name: Short pages are taken, and a short page 01h sets both retry counts
source: M262xS SCSI Logical Specification, 3.1.4 (1), (4)
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 0c 00', out: '00*4 01 06 28 07 08 00*3', expect: { status: good } } # MODE SELECT
  - { cdb: '1a 08 01 00 ff 00', expect: { dataAt: { 6: '28 07 08 00 00 00 07' } } } # MODE SENSE, current page 01h
  - { cdb: '15 10 00 00 10 00', out: '00*4 04 0a 00 05 95 00*7', expect: { status: good } } # MODE SELECT
  - { cdb: '15 10 00 00 18 00', out: '00*4 04 12 00 05 95 00*15', expect: { status: good } } # MODE SELECT
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
  - # MODE SELECT
    { cdb: '15 10 00 00 0e 00', out: '00*4 01 08 28 07 08 00*5', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: '15 10 00 00 06 00', out: '00*4 01 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # MODE SELECT
---
disklab: 1
name: Fields that the manual calls ignored take anything; other fixed bits are refused
source: M262xS SCSI Logical Specification, 3.1.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 08 00', out: '00*4 21 02 22 00', expect: { status: good } } # MODE SELECT: RPR
  - # MODE SELECT
    { cdb: '15 10 00 00 34 00', out: '00*4 01 0a 28 12 ff 00*3 12 00*3 02 0e 00 80 ff ff 00*10 08 0a 02 00 11*8 21 02 22 7f 22 02 ff ff', expect: { status: good } }
  - # MODE SELECT
    { cdb: '15 10 00 00 34 00', out: '00*4 03 16 00 00 00 03 00 00 00 0b ff ff 00 00 ff*6 b0 00*3 04 16 00*4 ff*11 00*3 ff ff 00 00', expect: { status: good } }
  - { cdb: '1a 08 01 00 ff 00', expect: { dataAt: { 6: '28 12 08' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 08 00 ff 00', expect: { dataAt: { 6: '00 00 ff ff 00 00 00 78' } } } # MODE SENSE, current page 08h
  - { cdb: '1a 08 21 00 ff 00', expect: { dataAt: { 6: '22 00' } } } # MODE SENSE, current page 21h
  - { cdb: '1a 08 22 00 ff 00', expect: { dataAt: { 6: '00 00' } } } # MODE SENSE, current page 22h
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
  - # MODE SELECT: RC
    { cdb: '15 10 00 00 10 00', out: '00*4 01 0a 38 12 08 00*3 12 00*3', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - # MODE SELECT: RFJ
    { cdb: '15 10 00 00 08 00', out: '00*4 21 02 02 80', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - # MODE SELECT: RPL 3
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 05 95 00 00*11 03 00*6', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - # MODE SELECT: DTE alone
    { cdb: '15 10 00 00 10 00', out: '00*4 07 0a 02 12 08 00*7', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
---
disklab: 1
name: A malformed list is refused whole
source: M262xS SCSI Logical Specification, 3.1.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 00 00 00 00 00', expect: { status: good } } # MODE SELECT of nothing
  - { cdb: '15 00 00 00 04 00', out: '00 00 90 00', expect: { status: good } } # WP and DPOFUA are ignored
  - { cdb: '15 00 00 00 04 00', out: '00 00 01 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # A reserved bit
  - { cdb: '15 00 00 00 04 00', out: '00 01 00 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } } # A medium type
  - # Half a descriptor
    { cdb: '15 00 00 00 08 00', out: '00 00 00 04 00*4', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: '15 00 00 00 02 00', out: '00 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # Half a header
  - # MODE SELECT
    { cdb: '15 10 00 00 0b 00', out: '00*4 21 02 05 00 01 0a 28', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: '15 10 00 00 09 00', out: '00*4 21 02 05 00 00', expect: { key: 0x5, asc: 0x24, ascq: 0x00 } } # MODE SELECT
  - # MODE SELECT
    { cdb: '15 10 00 00 0c 00', out: '00*4 21 02 05 00 0a 02 00 00', expect: { key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: '1a 08 21 00 ff 00', expect: { dataAt: { 6: '02' } } } # MODE SENSE, current page 21h
  - # MODE SELECT: an unknown page without contents
    { cdb: '15 10 00 00 0a 00', out: '00*4 0a 00 21 02 05 00', expect: { status: good } }
  - { cdb: '1a 08 21 00 ff 00', expect: { dataAt: { 6: '05' } } } # MODE SENSE, current page 21h
---
disklab: 1
name: SCSI-1/CCS mode takes the long pages too, and gives pages 07h and 08h by number
source: M262xS SCSI Logical Specification, 3.1.4, 3.1.5
drives: [{ model: fujitsu-m2624s, jumpers: { SCSI1_CCS: true } }]
steps:
  - # MODE SELECT
    { cdb: '15 10 00 00 38 00', out: '00*4 01 0a 28 03 08 00*3 04 00*3 02 0e 01 02 00*12 04 16 00 05 95 00 00*11 00 00*6', expect: { status: good } }
  - { cdb: '1a 08 01 00 ff 00', expect: { dataAt: { 4: '81 06 28 03' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 07 00 ff 00', expect: { dataAt: { 4: '87 0a' } } } # MODE SENSE, current page 07h
  - { cdb: '1a 08 08 00 ff 00', expect: { dataAt: { 4: '88 0a' } } } # MODE SENSE, current page 08h
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
---
disklab: 1
name: A saved page outranks the PER terminal
source: M262xS SCSI Logical Specification, 3.1.4 (1)
drives: [{ model: fujitsu-m2624s, jumpers: { PER_DEFAULT: true } }]
steps:
  - # MODE SELECT and save
    { cdb: '15 11 00 00 10 00', out: '00*4 01 0a 28 12 08 00*3 12 00*3', expect: { status: good } }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '1a 08 01 00 ff 00', expect: { dataAt: { 6: '28' } } } # MODE SENSE, current page 01h
  - { cdb: '1a 08 07 00 ff 00', expect: { dataAt: { 6: '0c' } } } # MODE SENSE, current page 07h
---
disklab: 1
name: Each board comes formatted with its own block length
source: M262xS SCSI Logical Specification, preface
drives: 
  - { model: fujitsu-m2622s, variant: s-256 }
  - { model: fujitsu-m2623s, variant: sb-1024, id: 1 }
steps:
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 16: "'M2622S-256 '" } } } # INQUIRY
  - { command: READ CAPACITY, expect: { data: '00 11 3f 46 00 00 01 00' } }
  - { cdb: '1a 08 08 00 ff 00', expect: { dataAt: { 12: '00 f0' } } } # MODE SENSE, current page 08h
  - { command: READ(10), lba: 0, blocks: 1, expect: { length: 256 } }
  - { cdb: '12 00 00 00 24 00', target: 1, expect: { dataAt: { 16: "'M2623S-1024 '" } } } # INQUIRY
  - { command: READ CAPACITY, target: 1, expect: { data: '00 06 a8 dd 00 00 04 00' } }
  - { command: READ(10), lba: 0, blocks: 1, target: 1, expect: { length: 1024 } }
---
disklab: 1
name: A slave locks to a master, and says when it loses it
source: M262xS SCSI Logical Specification, 1.5.1, 3.1.4 (4)
drives: [{ model: fujitsu-m2624s }, { model: fujitsu-m2622s, id: 1 }]
steps:
  - # MODE SELECT: master
    { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 05 95 00 00*11 02 00*6', expect: { status: good } }
  - # MODE SELECT: slave
    { cdb: '15 10 00 00 1c 00', target: 1, out: '00*4 04 16 00 05 95 00 00*11 01 00*6', expect: { status: good } }
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
  - wait: 5s
  - { command: TEST UNIT READY, expect: { key: 0x6, asc: 0x5c, ascq: 0x01 } }
  - { command: TEST UNIT READY, target: 1, expect: { key: 0x6, asc: 0x5c, ascq: 0x01 } }
  - { command: TEST UNIT READY, target: 1, expect: { status: good } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x2a, ascq: 0x01 } }
  - { command: TEST UNIT READY, initiator: 6, expect: { key: 0x6, asc: 0x5c, ascq: 0x01 } }
  - { power: 'off', target: 0 }
  - wait: 1ms
  - { command: TEST UNIT READY, target: 1, expect: { key: 0x6, asc: 0x5c, ascq: 0x02 } }
  - { command: TEST UNIT READY, target: 1, expect: { status: good } }
---
disklab: 1
name: A slave with no master fails, and tries again when told to
source: M262xS SCSI Logical Specification, 1.5.1, Table 4.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 05 95 00 00*11 01 00*6', expect: { status: good } } # MODE SELECT
  - wait: 15s
  - { command: TEST UNIT READY, expect: { key: 0x6, asc: 0x5c, ascq: 0x02 } }
  - wait: 15s
  - { command: TEST UNIT READY, expect: { status: good } }
  - { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 05 95 00 00*11 01 00*6', expect: { status: good } } # MODE SELECT
  - wait: 15s
  - { command: TEST UNIT READY, expect: { key: 0x6, asc: 0x5c, ascq: 0x02 } }
---
disklab: 1
name: RPL is saved by SP and not by a format
source: M262xS SCSI Logical Specification, 1.5.3, 3.1.4
drives: [{ model: fujitsu-m2624s }]
steps:
  - { cdb: '15 10 00 00 1c 00', out: '00*4 04 16 00 00 02 00 00*11 02 00*6', expect: { status: good } } # MODE SELECT
  - { command: FORMAT UNIT, expect: { status: good } }
  - reset: bus
  - wait: ready
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 21: '00' } } } # MODE SENSE, current page 04h
  - # MODE SELECT and save
    { cdb: '15 11 00 00 1c 00', out: '00*4 04 16 00 00 02 00 00*11 02 00*6', expect: { status: good } }
  - power: cycle
  - wait: ready
  - wait: 5s
  - { command: TEST UNIT READY, initiator: 7, expect: { key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { command: TEST UNIT READY, expect: { key: 0x6, asc: 0x5c, ascq: 0x01 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 21: '02' } } } # MODE SENSE, current page 04h
  - { command: READ(10), lba: 0, blocks: 1, expect: { status: good } }
