# The vendor commands of the HP C3007/09/10, and its maintenance log.
disklab: 1
name: "Log entries give blocks, or physical addresses with PHYS"
source: HP C3007/09/10 manual, Appendix B, Access Log
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: unrecoverable, lba: 1440 }
  - inject: { kind: ecc-correctable, lba: 3000 }
  - inject: { kind: id-field, lba: 4000, failures: 2 }
  - { cdb: '08 00 05 a0 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: '08 00 05 a0 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: '08 00 0b b8 01 00', expect: { key: 0x1, asc: 0x18 } }
  - { cdb: '08 00 0f a0 01 00', expect: { key: 0x1, asc: 0x10 } }
  - { cdb: 'f2 00*7 ff 00', expect: { data: '00 00 00 26 01 0c ff 02 00*5 02 00 00 00 04', dataAt: { 18: '02 06 00 00 05 a0 30 02', 26: '02 06 00 00 0b b8 28 01', 34: '02 06 00 00 0f a0 44 01' } } }
  - { cdb: 'f2 01 00*6 ff 00', expect: { dataAt: { 18: '02 06 00 02 00 ?? 30 02' } } }
  - { cdb: 'f2 00*7 06 00', expect: { length: 6, data: '00 00 00 26' } }
  - { cdb: '04 00*5', expect: { status: good } }
  - power: cycle
  - wait: ready
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 18, dataAt: { 7: '00*11' } } }
---
disklab: 1
name: "A hardware error takes over the access count"
source: HP C3007/09/10 manual, Appendix B, Access Log
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: seek-error, lba: 9000 }
  - { repeat: 12, steps: [{ cdb: '0b 00 00 00 00 00' }] }
  - { cdb: '0b 00 23 28 00 00', expect: { key: 0x4, asc: 0x15, senseAt: { 24: '8b 0a' } } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 28, dataAt: { 7: '00', 18: '03 08 00 00 23 28 15 8b 00 03' } } }
---
disklab: 1
name: "Only an error puts the log on the disk, and page 09h can forbid that"
source: HP C3007/09/10 manual, Appendix B, Access Log
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 04 00', expect: { status: good } }
  - { cdb: '08 00 00 00 03 00', expect: { status: good } }
  - { cdb: 'f2 00*7 ff 00', expect: { dataAt: { 8: '00*5 03' } } }
  - { cdb: 'f2 01 00*6 ff 00', expect: { dataAt: { 8: '00*5 06' } } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'f2 00*7 ff 00', expect: { dataAt: { 8: '00*6' } } }
  - { inject: unrecoverable, lba: 100 }
  - { inject: unrecoverable, lba: 900 }
  - { cdb: '08 00 00 64 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 09 0a 80 00*5 20 00*3', expect: { status: good } }
  - { cdb: '08 00 03 84 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f2 02 00*6 ff 00', expect: { length: 34 } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 18 } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 26 } }
---
disklab: 1
name: "WRITE FULL plants an error that READ FULL shows and READ corrects"
source: HP C3007/09/10 manual, Appendix B, Write Full
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0a 00 00 46 01 00', out: '9c*512', expect: { status: good } }
  - { cdb: 'f0 00 00 00 00 46 00 02 24 00', as: full, expect: { length: 548, data: '02 22 20 06 42 00 80 14 00 00 00 01 04 46' } }
  - { cdb: 'fc 00 00 00 00 46 00 02 1a 00', out: { from: full, offset: 10, xor: { 6: 'ff' } }, expect: { status: good } }
  - { cdb: 'f0 00 00 00 00 46 00 02 24 00', expect: { status: good, dataAt: { 16: '63 9c' } } }
  - { cdb: '08 00 00 46 01 00', expect: { key: 0x1, asc: 0x18, data: '9c*512' } }
  - { cdb: 'fc 00 00 00 00 46 00 00 00 00', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "A spoiled header hides its own sector from READ and the next from READ FULL"
source: HP C3007/09/10 manual, Appendix B, Read Full
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'f0 00 00 00 00 46 00 02 24 00', as: full }
  - { cdb: 'fc 00 00 00 00 46 00 02 1a 00', out: { from: full, offset: 10, xor: { 5: '01' } }, expect: { status: good } }
  - { cdb: '08 00 00 46 01 00', expect: { key: 0x3, asc: 0x10 } }
  - { cdb: 'f0 00 00 00 00 46 00 02 24 00', expect: { status: good } }
  - { cdb: 'f0 00 00 00 00 47 00 02 24 00', expect: { key: 0x3, asc: 0x10 } }
  - { cdb: 'fc 00 00 00 00 47 00 02 1a 00', expect: { key: 0x3, asc: 0x10 } }
  - { cdb: 'ed 00 00 01 04 ff 00*4', expect: { status: good } }
  - { cdb: '08 00 00 46 01 00', expect: { status: good } }
