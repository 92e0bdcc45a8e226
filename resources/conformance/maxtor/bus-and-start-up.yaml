# The XT-3000 on the bus, its jumpers and its self-test.
disklab: 1
name: "A queue tag is rejected and the command runs untagged"
source: "XT-3000 manual, 6.8.3.6"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", messages: "c0 20 01", expect: { status: good, messagesIn: "07 02 04 80 00" } }
---
disklab: 1
name: "A rejected SAVE DATA POINTER or DISCONNECT keeps the drive on the bus"
source: "XT-3000 manual, 6.8.3.2, 6.8.3.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", host: { reject: [0x02] }, expect: { status: good, disconnected: false } }
  - { cdb: "08 00 00 64 01 00", host: { reject: [0x04] }, expect: { status: good, disconnected: false } }
---
disklab: 1
name: "A rejected IDENTIFY or MESSAGE REJECT is a hardware error"
source: "XT-3000 manual, 6.8.3.6, 6.8.3.12"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", host: { reject: [0x80] }, expect: { status: check-condition, key: 0x4, asc: 0x43, ascq: 0, length: 0 } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 11", host: { reject: [0x07] }, expect: { status: check-condition, key: 0x4, asc: 0x43, ascq: 0 } }
---
disklab: 1
name: "A rejected COMMAND COMPLETE is no error, but a rejected link ends the chain with sense"
source: "XT-3000 manual, 6.8.3.1, 6.8.3.9"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "00 00 00 00 00 00", host: { reject: [0x00] }, expect: { status: good } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "00" } } }
  - { cdb: "00 00 00 00 00 01", host: { reject: [0x0a] }, expect: { status: intermediate } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "04", 12: "43" } } }
---
disklab: 1
name: "A message is sent twice, and then the command is dropped"
source: "XT-3000 manual, 6.8.3.8"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", host: { badParity: { phase: message-in, times: 2 } }, expect: { status: none, messagesIn: "02 02" } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "0b", 12: "47" } } }
---
disklab: 1
name: "Bad parity leaves sense after IDENTIFY, and none in it"
source: "XT-3000 manual, 6.9.1, 6.9.2"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "00 00 00 00 00 00", parityError: message-out, expect: { status: none } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "00" } } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 08", host: { badParity: { phase: message-out, byte: 1, times: 2 } }, expect: { status: none } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "0b", 12: "47" } } }
---
disklab: 1
name: "Bad parity in a first message other than IDENTIFY leaves sense, and the message has no effect"
source: "XT-3000 manual, 6.9.2"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { messages: "0c", parityError: message-out, expect: { status: none } }
  - { cdb: "03 00 00 00 ff 00", expect: { status: good, dataAt: { 2: "0b", 12: "47" } } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "A host with no ID counts as host 0, and its ATN is not looked at"
source: "XT-3000 manual, 6.8.2, 10.3"
drives:
  - { model: maxtor-xt-3280, id: 3 }
steps:
  - { cdb: "00 00 00 00 00 00", host: { anonymous: true }, expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "00 00 00 00 00 00", initiator: 0, expect: { status: good } }
  - { cdb: "08 05 00 00 01 00", host: { anonymous: true }, expect: { status: good, disconnected: false, not: { messagesOut: "c0" } } }
---
disklab: 1
name: "Reselection is tried without end"
source: "XT-3000 manual, 6.4"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", host: { ignoreReselections: 300 }, expect: { status: good, elapsed: { min: 75s } } }
---
disklab: 1
name: "INITIATOR DETECTED ERROR aborts the command"
source: "XT-3000 manual, 6.8.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 00 00 00 04 00", host: { attention: [{ phase: data-in, afterBytes: 512, messages: "05" }] }, expect: { status: check-condition, key: 0xb, asc: 0x48, ascq: 0 } }
---
disklab: 1
name: "The same host gets BUSY too while its command runs"
source: "XT-3000 manual, 6.7"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 05 00 00 01 00", background: true, as: first }
  - { cdb: "12 00 00 00 24 00", expect: { status: busy } }
  - { await: first, expect: { status: good } }
