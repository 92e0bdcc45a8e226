# Defects, recovery, cache and buffer of the HP C3007/09/10.
disklab: 1
name: "A reassigned track goes to the pool at the end of its zone"
source: HP C3007/09/10 manual, Chapter 3, Track Sparing
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '07 00*5', out: '00 00 00 08 00 00 00 05 00 00 00 05', expect: { status: good } }
  - { cdb: '37 00 0d 00*5 ff 00', expect: { length: 12, data: '00 0d 00 08 00 00 01 04' } }
  - { cdb: '1d 10 00 00 0e 00', out: '40 00 00 0a 00 06 00 00 00 5f 00*4', expect: { status: good } }
  - { cdb: '1c 00 00 00 ff 00', expect: { data: '40 00 00 0a 00 06 00 05 de 00 00 00 00 5f' } }
  - { cdb: '07 00*5', out: '00 00 00 08 00 00 00 05 00 00 00 04', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '07 00*5', out: '00 00 01 84 00*388', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '07 00*5', out: '00 00 00 04 00 3b b1 ec', expect: { key: 0x5, asc: 0x21 } }
  - { cdb: '1d 10 00 00 0e 00', out: '40 00 00 0a 05 00 00*8', expect: { status: good } }
  - { cdb: '1c 00 00 00 ff 00', expect: { data: '40 00 00 0a 05 80 ff ff ?? ?? 00*4' } }
---
disklab: 1
name: "Two bad spares in a row fail a reassignment, and the next try steps past them"
source: HP C3007/09/10 manual, Appendix A, Reassign Blocks
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: unrecoverable, at: { cylinder: 1502, head: 0, sector: 9 } }
  - inject: { kind: unrecoverable, at: { cylinder: 1502, head: 1, sector: 9 } }
  - { cdb: '07 00*5', out: '00 00 00 04 00 00 00 05', expect: { key: 0x3, asc: 0x33 } }
  - { cdb: '07 00*5', out: '00 00 00 04 00 00 00 05', expect: { status: good } }
---
disklab: 1
name: "FORMAT UNIT checks its options and its list"
source: HP C3007/09/10 manual, Appendix A, Format Unit
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '04 00 01 00*3', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '04 11 00*4', out: '00*4', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '04 15 00*4', out: '00 40 00 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 15 00*4', out: '00 a8 00 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 15 00*4', out: '00 a2 00 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 10 00*4', out: '00 00 00 04 00*4', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 15 00*4', out: '00 00 00 08 00 09 15 00 00*4', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 15 00*4', out: '00 00 00 10 00 00 09 00 00*4 00 00 08 00 00*4', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '04 0f 00 12 34 00', expect: { status: good } }
  - inject: primary-list
  - { cdb: '04 10 00*4', out: '00 b0 00 00', expect: { key: 0x3, asc: 0x19 } }
  - { cdb: '04 10 00*4', out: '00 a0 00 00', expect: { key: 0x1, asc: 0x19 } }
  - { cdb: '37 00 15 00*5 ff 00', expect: { key: 0x3, asc: 0x19 } }
---
disklab: 1
name: "Automatic reallocation keeps the code of the recovery"
source: HP C3007/09/10 manual, Appendix A, page 01h
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a c4 08 48 00 00 00 08 00*3', expect: { status: good } }
  - { inject: retry-recoverable, lba: 500 }
  - { cdb: '28 08 00 00 01 f4 00 00 01 00', expect: { key: 0x1, asc: 0x17, ascq: 0 } }
  - { cdb: '28 08 00 00 01 f4 00 00 01 00', expect: { status: good } }
  - { cdb: '37 00 0d 00*5 ff 00', expect: { length: 12 } }
---
disklab: 1
name: "A cached write that fails is a deferred error"
source: HP C3007/09/10 manual, Appendix A, Write
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '1a 08 08 00 ff 00', as: caching }
  - { cdb: '15 00 00 00 18 00', out: { from: caching, xor: { 6: '04' } }, expect: { status: good } }
  - { inject: write-fault, lba: 7 }
  - { cdb: '0a 00 00 07 01 00', expect: { status: good } }
  - wait: 1s
  - { cdb: '00*6', expect: { key: 0x4, asc: 0x03, sense: 'f1 00 04 00 00 00 07' } }
  - { cdb: '2a 08 00 00 00 07 00 00 01 00', expect: { key: 0x4, asc: 0x03, sense: 'f0' } }