---
disklab: 1
name: "PHYS reaches sectors that hold no block"
source: HP C3007/09/10 manual, Appendix B, Read Full and Read Headers
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'f0 01 09 14 12 4b 00 02 24 00', as: spare, expect: { status: good, dataAt: { 10: '09 14 12' } } }
  - { cdb: 'fc 01 09 14 12 4b 00 02 1a 00', out: { from: spare, offset: 10, set: { 6: '5a' } }, expect: { status: good } }
  - { cdb: 'f0 01 09 14 12 4b 00 02 24 00', expect: { dataAt: { 16: '5a 00' } } }
  - { cdb: 'f0 01 09 14 12 4c 00 02 24 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'f0 00 00 3b b1 ec 00 02 24 00', expect: { key: 0x5, asc: 0x21 } }
  - { cdb: 'ee 01 09 14 12 ff 00 ff ff 00', expect: { length: 456, data: '09 14 12' } }
  - { cdb: 'ee 01 00 00 00 00 00 ff ff 00', as: headers, expect: { length: 576, data: '00 00 00 00 ?? ?? 00 00 00 01' } }
  - inject: { kind: id-field, at: { cylinder: 0, head: 0, sector: 3 } }
  - { cdb: 'ee 01 00 00 00 00 00 ff ff 00', expect: { status: good, not: { sameAs: headers } } }
  - { cdb: 'ee 01 09 15 00 00 00 ff ff 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'ed 00 00 02 13 00 00*4', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "REFORMAT TRACK erases the track, cached or not"
source: HP C3007/09/10 manual, Appendix B, Reformat Track
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0a 00 05 a0 01 00', out: 'c8*512', expect: { status: good } }
  - { cdb: '08 00 05 a0 01 00', expect: { data: 'c8*512' } }
  - { cdb: 'ed 00 00 02 00 00 00*4', expect: { status: good } }
  - { cdb: '08 00 05 a0 01 00', expect: { data: '00*512' } }
---
disklab: 1
name: "MEDIA TEST writes its own pattern or the buffer's, and wraps to block 0"
source: HP C3007/09/10 manual, Appendix B, Media Test
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'f1 14 00 3b b1 eb 00 00 03 00', expect: { status: good } }
  - { cdb: '28 00 00 3b b1 eb 00 00 01 00', expect: { data: '6d b6 db 6d b6 db' } }
  - { cdb: '08 00 00 01 02 00', expect: { data: '6d b6 db', dataAt: { 512: '00*512' } } }
  - { cdb: '3b 00 00*5 02 04 00', out: '00*4 42*512', expect: { status: good } }
  - { cdb: 'f1 10 00 00 00 01 00 00 02 00', expect: { status: good } }
  - { cdb: '08 00 00 00 03 00', expect: { data: '6d', dataAt: { 512: '42*1024' } } }
  - { cdb: 'f1 04 00*6 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'f1 01 00*6 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'f1 00 00 3b b1 ec 00 00 01 00', expect: { key: 0x5, asc: 0x21 } }
  - { cdb: 'f1 02 00*4 ff ff ff 00', expect: { key: 0x5, asc: 0x24 } }
  - { inject: write-fault, lba: 21 }
  - { cdb: 'f1 14 00 00 00 14 00 00 05 00', expect: { key: 0x4, asc: 0x03 } }
  - { cdb: '08 00 00 14 03 00', expect: { data: '6d', dataAt: { 1024: '00*512' } } }
---
disklab: 1
name: "Out-of-range parts of a physical address widen MEDIA TEST to an area"
source: HP C3007/09/10 manual, Appendix B, Media Test
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: unrecoverable, at: { cylinder: 700, head: 3, sector: 50 } }
  - { cdb: 'f1 08 02 bc 03 30 00 00 02 00', expect: { status: good } }
  - { cdb: 'f1 08 02 bc 03 30 00 00 03 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f1 08 02 bc 02 ff 00 00 01 00', expect: { status: good } }
  - { cdb: 'f1 08 02 bc 03 ff 00 00 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f1 08 02 bd ff ff 00 00 01 00', expect: { status: good } }
  - { cdb: 'f1 08 02 bc ff ff 00 00 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f1 08 ff ff 02 ff 00 00 01 00', expect: { status: good } }
  - { cdb: 'f1 08 ff ff 03 ff 00 00 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f1 08 ff ff ff ff 00 00 01 00', expect: { key: 0x3, asc: 0x11 } }
  - { cdb: 'f1 08 ff ff 03 00 00 00 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'f1 1c ff ff ff ff 00 00 01 00', expect: { status: good, elapsed: { min: 8min } } }
  - { cdb: '28 00 00 30 00 00 00 00 01 00', expect: { data: '6d b6 db' } }
---
disklab: 1
name: "MANAGE PRIMARY replaces or deletes the primary list by a full format"
source: HP C3007/09/10 manual, Appendix B, Manage Primary
drives:
  - { model: hp-c3010, primaryDefects: [{ cylinder: 50, head: 0, sector: 3 }] }
steps:
  - { cdb: '0a 00 00 00 01 00', out: '11*512', expect: { status: good } }
  - { cdb: 'fd 1d 00*8', out: '00 80 00 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: 'fd 1d 00*8', out: '00 00 00 08 00 09 15 00 00*4', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 04 03 48 00 00 00 08 00*3', expect: { status: good } }
  - { cdb: 'fd 1d 00*8', out: '00 00 00 08 00 00 09 01 ff*4', expect: { status: good, elapsed: { min: 8min } } }
  - { cdb: '37 00 15 00*5 ff 00', expect: { length: 12, dataAt: { 4: '00 00 09 01 ff*4' } } }
  - { cdb: '08 00 00 00 01 00', expect: { data: '00*512' } }
  - { cdb: '1a 08 c1 00 ff 00', expect: { dataAt: { 7: '03' } } }
  - { cdb: 'fd 00*9', expect: { status: good } }
  - { cdb: '37 00 1d 00*5 ff 00', expect: { length: 4 } }
---
disklab: 1
name: "Appending to the primary list formats nothing else, but shifts the blocks"
source: HP C3007/09/10 manual, Appendix B, Manage Primary
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0a 00 00 60 01 00', out: '11*512', expect: { status: good } }
  - { cdb: 'fd 15 00*8', out: '00 00 00 08 00 00 01 04 ff*4', expect: { status: good, elapsed: { max: 1s } } }
  - { cdb: '08 00 00 00 01 00', expect: { data: '11*512' } }
  - { cdb: '25 00*9', expect: { data: '00 3b b1 eb' } }
---
disklab: 1
name: "INTERFACE CONTROL moves the heads, and EXECUTE DATA has nothing to restart"
source: HP C3007/09/10 manual, Appendix B
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'ef 00 09 14 00*6', expect: { data: '07', elapsed: { min: 20ms } } }
  - { cdb: 'ef 01 09 15 00*6', expect: { data: '0f 0b 12' } }
  - { cdb: 'ef 00 10 00 00*6', expect: { data: '07', elapsed: { min: 40ms } } }
  - { cdb: 'fe 01 07 0f 00*6', expect: { status: good } }
  - { cdb: 'fe 04 06 00 00*6', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'fe 01 06 10 00*6', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "ESDI status tells of an alignment that is due"
source: "HP C3007/09/10 manual, Appendix B, Interface Control; Appendix C"
drives:
  - model: hp-c3010
steps:
  - cdb: "ef 01 20 00 00*6"
    expect: { status: good, data: "07 00 00" }
  - wait: 11min
  - cdb: "ef 01 20 00 00*6"
    expect: { status: good, data: "07 1a 02" }
  - wait: 20min
  - cdb: "ef 01 20 00 00*6"
    expect: { status: good, data: "07 1b 02" }
---
disklab: 1
name: "With ARRE, a MEDIA TEST of blocks moves a weak track, and one of places does not"
source: "HP C3007/09/10 manual, Appendix B, Media Test; Appendix A, page 01h"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 44 08 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - cdb: "2a 00 00 00 05 a0 00 00 60 00"
    out: "d1*49152"
    expect: { status: good }
  - inject: ecc-correctable
    lba: 1450
  - cdb: "f1 08 00 02 00 ff 00 00 60 00"
    expect: { status: check-condition, key: 0x01, asc: 0x18 }
  - cdb: "37 00 0d 00 00 00 00 00 ff 00"
    expect: { status: good, length: 4 }
  - cdb: "f1 00 00 00 05 78 00 00 c8 00"
    expect: { status: check-condition, key: 0x01, asc: 0x18 }
  - cdb: "37 00 0d 00 00 00 00 00 ff 00"
    expect: { status: good, length: 12, dataAt: { 4: "00 00 02 00" } }
  - cdb: "f1 00 00 00 05 78 00 00 c8 00"
    expect: { status: good }
  - cdb: "28 08 00 00 05 a0 00 00 60 00"
    expect: { status: good, data: "d1*49152" }
---
disklab: 1
name: "With AWRE, a MEDIA TEST that moves a track leaves its pattern on all of it"
source: "HP C3007/09/10 manual, Appendix B, Media Test; Appendix A, page 01h"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 84 08 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - inject: id-field
    lba: 1450
  - cdb: "3b 00*6 02 04 00"
    out: "00*4 3c*512"
    expect: { status: good }
  - cdb: "f1 10 00 00 05 9f 00 00 62 00"
    expect: { status: check-condition, key: 0x01 }
  - cdb: "37 00 0d 00 00 00 00 00 ff 00"
    expect: { status: good, length: 12 }
  - cdb: "28 08 00 00 05 9e 00 00 64 00"
    expect: { status: good, data: "00*512 3c*50176 00*512" }
---
disklab: 1
name: "Two bad sectors of one block share a log entry, except with PHYS"
source: "HP C3007/09/10 manual, Appendix B, Access Log"
drives:
  - model: hp-c3010
steps:
  - inject: ecc-correctable
    lba: 10
  - inject: unrecoverable
    lba: 11
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 04 00"
    expect: { status: good }
  - cdb: "28 08 00 00 00 05 00 00 01 00"
    expect: { status: check-condition, key: 0x03, asc: 0x11 }
  - cdb: "f2 00 00 00 00 00 00 04 00 00"
    expect: { status: good, length: 26, dataAt: { 18: "02 06 00 00 00 05 38 01" } }
  - cdb: "f2 01 00 00 00 00 00 04 00 00"
    expect: { status: good, length: 34 }
