# The five boards of the HP C3007/09/10: pin-sets, start-up, IDs, two ports.
disklab: 1
name: "The C3007 has its own name, geometry and Fast Seek capacity"
source: HP C3007/09/10 manual, Tables 1-1 and D-1
drives:
  - { model: hp-c3007, jumpers: { FAST_SEEK: true } }
steps:
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 16: "'C3007'" } } }
  - { cdb: '25 00*9', expect: { data: '00 14 ec 1f 00 00 02 00' } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 4: '83 16 4c 35 00 00 02 8a 03 81 00 60' } } }
---
disklab: 1
name: "The C3009 has its own name, geometry and Fast Seek capacity"
source: HP C3007/09/10 manual, Tables 1-1 and D-1
drives:
  - { model: hp-c3009, jumpers: { FAST_SEEK: true } }
steps:
  - { cdb: '25 00*9', expect: { data: '00 1b 5c 9f' } }
  - { cdb: '1a 08 03 00 ff 00', expect: { dataAt: { 4: '83 16 63 a9 00 00 03 52 04 95 00 60' } } }
  - { cdb: '1a 08 04 00 ff 00', expect: { dataAt: { 4: '04 16 00 09 15 11 00*14 15 18' } } }
---
disklab: 1
name: "VPD page E0h shows the option and the pin-sets"
source: HP C3007/09/10 manual, Appendix A, Inquiry
drives:
  - { model: hp-c3010, variant: differential, id: 6, jumpers: { SDTR: true, PARITY: false } }
steps:
  - { cdb: '12 01 e0 00 ff 00', expect: { length: 88, data: "00*5 e0 00 50 'C3010 002 '", dataAt: { 48: "'0101110' 20*33" } } }
  - { cdb: '12 00 80 00 ff 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '12 01 81 00 ff 00', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "Moved pin-sets count from the next reset"
source: HP C3007/09/10 manual, Table 2-2
drives:
  - { model: hp-c3010 }
steps:
  - jumpers: { WRITE_PROTECT: true, FAST_SEEK: true, SCSI_1: true, UNIT_SELECT_2: true }
  - { cdb: '0a 00 00 00 01 00', expect: { status: good } }
  - { cdb: '25 00*9', expect: { data: '00 3b b1 eb' } }
  - reset: bus
  - { cdb: '00*6', target: 2, expect: { key: 0x6, asc: 0x29, senseLength: 22 } }
  - { cdb: '0a 00 00 00 01 00', target: 2, expect: { key: 0x7, asc: 0x27 } }
  - { cdb: '25 00*9', target: 2, expect: { data: '00 1e 94 df' } }
---
disklab: 1
name: "The SCSI-1 pin-set wins over CHANGE DEFINITION"
source: HP C3007/09/10 manual, Table 2-2
drives:
  - { model: hp-c3010, jumpers: { SCSI_1: true } }
steps:
  - { cdb: '40 00 00 03 00*6', expect: { status: good } }
  - { cdb: '12 00 00 00 24 00', expect: { data: '00 00 01 01' } }
  - { cdb: '03 00 00 00 00 00', expect: { length: 4 } }
  - { cdb: '03 00 00 00 ff 00', expect: { length: 22, dataAt: { 7: '0e' } } }
---
disklab: 1
name: "With the parity pin-set open, bad parity passes"
source: HP C3007/09/10 manual, Table 2-2
drives:
  - { model: hp-c3010, variant: single-ended-9-pin, jumpers: { PARITY: false } }
steps:
  - { cdb: '00*6', parityError: command, expect: { status: good } }
  - { cdb: '00*6', parityError: message-out, expect: { status: good } }
  - { cdb: '0a 00 00 00 01 00', parityError: data-out, expect: { status: good } }
---
disklab: 1
name: "With the SDTR pin-set, the drive negotiates once after each reset"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010, jumpers: { SDTR: true } }
steps:
  - { cdb: '00*6', expect: { status: good, messagesIn: '01 03 01 19 0f' } }
  - { cdb: '00*6', expect: { not: { messagesIn: '01 03 01' } } }
  - { cdb: '08 00 00 00 80 00', expect: { status: good } }
  - { cdb: '08 00 00 40 40 00', expect: { elapsed: { max: 8ms } } }
  - reset: bus
  - { cdb: '00*6', host: { sdtrAnswer: reject }, expect: { key: 0x6, asc: 0x29, messagesIn: '01 03 01' } }
  - { cdb: '08 00 00 00 80 00', expect: { status: good } }
  - { cdb: '08 00 00 40 40 00', expect: { elapsed: { min: 13ms } } }
