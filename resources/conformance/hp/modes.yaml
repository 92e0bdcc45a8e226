# Mode pages, CCS mode, block and sector sizes, and head alignment of the HP C3007/09/10.
disklab: 1
name: "Protection by control byte alerts the others and ends at a reset"
source: HP C3007/09/10 manual, Appendix A, Control Byte
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '55 00*8 80', expect: { status: good } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x2a } }
  - { cdb: '5a 00 00*6 ff 00', expect: { length: 16, data: '00 0e 00 90 00 00 00 08 00*6 02 00' } }
  - { cdb: '15 00 00 00 02 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '0a 00 00 00 01 00', expect: { key: 0x7, asc: 0x27 } }
  - { cdb: '1a 00 00 00 ff 80', expect: { key: 0x5, asc: 0x24 } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '0a 00 00 00 01 00', expect: { status: good } }
---
disklab: 1
name: "Values outside the allowed ranges are refused"
source: HP C3007/09/10 manual, Appendix A, Mode Select
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 04 08 20 00 00 00 08 00*3', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 14 08 48 00 00 00 08 00*3', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 14 00', out: '00*4 02 0e c0 c0 00 04 00*6 02 00*3', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 0c 00', out: '00*4 0a 06 00 01 00*4', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 03 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 20 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00 00 00 01 00 00 02 00', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '1a 08 08 00 ff 00', as: caching }
  - { cdb: '15 00 00 00 18 00', out: { from: caching, set: { 17: '03' } }, expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 18 00', out: { from: caching, set: { 17: '04' } }, expect: { status: good } }
  - { cdb: '1a 08 03 00 ff 00', as: format }
  - { cdb: '15 00 00 00 1c 00', out: { from: format, set: { 16: '02 01' } }, expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 1c 00', out: { from: format, set: { 16: '02 ea' } }, expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '1a 00 07 00 ff 00', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "Changeable masks of pages 03h, 04h, 09h and 0Ah"
source: HP C3007/09/10 manual, Appendix A, Mode Sense
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '1a 08 43 00 ff 00', expect: { dataAt: { 4: '83 16 00*10 ff ff 00*4 ff ff 00*4' } } }
  - { cdb: '1a 08 44 00 ff 00', expect: { dataAt: { 4: '04 16 00*15 03 ff 00*5' } } }
  - { cdb: '1a 08 49 00 ff 00', expect: { dataAt: { 4: '89 0a 00*6 f0 00*3' } } }
  - { cdb: '1a 08 4a 00 ff 00', expect: { dataAt: { 4: '8a 06 01 f2 00*4' } } }
---
disklab: 1
name: "The correction span limits what ECC repairs"
source: HP C3007/09/10 manual, Chapter 3, Error Correction Code
drives:
  - { model: hp-c3010, quirks: { anyCorrectionSpan: true } }
steps:
  - inject: { kind: burst, lba: 9, bit: 0, bits: 48 }
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 04 08 18 00 00 00 08 00*3', expect: { status: good } }
  - { cdb: '28 08 00 00 00 09 00 00 01 00', expect: { key: 0x3, asc: 0x11, sense: 'f0 00 03 00 00 00 09' } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 04 08 19 00 00 00 08 00*3', expect: { status: good } }
  - { cdb: '28 08 00 00 00 09 00 00 01 00', expect: { key: 0x1, asc: 0x18 } }
---
disklab: 1
name: "Page 09h selects CCS mode, whose pages are selected at their short lengths"
source: HP C3007/09/10 manual, Appendix A, page 09h
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 10 00', out: '00*4 09 0a 80 00*5 10 00*3', expect: { status: good } }
  - { cdb: '1a 08 41 00 ff 00', expect: { length: 12, dataAt: { 4: '81 06 e7 ff ff 00 00 00' } } }
  - { cdb: '1a 00 3f 00 ff 00', as: all, expect: { length: 116 } }
  - { cdb: '15 00 00 00 74 00', out: { from: all }, expect: { status: good } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 01 0a 04 08 48 00 00 00 08 00*3', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 02 0a c0 c0 00 04 00*5 01', expect: { key: 0x5, asc: 0x26 } }
  - { cdb: '15 00 00 00 0c 00', out: '00*4 01 06 04 00 48 00 00 ff', expect: { status: good } }
  # The one retry count now holds for writes too.
  - inject: { kind: write-fault, lba: 5, failures: 1 }
  - { cdb: '0a 00 00 05 01 00', expect: { key: 0x4, asc: 0x03, senseLength: 22, senseAt: { 18: '40 03 00 00' } } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29, senseLength: 28 } }
---
disklab: 1
name: "CHANGE DEFINITION is saved without being asked, and the others are told"
source: HP C3007/09/10 manual, Appendix A, Change Definition
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '40 00 00 01 00*6', expect: { status: good } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x3f, senseLength: 22 } }
  - power: cycle
  - wait: ready
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29, senseLength: 22 } }
  - { cdb: '1a 08 09 00 ff 00', expect: { dataAt: { 12: '10' } } }
