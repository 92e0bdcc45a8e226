# Mode pages, identity and start-up of the Grand Prix.
disklab: 1
name: "The active notch chooses the bounds in page 0Ch and the track in page 03h"
source: "Grand Prix manual, 6.8.10.10"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "1a 00 0c 00 ff 00", expect: { dataAt: { 12: "0c 16 80 00 00 08 00 00 00 00 00 00 00 0f eb 13 00*6 10 08" } } }
  - { cdb: "15 10 00 00 1c 00", out: "00*4 0c 16 00*4 00 07 00*16", expect: { status: good } }
  - { cdb: "1a 00 0c 00 ff 00", expect: { dataAt: { 18: "00 07 00 0d e6 00 00 0f eb 13" } } }
  - { cdb: "1a 00 03 00 ff 00", expect: { dataAt: { 22: "00 4a", 28: "00 13 00 19" } } }
  - { cdb: "15 10 00 00 1c 00", out: "00*4 0c 16 00*4 00 08 00*16", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0xae } }
---
disklab: 1
name: "A page can be read, changed and sent back"
source: "Grand Prix manual, 6.9"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "1a 00 0c 00 ff 00", as: notch, expect: { status: good } }
  - { cdb: "15 10 00 00 24 00", out: { from: notch, set: { 0: "00", 19: "03" } }, expect: { status: good } }
  - { cdb: "1a 00 0c 00 ff 00", expect: { dataAt: { 18: "00 03" } } }
---
disklab: 1
name: "Values out of range and changes to fixed fields are refused with a pointer"
source: "Grand Prix manual, 6.8.10.3, 6.8.10.12"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 10 00", out: "00*4 01 0a c0 08 19 00*3 08 00*3", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0xae, senseAt: { 15: "80 00 08" } } }
  - { cdb: "15 10 00 00 10 00", out: "00*4 01 0a c0 08 07 00*3 08 00*3", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0xae } }
  - { cdb: "15 10 00 00 14 00", out: "00*4 37 0e 03 03 00*12", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0xae } }
  - { cdb: "15 10 00 00 0c 00", out: "00*4 0a 06 01 00*5", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0xae, senseAt: { 15: "88 00 06" } } }
  - { cdb: "15 10 00 00 1c 00", out: "00*4 04 16 00*22", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "15 10 00 00 0c 00", out: "00 00 00 08 00*5 00 04 00", expect: { status: check-condition, key: 0x5, asc: 0x26, ascq: 0x00 } }
  - { cdb: "15 10 00 00 08 00", out: "00*4 01 0a c0 08", expect: { status: check-condition, key: 0x5, asc: 0x1a, ascq: 0x00 } }
---
disklab: 1
name: "Pages 32h and 38h are taken and have no effect"
source: "Grand Prix manual, 6.8.10.11, 6.8.13.7"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 18 00", out: "00*4 32 02 05 05 38 0e ff*14", expect: { status: good } }
  - { cdb: "1a 00 32 00 ff 00", expect: { dataAt: { 12: "32 02 00 00" } } }
  - { cdb: "1a 00 38 00 ff 00", expect: { dataAt: { 12: "38 0e 5c 10 00 03 00*10" } } }
---
disklab: 1
name: "CE in page 37h drives RCD in page 08h, and the cache with it"
source: "Grand Prix manual, 6.8.10.12"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 14 00", out: "00*4 37 0e 02 01 00*12", expect: { status: good } }
  - { cdb: "1a 00 08 00 ff 00", expect: { dataAt: { 14: "05" } } }
  - { cdb: "1a 00 37 00 ff 00", expect: { dataAt: { 14: "00" } } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { elapsed: { min: 6ms } } }
  - { cdb: "15 10 00 00 14 00", out: "00*4 37 0e 01 02 00*12", expect: { status: good } }
  - { cdb: "1a 00 08 00 ff 00", expect: { dataAt: { 14: "04" } } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { elapsed: { max: 2ms } } }