---
disklab: 1
name: "Before the motor starts, only saved pages are out of reach"
source: HP C3007/09/10 manual, Table A-1
drives:
  - { model: hp-c3010, jumpers: { AUTO_SPIN: false } }
start: 'off'
steps:
  - power: 'on'
  - { cdb: '12 00 00 00 24 00', expect: { status: none } }
  - wait: 4s
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', expect: { key: 0x2, asc: 0x04, senseAt: { 25: '80' } } }
  - { cdb: '1a 00 3f 00 ff 00', expect: { status: good } }
  - { cdb: '15 00*5', expect: { status: good } }
  - { cdb: '1a 00 ff 00 ff 00', expect: { key: 0x2, asc: 0x04 } }
  - { cdb: '15 01 00*4', expect: { key: 0x2, asc: 0x04 } }
  - { cdb: '3c 03 00*6 04 00', expect: { key: 0x2, asc: 0x04 } }
  - { cdb: 'c1 00*5', expect: { key: 0x2, asc: 0x04 } }
  - { cdb: 'f2 00*9', expect: { key: 0x2, asc: 0x04 } }
  - { cdb: '1b 01 00 00 01 00', expect: { status: good, elapsed: { max: 5ms } } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '02', 12: '04' } } }
  - wait: ready
  - { cdb: '00*6', expect: { status: good } }
  - { cdb: '1b 00*5', expect: { status: good } }
  - { cdb: '00*6', expect: { key: 0x2, asc: 0x04 } }
---
disklab: 1
name: "A failed power-on test is told first, and the unit attention after it"
source: HP C3007/09/10 manual, Appendix A, Request Sense
drives:
  - { model: hp-c3010 }
steps:
  - inject: { kind: self-test, test: 5 }
  - power: cycle
  - wait: ready
  - { cdb: '03 00 00 00 ff 00', expect: { status: good, dataAt: { 2: '04', 12: '40' } } }
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', expect: { status: good } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x4, asc: 0x40 } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - inject: self-test
  - { cdb: '1d 04 00*4', expect: { key: 0x4, asc: 0x42 } }
---
disklab: 1
name: "A commanded ID lasts over resets, until IDCF 0 or a power cycle"
source: HP C3007/09/10 manual, Appendix B, Change SCSI ID
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'c2 00 00 00 19 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: 'c1 00 00 00 0c 00', expect: { status: good } }
  - reset: bus
  - reset: bus
  - { cdb: '00*6', target: 4, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'c1 00 00 00 05 00', target: 4, expect: { status: good } }
  - reset: bus
  - { cdb: '00*6', target: 0, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'c1 00 00 00 0c 00', target: 0, expect: { status: good } }
  - reset: bus
  - { power: cycle, target: 4 }
  - wait: ready
  - { cdb: '00*6', target: 0, expect: { key: 0x6, asc: 0x29 } }
---
disklab: 1
name: "The wide board has sixteen IDs and negotiates width"
source: HP C3007/09/10 manual, Appendix H
drives:
  - { model: hp-c3010, variant: wide-differential, id: 12 }
steps:
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 7: 'ba' } } }
  - { cdb: '00*6', messages: 'c0 01 02 03 01', expect: { status: good, messagesIn: '01 02 03 01' } }
  - { cdb: 'c2 00 00 00 1e 00', expect: { status: good } }
  - reset: bus
  - { cdb: '00*6', target: 14, initiator: 15, expect: { key: 0x6, asc: 0x29 } }
---
disklab: 1
name: "A narrow, single-port board takes neither WDTR nor the reset of another port"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', messages: 'c0 01 02 03 01', expect: { key: 0xb, asc: 0x49 } }
  - { cdb: '00*6', messages: 'c0 14', expect: { key: 0xb, asc: 0x49 } }
---
disklab: 1
name: "Each port has its own ID and initiators, and a reservation binds both"
source: HP C3007/09/10 manual, Appendix I
drives:
  - { model: hp-c3010, variant: dual-port, jumpers: { UNIT_SELECT_B3: false } }
