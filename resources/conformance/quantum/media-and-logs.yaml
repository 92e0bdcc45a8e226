# Recovery, defects and log pages of the Grand Prix.
disklab: 1
name: "Each kind of read error has its own counter"
source: "Grand Prix manual, 6.8.30.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 10 00", out: "00*4 01 0a 00 08 18 00*3 08 00*3", expect: { status: good } }
  - inject: { kind: burst, lba: 100, bit: 80, bits: 24 }
  - { inject: ecc-correctable, lba: 101 }
  - { inject: retry-recoverable, lba: 102 }
  - { inject: unrecoverable, lba: 103 }
  - { cdb: "28 00 00 00 00 64 00 00 04 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0x00, length: 1536, senseAt: { 15: "80 00 08" } } }
  - { cdb: "4d 00 43 00 00 00 00 00 ff 00", expect: { dataAt: { 8: "00 00 01", 15: "00 00 01", 22: "00 00 01", 29: "00 00 00 03", 37: "00 00 00 13", 57: "00 00 01" } } }
  - { cdb: "4d 00 45 00 00 00 00 00 ff 00", expect: { dataAt: { 57: "00 00 00" } } }
---
disklab: 1
name: "Write faults and verify errors go to their own pages"
source: "Grand Prix manual, 6.8.30.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - inject: { kind: write-fault, lba: 100, failures: 2 }
  - { cdb: "2a 00 00 00 00 64 00 00 01 00", out: "11*512", expect: { status: good } }
  - wait: 1s
  - { cdb: "4d 00 42 00 00 00 00 00 ff 00", expect: { dataAt: { 8: "00 00 01", 15: "00 00 00", 22: "00 00 00 01", 30: "00 00 00 00" } } }
  - { inject: unrecoverable, lba: 200 }
  - { cdb: "2f 00 00 00 00 c8 00 00 01 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0x00 } }
  - { cdb: "4d 00 45 00 00 00 06 00 ff 00", expect: { length: 11, dataAt: { 4: "00 06 04 03 00 00 01" } } }
  - { cdb: "4d 00 45 00 00 00 07 00 ff 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
---
disklab: 1
name: "Bus errors count as non-medium errors"
source: "Grand Prix manual, 6.8.32.7"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 00 00 00 00 00", parityError: command, expect: { status: check-condition, key: 0xb, asc: 0x47, ascq: 0x00 } }
  - { cdb: "4d 00 46 00 00 00 00 00 ff 00", expect: { data: "06 00 00 07 00 00 24 03 00 00 01" } }
---
disklab: 1
name: "A reset brings back the saved counts, less those with DS"
source: "Grand Prix manual, 6.8.30, 6.8.31"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "4c 01 40 00 00 00 00 00 12 00", out: "03 00 00 0e 00 00 04 03 00 00 05 00 01 44 03 00 00 06", expect: { status: good } }
  - { cdb: "4c 00 40 00 00 00 00 00 0b 00", out: "03 00 00 07 00 00 04 03 00 00 09", expect: { status: good } }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "4d 00 43 00 00 00 00 00 ff 00", expect: { dataAt: { 4: "00 00 04 03 00 00 05 00 01 04 03 00 00 00" } } }
---
disklab: 1
name: "DU stops a counter, and a full counter stops itself"
source: "Grand Prix manual, 6.8.30.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "4c 00 40 00 00 00 00 00 10 00", out: "03 00 00 0c 00 05 84 08 00*7 07", expect: { status: good } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: good } }
  - { cdb: "4d 00 43 00 00 00 05 00 ff 00", expect: { dataAt: { 4: "00 05 84 08 00*7 07" } } }
  - { cdb: "4c 00 40 00 00 00 00 00 10 00", out: "03 00 00 0c 00 05 04 08 ff*7 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "4d 00 43 00 00 00 05 00 ff 00", expect: { dataAt: { 4: "00 05 84 08 ff*8" } } }
---
disklab: 1
name: "LOG SELECT checks its whole list first, and alerts the others"
source: "Grand Prix manual, 6.8.30"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "4c 00 40 00 00 00 00 00 12 00", out: "03 00 00 0e 00 01 04 03 00 00 05 00 00 04 03 00 00 06", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "4c 00 40 00 00 00 00 00 08 00", out: "05 00 00 00 03 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "4c 00 40 00 00 00 00 00 0b 00", out: "02 00 00 07 00 00 04 03 00 00 01", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "4c 00 40 00 00 00 00 00 0b 00", out: "03 00 00 07 00 00 05 03 00 00 01", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "4c 00 40 00 00 00 00 00 0a 00", out: "03 00 00 07 00 00 04 03 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "4d 00 43 00 00 00 00 00 ff 00", expect: { dataAt: { 15: "00 00 00" } } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: good } }
  - { cdb: "4c 00 40 00 00 00 00 00 0b 00", out: "03 00 00 07 00 00 04 03 00 00 01", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: check-condition, key: 0x6, asc: 0x2a, ascq: 0x02 } }
  - { cdb: "4c 00 c0 00 00 00 00 00 00 00", expect: { status: good } }
  - { cdb: "4d 00 43 00 00 00 00 00 ff 00", expect: { dataAt: { 8: "00 00 00" } } }
  - { cdb: "4d 02 43 00 00 00 00 00 ff 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
---
disklab: 1
name: "A threshold that is met goes unreported, since RLEC is fixed at 0"
source: "Grand Prix manual, 6.8.10.9"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "4c 00 00 00 00 00 00 00 10 00", out: "03 00 00 0c 00 05 1c 08 00*6 02 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
  - quirks: { reportsThresholds: true }
  - { cdb: "28 00 00 10 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x5b, ascq: 0x01 } }
---
disklab: 1
name: "Power-on hours count, and outlive the power"
source: "Grand Prix manual, 6.8.32.9"
drives:
  - { model: quantum-xp34301s }
steps:
  - wait: 150min
  - power: "off"
  - wait: 600min
  - power: "on"
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "4d 00 48 00 00 00 00 00 ff 00", expect: { data: "08 00 00 07 00 00 00 03 00 00 02" } }
---
disklab: 1
name: "With RUEE an unreadable block moves, and stays unreadable until rewritten"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 18 00*5", expect: { status: good } }
  - { inject: unrecoverable, lba: 100 }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { key: 3, asc: 0x11 } }
  - { cdb: "37 00 0d 00 00 00 00 00 ff 00", expect: { length: 12 } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0x0c } }
  - { cdb: "2a 00 00 00 00 64 00 00 01 00", out: "11*512", expect: { status: good } }
  - { cdb: "12 00 00 00 24 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: good, data: "11*512" } }
---
disklab: 1
name: "AWRE moves a block whose ID cannot be read"
source: "Grand Prix manual, 6.8.10.3"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 1c 00", out: "00*4 01 0a c4 08 18 00*3 08 00*3 08 0a 00*10", expect: { status: good } }
  - { inject: id-field, lba: 100 }
  - { cdb: "2a 00 00 00 00 64 00 00 01 00", out: "11*512", expect: { status: check-condition, key: 0x1, asc: 0x0c, ascq: 0x01 } }
  - { cdb: "37 00 0d 00 00 00 00 00 ff 00", expect: { length: 12 } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: good, data: "11*512" } }