---
disklab: 1
name: "Unit attention comes before the opcode, the opcode before the control byte, and that before the LUN"
source: "XT-3000 manual, 9.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - reset: bus
  - wait: ready
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "00" } } }
  - { cdb: "02 00 00 00 00 80", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "02 00 00 00 00 80", lun: 1, expect: { condition: invalid-opcode } }
  - { cdb: "00 00 00 00 00 80", lun: 1, expect: { condition: invalid-cdb-field } }
  - { cdb: "00 00 01 00 00 00", lun: 1, expect: { status: check-condition, key: 0x5, asc: 0x25, ascq: 0 } }
  - { cdb: "00 20 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "A fatal self-test failure hides the unit attention and stops all but three commands"
source: "XT-3000 manual, 7.1, 9.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - inject: { kind: self-test, test: 3 }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x4, asc: 0xa3, ascq: 0 } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x4, asc: 0xa3, ascq: 0 } }
  - { cdb: "12 00 00 00 24 00", expect: { status: good } }
  - { cdb: "1d 04 00 00 00 00", expect: { status: check-condition, key: 0x4, asc: 0xa3, ascq: 0 } }
---
disklab: 1
name: "A failed buffer test stops only the commands that move data"
source: "XT-3000 manual, 7.1"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - inject: { kind: self-test, test: 6 }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
  - { cdb: "0b 00 10 00 00 00", expect: { status: good } }
  - { cdb: "08 00 00 64 01 00", expect: { status: check-condition, key: 0x4, asc: 0xa6, ascq: 0 } }
---
disklab: 1
name: "A reset makes the drive BUSY and clears its buffer"
source: "XT-3000 manual, 6.3, 7.0"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "3b 00 00 00 00 00 00 00 06 00", out: "00*4 12 34", expect: { status: good } }
  - reset: bus
  - { cdb: "12 00 00 00 24 00", expect: { status: busy } }
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "3c 00 00 00 00 00 00 00 06 00", expect: { data: "00 00 20 00 00 00" } }
  - { cdb: "3b 00 00 00 00 00 00 20 05 00", expect: { status: check-condition, key: 0x5, asc: 0x24, ascq: 0, outLength: 0 } }
---
disklab: 1
name: "An unreadable configuration gives code 90h and the defaults"
source: "XT-3000 manual, 7.2"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "15 01 00 00 08 00", out: "00*4 01 02 04 03", expect: { status: good } }
  - inject: saved-pages
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x90, ascq: 0 } }
  - { cdb: "1a 00 01 00 ff 00", expect: { dataAt: { 14: "00 08" } } }
---
disklab: 1
name: "Before the disk is read, only default and changeable values can be had"
source: "XT-3000 manual, 10.9, 10.13"
drives:
  - { model: maxtor-xt-3280 }