---
disklab: 1
name: "The block size is saved only by SP, or by a format without DSP"
source: HP C3007/09/10 manual, Appendix A, Mode Select
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 10 00', expect: { status: good } }
  - { cdb: '25 00*9', expect: { data: '00 07 76 3c 00 00 10 00' } }
  - { cdb: '1a 00 c0 00 ff 00', expect: { dataAt: { 9: '00 02 00' } } }
  - { cdb: '04 10 00*4', out: '00 a4 00 00', expect: { status: good } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '25 00*9', expect: { dataAt: { 4: '00 00 02 00' } } }
  - { cdb: '15 01 00 00 0c 00', out: '00 00 00 08 00*6 04 00', expect: { status: good } }
  - { cdb: '1a 00 c0 00 ff 00', expect: { dataAt: { 9: '00 04 00' } } }
  - { cdb: '1a 00 80 00 ff 00', expect: { dataAt: { 9: '00 02 00' } } }
  - power: cycle
  - wait: ready
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '25 00*9', expect: { dataAt: { 4: '00 00 04 00' } } }
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 08 00', expect: { status: good } }
  - { cdb: '04 00*5', expect: { status: good } }
  - { cdb: '1a 00 c0 00 ff 00', expect: { dataAt: { 9: '00 08 00' } } }
  - { cdb: '1d 10 00 00 0e 00', out: '40 00 00 0a 00 06 00 00 00 01 00*4', expect: { status: good } }
  - { cdb: '1c 00 00 00 ff 00', expect: { length: 38, data: '40 00 00 22 00 06 00 00 01 04 00 00 00 04' } }
---
disklab: 1
name: "A new sector size and cylinder skew come with the next format"
source: HP C3007/09/10 manual, Appendix A, page 03h
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '1a 08 03 00 ff 00', as: format }
  - { cdb: '15 00 00 00 1c 00', out: { from: format, set: { 16: '02 08', 22: '00 28' } }, expect: { status: good } }
  - { cdb: '08 00 00 00 01 00', expect: { status: good, length: 512 } }
  - { cdb: '04 00*5', expect: { status: good } }
  - power: cycle
  - wait: ready
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '1a 00 03 00 ff 00', as: after, expect: { dataAt: { 9: '00 02 08', 22: '00 5e 02 08', 30: '00 28' } } }
  - { cdb: '15 00 00 00 24 00', out: { from: after }, expect: { status: good } }
  - { cdb: '1a 08 83 00 ff 00', expect: { dataAt: { 14: '00 60 02 00 00 01 00 0e 00 1f' } } }
  - { cdb: '08 00 00 00 01 00', expect: { length: 520 } }
  - { cdb: 'f0 00*6 ff ff 00', expect: { length: 556, data: '02 2a 20 06 42 08' } }
  - { cdb: '15 00 00 00 0c 00', out: '00 00 00 08 00*6 04 10', expect: { status: good } }
  - { cdb: '08 00 00 00 01 00', expect: { length: 1040 } }
