# Mode pages, formatting and recovery of the XT-3000.
disklab: 1
name: "Page 0 is the header and descriptor alone, and other pages are refused"
source: "XT-3000 manual, 10.13"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "1a 00 00 00 ff 00", expect: { length: 12 } }
  - { cdb: "1a 00 02 00 ff 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0 } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 02 02 00 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
---
disklab: 1
name: "PER with DTE needs TB unless correction is off"
source: "XT-3000 manual, 10.10.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 06 08", expect: { status: check-condition, key: 0x5, asc: 0x22, ascq: 0 } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 0e 08", expect: { status: check-condition, key: 0x5, asc: 0x22, ascq: 0 } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 09 08", expect: { status: check-condition, key: 0x5, asc: 0x22, ascq: 0 } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 07 08", expect: { status: good } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 26 08", expect: { status: good } }
---
disklab: 1
name: "A new block length needs page 3, with the same size and sectors that fit"
source: "XT-3000 manual, 10.10, 10.10.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 0c 00", out: "00 00 00 08 00*5 00 04 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 24 00", out: "00 00 00 08 00*5 00 04 00 03 16 00 0f 00 02 00*5 0e 02 00 00*10", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 24 00", out: "00 00 00 08 00*5 00 04 00 03 16 00 0f 00 02 00*5 0f 04 00 00*10", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 1c 00", out: "00*4 03 16 00 0f 00 02 00*5 0e 04 00 00*10", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 1c 00", out: "00*4 03 16 00 0f 00 02 00*5 00 02 00 00*10", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 0c 00", out: "00 00 00 08 00 00 00 01 00 00 02 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 07 3e eb 00 00 02 00" } }
---
disklab: 1
name: "On the XT-3380 zero sectors a track asks for the most"
source: "XT-3000 manual, 10.10.3"
drives:
  - { model: maxtor-xt-3380 }
steps:
  - { cdb: "15 00 00 00 24 00", out: "00 00 00 08 00*5 00 08 00 03 16 00 0f 00 02 00*5 00 08 00 00*10", expect: { status: good } }
  - { cdb: "1a 00 03 00 ff 00", expect: { dataAt: { 22: "00 09 08 00" } } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 02 7b d5 00 00 08 00" } }
---
disklab: 1
name: "Geometry above the default is refused, and the step rate is ignored"
source: "XT-3000 manual, 10.10.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 18 00", out: "00*4 04 12 00 04 c9 0f 00*14", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 18 00", out: "00*4 04 12 00 04 c8 10 00*14", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
  - { cdb: "15 00 00 00 18 00", out: "00*4 04 12 00 04 c8 0f 00*6 ff ff 00*6", expect: { status: good } }
  - { cdb: "1a 00 04 00 ff 00", expect: { dataAt: { 24: "00 5c" } } }
  - { cdb: "15 00 00 00 18 00", out: "00*4 04 12 00 04 c8 0f 01 00*13", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0 } }