---
disklab: 1
name: "DRA stops read-ahead and RCD stops hits"
source: HP C3007/09/10 manual, Appendix A, page 08h
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '1a 08 08 00 ff 00', as: caching }
  - { cdb: '15 00 00 00 18 00', out: { from: caching, set: { 16: '20' } }, expect: { status: good } }
  - { cdb: '08 00 10 00 01 00', expect: { status: good } }
  - { cdb: '08 00 10 00 01 00', expect: { disconnected: false } }
  - { cdb: '08 00 10 01 01 00', expect: { disconnected: true } }
  - { cdb: '15 00 00 00 18 00', out: { from: caching, xor: { 6: '01' } }, expect: { status: good } }
  - { cdb: '08 00 10 00 01 00', expect: { status: good } }
  - { cdb: '08 00 10 00 01 00', expect: { disconnected: true } }
---
disklab: 1
name: "WRITE SAME can stamp physical addresses, but not both kinds"
source: HP C3007/09/10 manual, Appendix A, Write Same
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '41 04 00*6 02 00', out: 'aa*512', expect: { status: good } }
  - { cdb: '1d 10 00 00 0e 00', out: '40 00 00 0a 00 05 00 00 00 01 00*4', expect: { status: good } }
  - { cdb: '1c 00 00 00 ff 00', as: place, expect: { dataAt: { 6: '00 00 01 04' } } }
  - { cdb: '08 00 00 01 01 00', expect: { dataAt: { 8: 'aa*504' }, sameAs: { from: place, offset: 6, length: 8, at: 0 } } }
  - { cdb: '41 06 00*8', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "The buffer has 256 KB, and takes microcode"
source: HP C3007/09/10 manual, Appendix A, Read Buffer and Write Buffer
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '3c 03 00*6 ff 00', expect: { status: good, length: 4, data: '00 04 00 00' } }
  - { cdb: '3c 02 00*6 ff 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '3c 00 01 00*5 ff 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '3b 00 00*4 04 00 05 00', expect: { key: 0x5, asc: 0x24, outLength: 0 } }
  - { cdb: '3b 02 00*6 04 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '3b 05 00*6 10 00', out: '01*16', expect: { status: good } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x3f } }
---
disklab: 1
name: "SEND DIAGNOSTIC takes each page only at its own length"
source: "HP C3007/09/10 manual, Appendix A, Send Diagnostic"
drives:
  - model: hp-c3010
steps:
  - cdb: "1d 10 00 00 0e 00"
    out: "00*14"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, length: 4 }
  - cdb: "1d 10 00 00 04 00"
    out: "40 00 00 0a"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1d 10 00 00 04 00"
    out: "00 01 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x26 }
---
disklab: 1
name: "With a length of zero, writes and READ HEADERS seek and READ does not"
source: "HP C3007/09/10 manual, Appendices A and B"
drives:
  - model: hp-c3010
steps:
  - cdb: "28 00 00 3b b1 eb 00 00 00 00"
    expect: { status: good, elapsed: { min: 0us, max: 1ms } }
  - cdb: "2a 00 00 3b b1 eb 00 00 00 00"
    expect: { status: good, elapsed: { min: 18ms, max: 40ms } }
  - cdb: "2e 00 00 00 00 00 00 00 00 00"
    expect: { status: good, elapsed: { min: 18ms, max: 40ms } }
  - cdb: "2e 02 00 3b b1 eb 00 00 00 00"
    expect: { status: good, elapsed: { min: 18ms, max: 40ms } }
  - cdb: "ee 00 00 00 00 00 00 00 00 00"
    expect: { status: good, elapsed: { min: 18ms, max: 60ms } }
  - cdb: "2f 02 00 00 00 00 00 00 00 00"
    expect: { status: good }
---
disklab: 1
name: "Every command that takes a block address checks it"
source: "HP C3007/09/10 manual, Appendix A, Request Sense"
drives:
  - model: hp-c3010
steps:
  - cdb: "28 08 00 3b b1 eb 00 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "28 08 00 3b b1 ec 00 00 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "2a 00 00 3b b1 eb 00 00 02 00"
    out: "a5*1024"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "2a 00 00 3b b1 ec 00 00 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "2b 00 00 3b b1 ec 00 00 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "2f 00 00 3b b1 eb 00 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "2e 00 00 3b b1 eb 00 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "35 00 00 3b b1 eb 00 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "35 00 00 3b b1 ec 00 00 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "35 00 00 3b b1 eb 00 00 00 00"
    expect: { status: good }
  - cdb: "41 00 00 3b b1 eb 00 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "3e 00 00 3b b1 ec 00 02 1a 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "3f 00 00 3b b1 ec 00 02 1a 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "f0 00 00 3b b1 ec 00 02 24 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "fc 00 00 3b b1 ec 00 02 1a 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "ee 00 00 3b b1 ec 00 00 06 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "f1 00 00 3b b1 ec 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "07 00 00 00 00 00"
    out: "00 00 00 04 00 3b b1 ec"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "25 00 00 3b b1 ec 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "25 00 00 3b b1 eb 00 00 01 00"
    expect: { status: good, data: "00 3b b1 eb" }
  - cdb: "08 1f ff ff 01 00"
    expect: { status: good }
  - cdb: "28 08 ff ff ff ff 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 05 00 3b b1 ec 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