steps:
  - { cdb: '12 00 00 00 24 00', expect: { dataAt: { 6: '10' } } }
  - { cdb: '12 00 00 00 24 00', port: B, target: 3, expect: { dataAt: { 6: '30' } } }
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '16 00*5', expect: { status: good } }
  - { cdb: '00*6', port: B, target: 3, expect: { status: reservation-conflict } }
  - { cdb: '17 00*5', port: B, target: 3, expect: { status: good } }
  - { cdb: '00*6', port: B, target: 3, expect: { status: reservation-conflict } }
  - { reset: bus, port: B }
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x2a } }
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', port: B, target: 3, expect: { status: reservation-conflict } }
---
disklab: 1
name: "One port can reset the other and so break its reservation"
source: HP C3007/09/10 manual, Appendix I
drives:
  - { model: hp-c3010, variant: dual-port, jumpers: { UNIT_SELECT_B3: false } }
steps:
  - { cdb: '16 00*5', expect: { status: good } }
  - { cdb: '2f 00*6 ff ff 00', as: hung, background: true }
  - { messages: 'c0 14', port: B, target: 3, expect: { status: none } }
  - { await: hung, expect: { status: none } }
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6 } }
  - { cdb: '00*6', port: B, target: 3, expect: { status: good } }
  - { messages: 'c0 14', expect: { status: none } }
  - { cdb: '00*6', expect: { key: 0x6, asc: 0x2a } }
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6, asc: 0x29 } }
---
disklab: 1
name: "Messages and a changed ID stay on their own port"
source: HP C3007/09/10 manual, Appendix I
drives:
  - { model: hp-c3010, variant: dual-port, jumpers: { UNIT_SELECT_B3: false } }
steps:
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'c1 00 00 00 0d 00', port: B, target: 3, expect: { status: good } }
  - { cdb: '2f 00*6 10 00 00', as: far, background: true, port: B, target: 3 }
  - { messages: 'c0 0e', expect: { status: none } }
  - { await: far, expect: { status: good } }
  - reset: bus
  - { cdb: '00*6', port: B, target: 3, expect: { key: 0x6, asc: 0x2a } }
  - { reset: bus, port: B }
  - { cdb: '00*6', port: B, target: 5, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', target: 0, expect: { key: 0x6, asc: 0x29 } }
---
disklab: 1
name: "A commanded ID waits for RST, and BUS DEVICE RESET does not apply it"
source: "HP C3007/09/10 manual, Appendix B, Change SCSI ID"
drives:
  - model: hp-c3010
steps:
  - cdb: "c1 00 00 00 0b 00"
    expect: { status: good }
  - messages: "0c"
    expect: { status: none }
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    target: 0
    expect: { status: check-condition, key: 0x06, asc: 0x29 }
  - cdb: "00 00 00 00 00 00"
    target: 3
    expect: { status: none }
  - reset: bus
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    target: 3
    expect: { status: check-condition, key: 0x06, asc: 0x29 }
  - messages: "0c"
    target: 3
    expect: { status: none }
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    target: 3
    expect: { status: check-condition, key: 0x06, asc: 0x29 }
---
disklab: 1
name: "While START UNIT waits for the motor, other commands are answered at once"
source: "HP C3007/09/10 manual, Chapter 4, Supported Functions"
drives:
  - model: hp-c3010
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
  - cdb: "1b 00 00 00 00 00"
    expect: { status: good }
  - cdb: "1b 00 00 00 01 00"
    as: start
    background: true
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: check-condition, key: 0x02, asc: 0x04 }
  - cdb: "28 08 00 00 00 00 00 00 01 00"
    initiator: 6
    messages: "80"
    expect: { status: check-condition, key: 0x02, asc: 0x04 }
  - cdb: "12 00 00 00 ff 00"
    initiator: 6
    expect: { status: good, length: 36, before: start }
  - await: start
    expect: { status: good }
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: good }
---
disklab: 1
name: "Fast Seek leaves PMI, translation and sparing alone beyond its area"
source: "HP C3007/09/10 manual, Appendix D"
drives:
  - model: hp-c3010
    jumpers: { FAST_SEEK: true }
steps:
  - cdb: "25 00 00 33 63 68 00 00 01 00"
    expect: { status: good, data: "00 33 63 b3" }
  - cdb: "25 00 00 00 00 64 00 00 01 00"
    expect: { status: good, data: "00 00 00 bf" }
  - cdb: "2b 00 00 3b b1 eb 00 00 00 00"
    expect: { status: good }
  - cdb: "1d 10 00 00 0e 00"
    out: "40 00 00 0a 00 06 00 3b b1 eb 00 00 00 00"
    expect: { status: good }
  - cdb: "1c 00 00 00 ff 00"
    expect: { status: good, dataAt: { 6: "00 09 0b 12 00 00 00 4b" } }
  - cdb: "07 00 00 00 00 00"
    out: "00 00 00 04 00 3b b1 eb"
    expect: { status: good }