---
disklab: 1
name: "Pages 3 and 4 count for READ CAPACITY at once, and are saved only by a format"
source: "XT-3000 manual, 10.10, 10.10.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 01 00 00 18 00", out: "00*4 04 12 00 00 64 04 00*14", expect: { status: good } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 00 27 a3 00 00 02 00" } }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 07 3e eb 00 00 02 00" } }
  - { cdb: "15 00 00 00 18 00", out: "00*4 04 12 00 00 64 04 00*14", expect: { status: good } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - power: cycle
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 00 27 a3 00 00 02 00" } }
  - { cdb: "1a 00 03 00 ff 00", expect: { dataAt: { 14: "00 04" } } }
  - { cdb: "1a 00 84 00 ff 00", expect: { dataAt: { 14: "00 04 c8 0f" } } }
---
disklab: 1
name: "Fewer sectors a track, with track zones, give a smaller drive"
source: "XT-3000 manual, 10.10.2, 10.10.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 1c 00", out: "00*4 03 16 00 01 00 01 00*5 14 02 00 00*10", expect: { status: good } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - { cdb: "25 00 00 00 00 00 00 00 00 00", expect: { data: "00 05 52 81 00 00 02 00" } }
---
disklab: 1
name: "A protected drive says so, and saves nothing"
source: "XT-3000 manual, 3.2, 10.13"
drives:
  - { model: maxtor-xt-3280, jumpers: { JP42: true } }
steps:
  - { cdb: "1a 00 01 00 04 00", expect: { dataAt: { 2: "80" } } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 04 08", expect: { status: good } }
  - { cdb: "15 01 00 00 08 00", out: "00*4 01 02 04 08", expect: { status: check-condition, key: 0x7, asc: 0x27, ascq: 0 } }
  - { cdb: "04 00 00 00 00 00", expect: { status: check-condition, key: 0x7, asc: 0x27, ascq: 0 } }
  - { cdb: "ea 00 00 00 00 00 00 00 00 00", expect: { status: check-condition, key: 0x7, asc: 0x27, ascq: 0 } }
---
disklab: 1
name: "The format header takes options only with FOV, and CmpLst only with FmtData"
source: "XT-3000 manual, 10.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "04 10 00 00 00 00", out: "00 20 00 00", expect: { key: 5 } }
  - { cdb: "04 08 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0 } }
  - { cdb: "04 10 00 00 00 00", out: "00 00 00 08 00*8", expect: { key: 5 } }
  - { cdb: "04 15 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0 } }
---
disklab: 1
name: "Certification finds damage, and only when asked for"
source: "XT-3000 manual, 10.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { inject: unrecoverable, lba: 100 }
  - { cdb: "04 10 00 00 00 00", out: "00 00 00 00", expect: { status: good } }
  - { cdb: "08 00 00 64 01 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0 } }
  - { cdb: "04 10 00 00 00 00", out: "00 80 00 00", expect: { status: good } }
  - { cdb: "08 00 00 64 01 00", expect: { status: good } }
  - { cdb: "37 00 0c 00 00 00 00 00 ff 00", expect: { length: 12 } }
---
disklab: 1
name: "An unreadable list stops a format only with STPF"
source: "XT-3000 manual, 10.4, 11.7"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - inject: primary-list
  - { cdb: "04 10 00 00 00 00", out: "00 a0 00 00", expect: { key: 1 } }
  - { cdb: "04 10 00 00 00 00", out: "00 b0 00 00", expect: { key: 3 } }
  - { cdb: "37 00 14 00 00 00 00 00 ff 00", expect: { status: check-condition, key: 0x3, asc: 0x14, ascq: 0 } }
---
disklab: 1
name: "Another defect format still gives bytes from index"
source: "XT-3000 manual, 11.7"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "37 00 0d 00 00 00 00 00 ff 00", expect: { key: 1, data: "00 0c 00 00" } }
---
disklab: 1
name: "REASSIGN BLOCKS runs out of spares with a medium error"
source: "XT-3000 manual, 10.5"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 1c 00", out: "00*4 03 16 00 01 00 01 00*5 1a 02 00 00*10", expect: { status: good } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - { repeat: 60, steps: [{ cdb: "07 00 00 00 00 00", out: "00 00 00 04 00 00 00 64" }] }
  - { cdb: "07 00 00 00 00 00", out: "00 00 00 04 00 00 00 64", expect: { status: check-condition, key: 0x3, asc: 0x32, ascq: 0 } }
---
disklab: 1
name: "The ECC code counts the bits of the burst, up to eleven"
source: "XT-3000 manual, 1.1.2, 10.3.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 0c 08", expect: { status: good } }
  - inject: { kind: burst, lba: 100, bit: 77, bits: 11 }
  - inject: { kind: burst, lba: 101, bit: 5, bits: 3 }
  - inject: { kind: burst, lba: 102, bit: 77, bits: 12 }
  - { cdb: "08 00 00 64 01 00", expect: { status: check-condition, key: 0x1, asc: 0x8b, ascq: 0 } }
  - { cdb: "08 00 00 65 01 00", expect: { status: check-condition, key: 0x1, asc: 0x83, ascq: 0 } }
  - { cdb: "08 00 00 66 01 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0 } }
---
disklab: 1
name: "Without EEC the retries come first; RC does neither"
source: "XT-3000 manual, 10.10.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { inject: ecc-correctable, lba: 100 }
  - { cdb: "08 00 00 64 01 00", expect: { status: good, elapsed: { min: 133ms } } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 08 08", expect: { status: good } }
  - { cdb: "08 00 00 64 01 00", expect: { status: good, elapsed: { max: 40ms } } }
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 15 08", expect: { status: good } }
  - { cdb: "08 00 00 64 01 00", expect: { status: good, not: { data: "00*512" } } }
---
disklab: 1
name: "ARRE moves a recovered block"
source: "XT-3000 manual, 10.10.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 08 00", out: "00*4 01 02 44 08", expect: { status: good } }
  - { inject: retry-recoverable, lba: 100 }
  - { cdb: "08 00 00 64 01 00", expect: { status: check-condition, key: 0x1, asc: 0x17, ascq: 0 } }
  - { cdb: "08 00 00 64 01 00", expect: { status: good } }
  - { cdb: "37 00 0c 00 00 00 00 00 ff 00", expect: { length: 12 } }
---
disklab: 1
name: "The long commands follow the block length"
source: "XT-3000 manual, 12.1, 12.2"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 00 00 00 24 00", out: "00 00 00 08 00*5 00 01 00 03 16 00 0f 00 02 00*5 2e 01 00 00*10", expect: { status: good } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - { cdb: "e8 00 00 00 00 05 00 00 00 00", expect: { length: 262 } }
  - { cdb: "e8 00 00 00 00 05 00 01 06 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0 } }
  - { cdb: "3e 00 00 00 00 05 00 01 06 00", expect: { status: check-condition, key: 0x5, asc: 0x20, ascq: 0 } }
---
disklab: 1
name: "FORMAT UNIT takes list formats 0 and 4 only, also without FmtData"
source: "XT-3000 manual, 10.4"
drives:
  - { model: maxtor-xt-3170 }
steps:
  - { cdb: "04 01 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24 } }
  - { cdb: "04 05 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24 } }
  - { cdb: "04 04 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "READ CAPACITY looks at the address only with PMI"
source: "XT-3000 manual, 11.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "25 00 00 00 01 84 00 00 00 00", expect: { status: good, data: "00 07 3e eb 00 00 02 00" } }
  - { cdb: "25 00 00 00 01 84 00 00 01 00", expect: { status: good, data: "00 00 03 07 00 00 02 00" } }
  - { cdb: "25 00 00 07 3e ec 00 00 01 00", expect: { status: check-condition, key: 0x5, asc: 0x21 } }
---
disklab: 1
name: "A positioning error goes unnoticed by SEEK, and fails the READ that follows"
source: "XT-3000 manual, 10.8, 11.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { inject: seek-error, lba: 4096 }
  - { cdb: "0b 00 10 00 00 00", expect: { status: good } }
  - { cdb: "2b 00 00 00 10 00 00 00 00 00", expect: { status: good } }
  - { cdb: "08 00 10 00 01 00", expect: { status: check-condition, key: 0x4, asc: 0x15 } }
---
disklab: 1
name: "Reserved bits of the block descriptor and of a page header are refused"
source: "XT-3000 manual, 9.2.1, 10.10, 10.10.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00 00 00 08 00*4 01 00 02 00", expect: { status: check-condition, key: 0x5, asc: 0x26 } }
  - { cdb: "15 10 00 00 08 00", out: "00*4 41 02 00 08", expect: { status: check-condition, key: 0x5, asc: 0x26 } }
  - { cdb: "15 10 00 00 10 00", out: "0f 00 00 08 00*6 02 00 01 02 00 08", expect: { status: good } }
---
disklab: 1
name: "A D list moves whole tracks until the two alternates are used up"
source: "XT-3000 manual, 10.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { inject: unrecoverable, lba: 30 }
  - { cdb: "04 14 00 00 00 00", out: "00 a0 00 08 00 00 00 01 ff*4", expect: { status: good } }
  - { cdb: "08 00 00 00 00 00", expect: { status: good } }
  - { cdb: "37 00 0c 00 00 00 00 00 ff 00", expect: { length: 12, data: "00 0c 00 08 00 00 00 01 ff*4" } }
  - cdb: "04 14 00 00 00 00"
    out: "00 a0 00 10 00 00 01 01 ff*4 00 00 02 01 ff*4"
    expect: { status: check-condition, key: 0x3, asc: 0x32 }