---
disklab: 1
name: "A cached write that fails is a deferred error"
source: "Grand Prix manual, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { inject: write-fault, lba: 100 }
  - { cdb: "2a 00 00 00 00 64 00 00 01 00", out: "11*512", expect: { status: good } }
  - wait: 1s
  - { cdb: "00 00 00 00 00 00", expect: { sense: "f1 00 04 00 00 00 64", asc: 0x03 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "TB sends the block that could not be read, and DCR makes correction impossible"
source: "Grand Prix manual, 6.8.10.3"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 10 00", out: "00*4 01 0a 21 08 18 00*3 08 00*3", expect: { status: good } }
  - { inject: ecc-correctable, lba: 100 }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: check-condition, key: 0x3, asc: 0x11, ascq: 0x00, length: 512 } }
  - inject: { kind: burst, lba: 300, bit: 0, bits: 24 }
  - { cdb: "28 00 00 00 01 2c 00 00 01 00", expect: { status: good, data: "00*512" } }
---
disklab: 1
name: "VERIFY follows page 07h and never reallocates"
source: "Grand Prix manual, 6.8.13.6"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 10 00", out: "00*4 07 0a 04 08 18 00*7", expect: { status: good } }
  - { inject: ecc-correctable, lba: 100 }
  - { cdb: "2f 00 00 00 00 64 00 00 01 00", expect: { key: 1, asc: 0x18 } }
  - { cdb: "37 00 0d 00 00 00 00 00 ff 00", expect: { length: 4 } }