---
disklab: 1
name: "Two segments keep two places in the cache"
source: "Grand Prix manual, 6.8.10.12"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 14 00", out: "00*4 37 0e 03 02 00*12", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { disconnected: false } }
  - { cdb: "15 10 00 00 14 00", out: "00*4 37 0e 03 01 00*12", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 00 00 00 00 00 01 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", expect: { disconnected: true } }
---
disklab: 1
name: "A saved SSID takes over once the disk has been read"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 11 00 00 0c 00", out: "00*4 39 06 08 0b 00*4", expect: { status: good } }
  - power: cycle
  - wait: 2s
  - { cdb: "12 00 00 00 24 00", target: 0, expect: { status: good } }
  - wait: ready
  - { cdb: "00 00 00 00 00 00", target: 3, expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", target: 0, expect: { status: none } }
---
disklab: 1
name: "Unreadable saved pages give the defaults and PARAMETERS CHANGED"
source: "Grand Prix manual, 6.8.10.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 11 00 00 10 00", out: "00*4 08 0a 00*10", expect: { status: good } }
  - inject: saved-pages
  - power: cycle
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x2a, ascq: 0x00 } }
  - { cdb: "1a 00 08 00 ff 00", expect: { dataAt: { 14: "04" } } }
---
disklab: 1
name: "The drive spins up, recalibrates and is ready at 40 s"
source: "Grand Prix manual, 4.4, 6.8.1"
drives:
  - { model: quantum-xp34301s }
start: "off"
steps:
  - power: "on"
  - wait: 1s
  - { cdb: "12 01 80 00 ff 00", expect: { data: "00 80 00 0c 20*12" } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0x81 } }
  - { cdb: "00 00 00 00 00 00", at: 39s, expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0x80 } }
  - { cdb: "00 00 00 00 00 00", at: 40s, expect: { status: good } }
  - { cdb: "12 01 80 00 ff 00", expect: { not: { data: "00 80 00 0c 20*12" } } }
---
disklab: 1
name: "DS puts the start off by 8 s for each step of the ID"
source: "Grand Prix manual, 3.3.3"
drives:
  - { model: quantum-xp34301s, id: 3, jumpers: { DS: true } }
start: "off"
steps:
  - power: "on"
  - wait: 1s
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", at: 63s, expect: { key: 2 } }
  - { cdb: "00 00 00 00 00 00", at: 64s, expect: { status: good } }
---
disklab: 1
name: "VPD pages give the revision, the date and the jumpers as read at power-on"
source: "Grand Prix manual, 6.8.9.2"
drives:
  - { model: quantum-xp34301s, id: 5 }