start: "off"
steps:
  - power: "on"
  - wait: 1s
  - { cdb: "12 00 00 00 24 00", expect: { dataAt: { 16: "'XT-???? '" } } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "1a 00 3f 00 ff 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
  - { cdb: "1a 00 ff 00 ff 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
  - { cdb: "1a 00 bf 00 ff 00", expect: { length: 60 } }
  - { cdb: "1a 00 7f 00 ff 00", expect: { status: good } }
---
disklab: 1
name: "STOP works in delay mode and not with JP44"
source: "XT-3000 manual, 3.2, 10.14"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "1b 00 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
  - jumpers: { JP44: false }
  - power: cycle
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "1b 00 00 00 00 00", expect: { status: good, disconnected: true } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
---
disklab: 1
name: "The non-shrouded board never spins without JP44"
source: "XT-3000 manual, 3.2"
drives:
  - { model: maxtor-xt-3170, variant: non-shrouded, jumpers: { JP44: false } }
start: "off"
steps:
  - power: "on"
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "1b 00 00 00 01 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
  - { cdb: "12 00 00 00 24 00", expect: { dataAt: { 16: "'XT-3170'" } } }
---
disklab: 1
name: "A ready start turns only a motor that START UNIT could"
source: "XT-3000 manual, 3.2"
drives:
  - { model: maxtor-xt-3170, variant: non-shrouded, id: 0, jumpers: { JP44: false } }
  - { model: maxtor-xt-3170, variant: shrouded, id: 1, jumpers: { JP44: false, JP87: false } }
steps:
  - { cdb: "00 00 00 00 00 00", target: 0, expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
  - { cdb: "00 00 00 00 00 00", target: 1, expect: { status: good } }
---
disklab: 1
name: "The XT-3380 has its own jumpers and a 32 KB buffer"
source: "XT-3000 manual, 3.3, 8.1"
drives:
  - { model: maxtor-xt-3380 }
steps:
  - jumpers: { JP7: true }
  - { cdb: "0a 00 00 00 01 00", expect: { status: check-condition, key: 0x7, asc: 0x27, ascq: 0 } }
  - { cdb: "3c 00 00 00 00 00 00 00 04 00", expect: { data: "00 00 80 00" } }
  - jumpers: { JP8: false, JP16: true, JP12: true }
  - power: cycle
  - { cdb: "00 00 00 00 00 00", target: 1, at: 30s, expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
  - { cdb: "00 00 00 00 00 00", target: 1, at: 45s, expect: { status: check-condition, key: 0x2, asc: 0x04, ascq: 0 } }
  - { cdb: "00 00 00 00 00 00", target: 1, at: 51s, expect: { status: good } }
---
disklab: 1
name: "The maker's plain RELEASE ends a third-party reservation"
source: "XT-3000 manual, 10.12"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "16 1a 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: reservation-conflict } }
  - { cdb: "17 18 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: reservation-conflict } }
  - { cdb: "17 00 00 00 00 00", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { status: good } }
---
disklab: 1
name: "Firmware PR02 claims no version, and hangs on another LUN until a reset"
source: "XT-3000 manual, 10.9; the hang is from Linux's device blacklist"
drives:
  - { model: maxtor-xt-3280-pr02 }
steps:
  - { cdb: "12 00 00 00 24 00", expect: { dataAt: { 2: "00", 32: "'PR02'" } } }
  - { cdb: "12 00 00 00 24 00", lun: 1, expect: { ending: stalled, condition: hung } }
  - { cdb: "00 00 00 00 00 00", expect: { status: none } }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0 } }
---
disklab: 1
name: "Sense is kept for the host, so LUN 0 gives the sense of a command for another LUN"
source: "XT-3000 manual, 9.2.3, 9.3, 10.3"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "00 00 00 00 00 00", lun: 1, autosense: false, expect: { status: check-condition } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "05", 12: "25" } } }
  - { cdb: "03 00 00 00 ff 00", expect: { dataAt: { 2: "00", 12: "00" } } }
  - { cdb: "02 00 00 00 00 00", autosense: false, expect: { status: check-condition } }
  - { cdb: "03 00 00 00 ff 00", lun: 1, expect: { dataAt: { 2: "05", 12: "25" } } }
---
disklab: 1
name: "A stopped drive that has read its disk still gives its current values"
source: "XT-3000 manual, 10.13"
drives:
  - { model: maxtor-xt-3380, jumpers: { JP8: false } }
steps:
  - { cdb: "15 10 00 00 08 00", out: "00*4 01 02 24 05", expect: { status: good } }
  - { cdb: "1b 00 00 00 00 00", expect: { status: good } }
  - { cdb: "1a 00 01 00 ff 00", expect: { status: good, dataAt: { 12: "81 02 24 05" } } }
  - { cdb: "1a 00 c1 00 ff 00", expect: { status: check-condition, key: 0x2, asc: 0x04 } }
---
disklab: 1
name: "ABORT from another host, for another LUN or before IDENTIFY leaves a command running"
source: "XT-3000 manual, 6.8.3.5"
drives:
  - { model: maxtor-xt-3280 }
steps:
  - { cdb: "08 06 00 00 01 00", as: read, background: true }
  - { messages: "c0 06", initiator: 6, expect: { status: none, before: read } }
  - { messages: "c1 06", expect: { status: none, before: read } }
  - { messages: "06", expect: { status: none, before: read } }
  - { await: read, expect: { status: good, length: 512 } }