---
disklab: 1
name: "Spindle sync is set in page 04h and never saved"
source: HP C3007/09/10 manual, Appendix A, page 04h
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '1a 08 04 00 ff 00', as: geometry }
  - { cdb: '15 01 00 00 1c 00', out: { from: geometry, set: { 21: '01 40' } }, expect: { status: good } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 21: '01 40' } } }
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '1a 08 04 00 ff 00', expect: { sameAs: geometry } }
---
disklab: 1
name: "In time, each head is aligned inside the next command that uses it"
source: HP C3007/09/10 manual, Chapter 3, Data Head Alignments
drives:
  - { model: hp-c3010 }
steps:
  - wait: 9min
  - { cdb: '0b 00 00 00 00 00', expect: { elapsed: { max: 30ms } } }
  - wait: 2min
  # A reset aligns nothing.
  - reset: bus
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '0b 00 00 00 00 00', expect: { status: good, elapsed: { min: 110ms, max: 140ms } } }
  - { cdb: '0b 00 00 01 00 00', expect: { elapsed: { max: 30ms } } }
  - { cdb: '08 00 00 60 01 00', expect: { status: good, elapsed: { min: 110ms, max: 140ms } } }
  - { cdb: '1b 00*5', expect: { status: good } }
  - { cdb: '1b 00 00 00 01 00', expect: { status: good } }
  - { cdb: '08 00 01 00 01 00', expect: { elapsed: { max: 40ms } } }
---
disklab: 1
name: "Warmth brings on an alignment, and an automatic drive only logs its write fault"
source: HP C3007/09/10 manual, Chapter 3, Data Head Alignments
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: temperature, celsius: 29 }
  - { cdb: '0a 00 00 00 01 00', expect: { elapsed: { max: 40ms } } }
  - inject: { kind: temperature, celsius: 32 }
  - { cdb: '0a 00 00 00 01 00', expect: { status: good, elapsed: { min: 110ms } } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 18 } }
  - inject: { kind: temperature, celsius: 45 }
  - { cdb: '0a 00 00 07 01 00', expect: { status: good, elapsed: { min: 110ms } } }
  - { cdb: 'f2 00*7 ff 00', expect: { length: 28, dataAt: { 18: '03 08 00 00 00 07 83 1b 00 02' } } }
---
disklab: 1
name: "Under the host's control, only a critical head is aligned unasked"
source: HP C3007/09/10 manual, Chapter 3, Head Alignment Modes
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 10 00', out: '00*4 09 0a 80 00*5 40 00*3', expect: { status: good } }
  - wait: 11min
  - { cdb: '0a 00 00 00 01 00', expect: { status: good, elapsed: { max: 40ms } } }
  - { cdb: '01 00*5', expect: { elapsed: { max: 100ms } } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '00', 24: '1a 02' } } }
  - wait: 20min
  - { cdb: '28 08 00*6 01 00', expect: { status: good, elapsed: { max: 40ms } } }
  - { cdb: '01 00*5', expect: { elapsed: { min: 150ms, max: 200ms } } }
  - { cdb: '0a 00 00 00 01 00', expect: { status: good } }
  - { cdb: '0a 00 00 60 01 00', expect: { key: 0x4, asc: 0x03, senseAt: { 24: '1b 03' } } }
  - { cdb: '0a 00 00 60 01 00', expect: { status: good } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 09 0a 80 00*5 c0 00*3', expect: { status: good } }
  - { cdb: '01 00*5', expect: { elapsed: { min: 1200ms, max: 1300ms } } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 24: '00 00' } } }
---
disklab: 1
name: "By default REZERO UNIT aligns one head, and all of them take less on a C3007"
source: HP C3007/09/10 manual, Chapter 3, Typical Head Alignment Times
drives:
  - { model: hp-c3007 }