steps:
  - { cdb: "12 01 c0 00 ff 00", expect: { length: 10 } }
  - { cdb: "12 01 c1 00 ff 00", expect: { data: "00 c1 00 08 '19950301'" } }
  - jumpers: { TE: false, DS: true }
  - { cdb: "12 01 c2 00 ff 00", expect: { data: "00 c2 00 02 c5 00" } }
  - power: cycle
  - wait: 1s
  - { cdb: "12 01 c2 00 ff 00", expect: { data: "00 c2 00 02 65 00" } }
  - { cdb: "12 00 00 00 ff 00", expect: { dataAt: { 56: "00*40", 104: "00 00 02 00 00 00 02 00 80 54 57" } } }
  - { cdb: "12 01 83 00 ff 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
---
disklab: 1
name: "CHANGE DEF shows in VPD page 81h and alerts the others"
source: "Grand Prix manual, 6.8.9.2, 6.8.29"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "40 00 00 02 00 00 00 00 00 00", expect: { status: good } }
  - { cdb: "12 01 81 00 ff 00", expect: { dataAt: { 4: "02 03" } } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: check-condition, key: 0x6, asc: 0x3f, ascq: 0x02 } }
  - { cdb: "40 00 01 03 00 00 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "40 00 00 04 00 00 00 00 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - power: cycle
  - wait: 1s
  - { cdb: "12 01 81 00 ff 00", expect: { dataAt: { 4: "03" } } }
---
disklab: 1
name: "Firmware 1037 names itself XP34301"
source: "Grand Prix manual, 6.8.9.2; the identity is from a Linux host"
drives:
  - { model: quantum-xp34301s-1037 }
steps:
  - { cdb: "12 00 00 00 24 00", expect: { dataAt: { 8: "'QUANTUM XP34301         1037'" } } }
---
disklab: 1
name: "Microcode must be C000h bytes, and alerts the others"
source: "Grand Prix manual, 6.8.25.3"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "3b 05 00 00 00 00 00 80 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "3b 04 00 00 00 00 00 c0 00 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "3b 05 07 00 00 03 00 c0 00 00", out: "5a*49152", expect: { status: good, outLength: 49152 } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: check-condition, key: 0x6, asc: 0x3f, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "Buffer data goes to even offsets within 60000h bytes"
source: "Grand Prix manual, 6.8.25.2, 6.8.26"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "3c 03 00 00 00 00 00 00 04 00", expect: { data: "01 06 00 00" } }
  - { cdb: "3c 03 01 00 00 00 00 00 04 00", expect: { data: "00 00 00 00" } }
  - { cdb: "3b 02 00 05 ff fe 00 00 02 00", out: "12 34", expect: { status: good } }
  - { cdb: "3c 02 00 05 ff fc 00 00 10 00", expect: { length: 4, data: "00 00 12 34" } }
  - { cdb: "3b 02 00 00 00 01 00 00 02 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "3b 02 00 05 ff fe 00 00 04 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
  - { cdb: "3b 00 00 00 00 00 06 00 05 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0x00 } }
---
disklab: 1
name: "A failed self-test is a hardware error"
source: "Grand Prix manual, 6.8.16"
drives:
  - { model: quantum-xp34301s }
steps:
  - inject: self-test
  - { cdb: "1d 04 00 00 00 00", expect: { key: 4, asc: 0x40 } }
  - inject: { kind: self-test, clear: true }
  - { cdb: "1d 04 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "A third-party reservation ends only by the matching RELEASE"
source: "Grand Prix manual, 6.8.12"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "16 1a 00 00 00 00", expect: { status: good } }
  - { cdb: "17 00 00 00 00 00", expect: { status: good } }
  - { cdb: "17 18 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: reservation-conflict } }
  - { cdb: "16 00 ff ff ff 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
  - { cdb: "17 00 ff 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: good } }
---
disklab: 1
name: "Reserved bits of the header, the descriptor and a page's first byte are refused"
source: "Grand Prix manual, 6.8.10.2, 6.8.33.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 04 00", out: "00 01 00 00", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "80 00 01" } } }
  - { cdb: "15 10 00 00 04 00", out: "00 00 80 00", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "8f 00 02" } } }
  - { cdb: "15 10 00 00 0c 00", out: "00 00 00 08 01 00 00 00 00 00 02 00", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "80 00 04" } } }
  - { cdb: "15 10 00 00 0c 00", out: "00 00 00 08 00 00 00 00 01 00 02 00", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "88 00 08" } } }
  - { cdb: "15 10 00 00 10 00", out: "00 00 00 00 48 0a 04 00*9", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "8e 00 04" } } }
  - { cdb: "55 10 00*6 08 00", out: "00 00 00 00 01 00 00 00", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00, senseAt: { 15: "88 00 04" } } }
---
disklab: 1
name: "DTDC with a burst size is an invalid field, and a reserved DTDC a bad value"
source: "Grand Prix manual, 6.8.10.4"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 14 00", out: "00 00 00 00 02 0e d9 d9 00 00 00 00 00 00 00 01 01 00*3", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0x00 } }
  - { cdb: "15 10 00 00 14 00", out: "00 00 00 00 02 0e d9 d9 00 00 00 00 00 00 00 00 02 00*3", expect: { status: check-condition, key: 0x05, asc: 0x26, ascq: 0xae } }
---
disklab: 1
name: "A reset starts a stopped motor unless WS is fitted"
source: "Grand Prix manual, 3.3.4"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "1b 00 00 00 00 00", expect: { status: good } }
  - { reset: bus }
  - { wait: ready }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
  - { jumpers: { WS: true } }
  - { power: cycle }
  - { wait: ready }
  - { cdb: "03 00 00 00 12 00", expect: { status: good } }
  - { reset: bus }
  - { wait: ready }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x02, asc: 0x04, ascq: 0x02 } }
---
disklab: 1
name: "Once the DS pause is over, the drive says that it is spinning up"
source: "Grand Prix manual, 3.3.3, 6.8.3.2"
drives:
  - { model: quantum-xp34301s, id: 1, jumpers: { DS: true } }
start: "off"
steps:
  - { power: "on" }
  - { wait: 7s }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x02, asc: 0x04, ascq: 0x00 } }
  - { wait: 2s }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x02, asc: 0x04, ascq: 0x81 } }
---
disklab: 1
name: "Microcode is saved with the motor stopped"
source: "Grand Prix manual, 6.8.1, 6.8.25.3"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "1b 00 00 00 00 00", expect: { status: good } }
  - { cdb: "3b 05 00 00 00 00 00 c0 00 00", out: "5a*49152", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: check-condition, key: 0x06, asc: 0x3f, ascq: 0x00 } }