---
disklab: 1
name: "Without FDPE a format ignores the fill byte; its header has few options"
source: "Grand Prix manual, 6.8.4.3, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 00*6", expect: { status: good } }
  - { cdb: "04 00 e5 00 00 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { data: "00*512" } }
  - { cdb: "04 10 00 00 00 00", out: "00 40 00 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "04 10 00 00 00 00", out: "00 82 00 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "04 15 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "04 10 00 00 00 00", out: "00 30 00 04 00 00 00 64", expect: { status: good } }
  - { cdb: "37 00 0d 00 00 00 00 00 ff 00", expect: { data: "00 0d 00 08 00 00 00 00 00 00 00 64" } }
---
disklab: 1
name: "A format cut short leaves the drive unusable until the next"
source: "Grand Prix manual, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - inject: power-loss-in-format
  - { cdb: "04 00 00 00 00 00", expect: { status: none } }
  - power: "on"
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: check-condition, key: 0x3, asc: 0x31, ascq: 0x00 } }
  - { cdb: "04 00 00 00 00 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 64 00 00 01 00", expect: { status: good } }
---
disklab: 1
name: "A failed REASSIGN BLOCKS names the first block not moved"
source: "Grand Prix manual, 6.8.5.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "07 00 00 00 00 00", out: "00 00 00 00", expect: { status: good } }
  - { cdb: "07 00 00 00 00 00", out: "00 00 00 04 00 90 00 00", expect: { status: check-condition, key: 0x5, asc: 0x21, ascq: 0x00, senseAt: { 8: "00 90 00 00" } } }
  - { cdb: "07 00 00 00 00 00", out: "00 00 00 03 00 00 00", expect: { key: 5, senseAt: { 8: "ff ff ff ff" } } }