steps:
  - { cdb: '01 00*5', expect: { elapsed: { min: 150ms, max: 200ms } } }
  - { cdb: '15 00 00 00 10 00', out: '00*4 09 0a 80 00*5 80 00*3', expect: { status: good } }
  - { cdb: '01 00*5', expect: { elapsed: { min: 820ms, max: 900ms } } }
---
disklab: 1
name: "Reserved bits around the pages of MODE SELECT must be zero"
source: "HP C3007/09/10 manual, Appendix A, Command Details and Mode Select"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 04 00"
    out: "00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x26 }
  - cdb: "55 10 00*6 08 00"
    out: "00*4 01 00*3"
    expect: { status: check-condition, key: 0x05, asc: 0x26 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00*4 01 00 02 00"
    expect: { status: check-condition, key: 0x05, asc: 0x26 }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 41 0a 04 03 48 00 00 00 08 00 00 00"
    expect: { status: check-condition, key: 0x05, asc: 0x26 }
  - cdb: "1a 08 01 00 ff 00"
    expect: { status: good, dataAt: { 4: "81 0a 04 08" } }
  - cdb: "1a 00 3f 00 ff 00"
    as: all
    expect: { status: good }
  - cdb: "15 10 00 00 80 00"
    out: { from: all }
    expect: { status: good }
---
disklab: 1
name: "A transfer aligns every head that it uses, or all of them if that is quicker"
source: "HP C3007/09/10 manual, Chapter 3, Data Head Alignments"
drives:
  - model: hp-c3010
steps:
  - wait: 11min
  - cdb: "28 08 00 00 00 00 00 01 20 00"
    expect: { status: good, elapsed: { min: 330ms, max: 450ms } }
  - cdb: "28 08 00 00 00 c0 00 00 01 00"
    expect: { status: good, elapsed: { min: 0us, max: 30ms } }
  - cdb: "28 08 00 00 01 20 00 00 01 00"
    expect: { status: good, elapsed: { min: 110ms, max: 140ms } }
  - wait: 11min
  - cdb: "2f 00 00 00 00 00 00 04 80 00"
    expect: { status: good, elapsed: { min: 1200ms, max: 1400ms } }
  - cdb: "28 08 00 00 05 a0 00 00 01 00"
    expect: { status: good, elapsed: { min: 0us, max: 30ms } }
---
disklab: 1
name: "Under the host's control, a write that runs on to a critical head faults"
source: "HP C3007/09/10 manual, Chapter 3, Data Head Alignments"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 09 0a 80 00 00 00 00 00 40 00 00 00"
    expect: { status: good }
  - wait: 31min
  - cdb: "2a 00 00 00 00 00 00 00 01 00"
    out: "a5*512"
    expect: { status: check-condition, key: 0x04, asc: 0x03 }
  - cdb: "2a 00 00 00 00 5f 00 00 02 00"
    out: "a5*1024"
    expect: { status: check-condition, key: 0x04, asc: 0x03 }
  - cdb: "2a 00 00 00 00 5f 00 00 02 00"
    out: "a5*1024"
    expect: { status: good }
---
disklab: 1
name: "Page 3Fh gives all seven pages, page 00h none, and others are refused"
source: "HP C3007/09/10 manual, Appendix A, Mode Select, Mode Sense"
drives:
  - model: hp-c3010
steps:
  - cdb: "1a 00 3f 00 ff 00"
    expect: { status: good, length: 128, data: "7f 00 10 08 00*6 02 00 81", dataAt: { 24: "82", 40: "83", 64: "04", 88: "88", 108: "89", 120: "8a" } }
  - cdb: "1a 00 00 00 ff 00"
    expect: { status: good, length: 12 }
  - cdb: "1a 08 00 00 ff 00"
    expect: { status: good, length: 4, data: "03 00 10 00" }
  - cdb: "1a 00 3f 00 05 00"
    expect: { status: good, length: 5, data: "7f" }
  - cdb: "1a 00 3f 00 00 00"
    expect: { status: good, length: 0 }
  - cdb: "5a 00 3f 00*4 01 00 00"
    expect: { status: good, length: 132, data: "00 82" }
  - cdb: "5a 08 00 00*5 ff 00"
    expect: { status: good, length: 8 }
  - cdb: "1a 00 05 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 06 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 07 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 0b 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 0c 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 20 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 3e 00 ff 00"
    expect: { status: check-condition, key: 0x05, asc: 0x24 }
  - cdb: "1a 00 ff 00 ff 00"
    expect: { status: good, length: 128 }
  - cdb: "1a 08 c4 00 ff 00"
    expect: { status: good, dataAt: { 4: "04 16 00 09 15" } }
  - cdb: "1a 00 40 00 ff 00"
    expect: { status: good, length: 12 }
  - cdb: "1a 00 c0 00 ff 00"
    expect: { status: good, length: 12 }
---
disklab: 1
name: "Each block size has its own capacity, and other sizes are refused"
source: "HP C3007/09/10 manual, Table A-1"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 04 00"
    expect: { status: good }
  - cdb: "25 00 00 00 00 00 00 00 00 00"
    expect: { status: good, data: "00 1d d8 f5 00 00 04 00" }
  - cdb: "28 08 00 1d d8 f5 00 00 01 00"
    expect: { status: good, length: 1024 }
  - cdb: "28 08 00 1d d8 f6 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 08 00"
    expect: { status: good }
  - cdb: "25 00 00 00 00 00 00 00 00 00"
    expect: { status: good, data: "00 0e ec 7a 00 00 08 00" }
  - cdb: "28 08 00 0e ec 7a 00 00 01 00"
    expect: { status: good, length: 2048 }
  - cdb: "28 08 00 0e ec 7b 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 10 00"
    expect: { status: good }
  - cdb: "25 00 00 00 00 00 00 00 00 00"
    expect: { status: good, data: "00 07 76 3c 00 00 10 00" }
  - cdb: "28 08 00 07 76 3c 00 00 01 00"
    expect: { status: good, length: 4096 }
  - cdb: "28 08 00 07 76 3d 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 02 00"
    expect: { status: good }
  - cdb: "25 00 00 00 00 00 00 00 00 00"
    expect: { status: good, data: "00 3b b1 eb 00 00 02 00" }
  - cdb: "28 08 00 3b b1 eb 00 00 01 00"
    expect: { status: good, length: 512 }
  - cdb: "28 08 00 3b b1 ec 00 00 01 00"
    expect: { status: check-condition, key: 0x05, asc: 0x21 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 02 01"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 06 00"
    expect: { status: check-condition, key: 0x05 }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 00 00 00 00 20 00"
    expect: { status: check-condition, key: 0x05 }
---
disklab: 1
name: "SP saves only the pages that were sent, and never page 04h"
source: "HP C3007/09/10 manual, Appendix A, Mode Select, Mode Sense"
drives:
  - model: hp-c3010
steps:
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 04 03 48 00 00 00 08 00 00 00"
    expect: { status: good }
  - cdb: "15 11 00 00 14 00"
    out: "00 00 00 00 02 0e 01 c0 00 04 00 00 00 00 00 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1a 08 c1 00 ff 00"
    expect: { status: good, dataAt: { 4: "81 0a 04 08" } }
  - cdb: "1a 08 c2 00 ff 00"
    expect: { status: good, dataAt: { 4: "82 0e 01" } }
  - cdb: "15 11 00 00 1c 00"
    out: "00 00 00 00 04 16 00 09 15 13 00*11 02 05 00 15 18 00 00"
    expect: { status: good }
  - cdb: "1a 08 c4 00 ff 00"
    expect: { status: good, dataAt: { 4: "04 16 ??*15 00 00" } }
  - reset: bus
  - wait: ready
  - cdb: "00 00 00 00 00 00"
  - cdb: "1a 08 04 00 ff 00"
    expect: { status: good, dataAt: { 4: "04 16 ??*15 00 00" } }
  - cdb: "1a 08 01 00 ff 00"
    expect: { status: good, dataAt: { 4: "81 0a 04 08" } }