---
disklab: 1
name: "A read reports its last recovered error, or with DTE stops at the first"
source: "HP C3007/09/10 manual, Appendix A, page 01h"
drives:
  - model: hp-c3010
steps:
  - inject: ecc-correctable
    lba: 10
  - inject: retry-recoverable
    lba: 12
  - cdb: "28 08 00 00 00 08 00 00 08 00"
    expect: { status: check-condition, key: 0x01, asc: 0x17, length: 4096, senseAt: { 0: "f0", 3: "00 00 00 0c" } }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 06 08 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - cdb: "28 08 00 00 00 08 00 00 08 00"
    expect: { status: check-condition, key: 0x01, asc: 0x18, length: 1536, senseAt: { 3: "00 00 00 0a" } }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 26 08 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - cdb: "28 08 00 00 00 08 00 00 08 00"
    expect: { status: check-condition, key: 0x01, asc: 0x18, length: 1536 }
---
disklab: 1
name: "Retries cost a turn each, up to the recovery time limit"
source: "HP C3007/09/10 manual, Appendix A, page 01h"
drives:
  - model: hp-c3010
steps:
  - inject: unrecoverable
    lba: 10
  - cdb: "28 08 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, elapsed: { min: 88ms, max: 140ms } }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 04 64 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - cdb: "28 08 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, elapsed: { min: 1100ms, max: 1200ms } }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 04 64 48 00 00 00 08 00 00 32"
    expect: { status: good }
  - cdb: "28 08 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, elapsed: { min: 0ms, max: 90ms } }
---
disklab: 1
name: "Address translation covers reserved areas and blocks of several sectors"
source: "HP C3007/09/10 manual, Appendix A, Send Diagnostic and Receive Diagnostic Results"
drives:
  - model: hp-c3010
steps:
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 00 02 00 00 00 00 05"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 05 a5 00 00 00 00" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 00 00 00 00 4d 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 00 4d 00 00 00 00" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 06 00 00 02 00 00 00 00 05"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 02 00 00 00 00 05" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 00 00 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 5: "80 ff ff ff ff 00 00 00 00" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 00 01 03 00 00 00 05"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 5: "80 ff ff ff ff 00 00 00 00" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 05 e6 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 5: "80 ff ff ff ff 00 00 00 00" } }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 04 00 00 00 02 00 00 00 00 05"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 04 00 00 00 05 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 05 00 00 09 15 00 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 05 00 00 00 05 13 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 00 05 00 00 00 00 60"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 05 00 00 00 01 00 00 00 01"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 08 05 00 00 00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 85 00 00 00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 05 00 00 00 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 00 00" } }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 08 00"
    expect: { status: good }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 06 00 00 01 68 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 02 00 00 00 00 00 00 00 02 00 00 00 00 01 00 00 02 00 00 00 00 02 00 00 02 00 00 00 00 03" }, length: 38, data: "40 00 00 22" }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 06 00 00 00 02 00 00 00 00 05"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 01 69 00 00 00 00" }, length: 14 }
  - cdb: "1c 00 00 00 05 00"
    expect: { status: good, length: 5 }
  - cdb: "1c 00*5"
    expect: { status: good, length: 0 }
---
disklab: 1
name: "DPRY formats over a primary defect and keeps the list"
source: "HP C3007/09/10 manual, Appendix A, Format Unit"
drives:
  - model: hp-c3010
    primaryDefects: [{ cylinder: 2, head: 0, sector: 5 }]
steps:
  - cdb: "04 15 00 00 00 00"
    out: "00 e0 00 00"
    expect: { status: good }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 06 00 00 05 a0 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 02 00 00 00 00 00" } }
  - cdb: "37 00 15 00 00 00 00 00 ff 00"
    expect: { status: good, length: 12 }
  - cdb: "04 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 06 00 00 05 a0 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 00 02 01 00 00 00 00" } }
---
disklab: 1
name: "Certification maps out damage unless DCRT is set"
source: "HP C3007/09/10 manual, Appendix A, Format Unit"
drives:
  - model: hp-c3010
steps:
  - inject: unrecoverable
    lba: 1450
  - cdb: "04 15 00 00 00 00"
    out: "00 a0 00 00"
    expect: { status: good }
  - cdb: "28 08 00 00 05 aa 00 00 01 00"
    expect: { status: check-condition, key: 0x03 }
  - cdb: "04 15 00 00 00 00"
    out: "00 80 00 00"
    expect: { status: good }
  - cdb: "28 08 00 00 05 aa 00 00 01 00"
    expect: { status: good }
  - cdb: "37 00 0d 00 00 00 00 00 ff 00"
    expect: { status: good, length: 12 }