---
disklab: 1
name: "Block format is not available for defect data"
source: "Grand Prix manual, 6.8.24.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "37 00 18 00 00 00 00 00 ff 00", expect: { status: check-condition, key: 0x1, asc: 0x1c, ascq: 0x00, data: "00 1d 00 00" } }
---
disklab: 1
name: "Page 40h translates a block to bytes from index, and nothing else"
source: "Grand Prix manual, 6.8.15"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "1d 10 00 00 0e 00", out: "40 00 00 0a 00 04 00*5 00 09 2e", expect: { status: good } }
  - { cdb: "1c 00 00 00 ff 00", expect: { data: "40 00 00 0a 00 24 00 00 01 00" } }
  - { cdb: "1d 10 00 00 0e 00", out: "40 00 00 0a 00 05 00*8", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
---
disklab: 1
name: "READ CAPACITY with PMI stops at the end of the cylinder"
source: "Grand Prix manual, 6.8.17.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "25 00 00 00 00 05 00 00 01 00", expect: { data: "00 00 09 2d" } }
  - { cdb: "25 00 00 00 00 05 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
---
disklab: 1
name: "A block out of range is pointed at in the CDB"
source: "Grand Prix manual, 6.6.2, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 54 58 00 00 01 00", expect: { status: check-condition, key: 0x05, asc: 0x21, ascq: 0x00, senseAt: { 15: "c0 00 02" } } }
  - { cdb: "25 00 00 80 54 58 00 00 01 00", expect: { status: check-condition, key: 0x05, asc: 0x21, ascq: 0x00, senseAt: { 15: "c0 00 02" } } }
---
disklab: 1
name: "FORMAT UNIT refuses a list format even with no list"
source: "Grand Prix manual, 6.8.4.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "2a 00 00 00 00 05 00 00 01 00", out: "6d*512", expect: { status: good } }
  - { cdb: "04 05 00 00 00 00", expect: { status: check-condition, key: 0x05, asc: 0x24, ascq: 0x00, senseAt: { 15: "ca 00 01" } } }
  - { cdb: "28 00 00 00 00 05 00 00 01 00", expect: { status: good, data: "6d*512" } }
---
disklab: 1
name: "REASSIGN BLOCKS stops at a block out of range, and has none to name after a bad CDB"
source: "Grand Prix manual, 6.8.5.2, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "07 00 00 00 00 00", out: "00 00 00 0c 00 00 00 28 00 80 54 58 00 00 00 32", expect: { status: check-condition, key: 0x05, asc: 0x21, ascq: 0x00, senseAt: { 8: "00 80 54 58" } } }
  - { cdb: "37 00 0d 00 00 00 00 10 00 00", expect: { status: good, data: "00 0d 00 08" } }
  - { cdb: "07 01 00 00 00 00", expect: { status: check-condition, key: 0x05, asc: 0x24, ascq: 0x00, senseAt: { 8: "ff ff ff ff" } } }
---
disklab: 1
name: "A correction after rereads is 18h 00h, and 18h 02h once the block has moved"
source: "Grand Prix manual, 5.3.1, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { inject: ecc-correctable, lba: 5002 }
  - { cdb: "15 10 00 00 10 00", out: "00 00 00 00 01 0a 04 08 18 00 00 00 08 00 00 00", expect: { status: good } }
  - { cdb: "28 00 00 00 13 88 00 00 04 00", expect: { status: check-condition, key: 0x01, asc: 0x18, ascq: 0x00, senseAt: { 3: "00 00 13 8a", 15: "80 00 08" }, length: 2048 } }
  - { cdb: "15 10 00 00 10 00", out: "00 00 00 00 01 0a 44 08 18 00 00 00 08 00 00 00", expect: { status: good } }
  - { cdb: "28 00 00 00 13 88 00 00 04 00", expect: { status: check-condition, key: 0x01, asc: 0x18, ascq: 0x02, senseAt: { 0: "f0", 3: "00 00 13 8a" } } }
  - { cdb: "37 00 0d 00 00 00 00 10 00 00", expect: { status: good, data: "00 0d 00 08" } }
---
disklab: 1
name: "Three bad bytes are corrected on the fly, six slowly and seven not at all"
source: "Grand Prix manual, 5.3.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "2a 00 00 00 01 2c 00 00 01 00", out: "a5*512", expect: { status: good } }
  - { cdb: "3e 00 00 00 01 2c 00 02 0e 00", as: long, expect: { status: good } }
  - { cdb: "15 10 00 00 10 00", out: "00 00 00 00 01 0a 04 08 18 00 00 00 08 00 00 00", expect: { status: good } }
  - { cdb: "3f 00 00 00 01 2c 00 02 0e 00", out: { from: "long", xor: { 10: "ff*3" } }, expect: { status: good } }
  - { cdb: "28 00 00 00 01 2c 00 00 01 00", expect: { status: good, data: "a5*512" } }
  - { cdb: "3f 00 00 00 01 2c 00 02 0e 00", out: { from: "long", xor: { 10: "ff*6" } }, expect: { status: good } }
  - { cdb: "28 00 00 00 01 2c 00 00 01 00", expect: { status: check-condition, key: 0x01, asc: 0x18, ascq: 0x00, data: "a5*512" } }
  - { cdb: "3f 00 00 00 01 2c 00 02 0e 00", out: { from: "long", xor: { 10: "ff*7" } }, expect: { status: good } }
  - { cdb: "28 00 00 00 01 2c 00 00 01 00", expect: { status: check-condition, key: 0x03, asc: 0x11, ascq: 0x00 } }
