# The Grand Prix on the bus: messages, negotiation, disconnection and the queue.
disklab: 1
name: "INITIATOR DETECTED ERROR lets the command finish, and is reported afterwards"
source: "Grand Prix manual, 6.3.4.4"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 00 00 00 00 00 04 00", host: { attention: [{ phase: data-in, afterBytes: 512, messages: "05" }] }, expect: { length: 2048, status: check-condition, key: 0xb, asc: 0x48, ascq: 0x00 } }
---
disklab: 1
name: "A message is sent again once; a second parity error frees the bus"
source: "Grand Prix manual, 6.3.4.8"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 00 00 00 00 01 00", host: { badParity: { phase: message-in } }, expect: { status: good, messagesIn: "04 04 80" } }
  - { cdb: "28 00 00 00 00 00 00 00 01 00", host: { badParity: { phase: message-in, times: 2 } }, expect: { status: none } }
  - { cdb: "03 00 00 00 12 00", expect: { dataAt: { 2: "0b", 12: "47 00" } } }
---
disklab: 1
name: "A spoiled MESSAGE OUT phase is asked for again"
source: "Grand Prix manual, 6.3.7"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 00 00 00 00 00", messages: "c0 20 01", host: { badParity: { phase: message-out, byte: 2 } }, expect: { status: good, messagesOut: "c0 20 01 c0 20 01" } }
---
disklab: 1
name: "A MESSAGE REJECT of nothing, and unknown messages, are rejected"
source: "Grand Prix manual, 6.3.4.6, 6.3.6"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 00 00 00 00 00", messages: "c0 07", expect: { status: good, messagesIn: "07 00" } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 11", expect: { status: good, messagesIn: "07 00" } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 01 05 00 00 00 00 00", expect: { status: good, messagesIn: "07 00" } }
---
disklab: 1
name: "Reserved bits in IDENTIFY are refused"
source: "Grand Prix manual, 6.3.4.14, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 00 00 00 00 00", messages: "c8", expect: { status: check-condition, key: 0x5, asc: 0x3d, ascq: 0x00 } }
---
disklab: 1
name: "SAVE DATA POINTER comes only in the middle of a transfer"
source: "Grand Prix manual, 6.2.7.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 10 00", out: "00*4 08 0a 00*10", expect: { status: good } }
  - { cdb: "2a 00 00 80 00 00 00 00 01 00", out: "11*512", expect: { status: good, messagesIn: "04 80", not: { messagesIn: "02" } } }
  - { cdb: "2a 00 00 00 00 00 00 04 00 00", out: "22*524288", messages: "c0 01 03 01 19 08", expect: { status: good, messagesIn: "02 04 80" } }
  - { cdb: "28 00 00 00 00 00 00 04 00 00", expect: { data: "22*524288" } }
---
disklab: 1
name: "A rejected SAVE DATA POINTER keeps the drive on the bus"
source: "Grand Prix manual, 6.3.4.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "2a 00 00 00 00 00 00 04 00 00", out: "22*524288", messages: "c0 01 03 01 19 08", host: { reject: [0x02] }, expect: { status: good, messagesOut: "07", disconnected: false } }
---
disklab: 1
name: "An unanswered reselection is tried again after 250 ms, without end"
source: "Grand Prix manual, 6.2.6.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 00 00 00 00 01 00", host: { ignoreReselections: 300 }, expect: { status: good, elapsed: { min: 150s, max: 151s } } }
---
disklab: 1
name: "After TARGET TRANSFER DISABLE the data waits for CONTINUE I/O PROCESS"
source: "Grand Prix manual, 6.3.4.12, 6.3.4.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 20 05 13", background: true, as: read }
  - wait: 1s
  - { messages: "c0 20 05 12", expect: { status: good } }
  - { await: read, expect: { status: good, length: 512, messagesIn: "04 80 20 05 04 00" } }
  - { messages: "c0 20 05 12", expect: { ending: bus-free } }
---
disklab: 1
name: "A host that rejects the notifying DISCONNECT gets its data at once"
source: "Grand Prix manual, 6.3.4.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 13", host: { attention: [{ phase: message-in, afterBytes: 3, onMessage: 0x04, messages: "07" }] }, expect: { status: good, length: 512, messagesOut: "c0 13 07", not: { messagesOut: "12" } } }
---
disklab: 1
name: "A slow period runs at its step of the rate table, and a slower one asynchronously"
source: "Grand Prix manual, 6.3.6.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "3c 02 00 00 00 00 01 00 00 00", messages: "c0 01 03 01 51 ff", expect: { messagesIn: "01 03 01 51 0f", elapsed: { min: 22.6ms, max: 23.3ms } } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 01 03 01 e4 08", expect: { messagesIn: "01 03 01 e4 00" } }
---
disklab: 1
name: "The narrow board answers WDTR with 8 bits"
source: "Grand Prix manual, 6.3.6.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 00 00 00 00 00", messages: "c0 01 02 03 01", expect: { messagesIn: "01 02 03 00" } }
---
disklab: 1
name: "A wide board takes IDs above 7 and reports an odd byte"
source: "Grand Prix manual, 3.5.4, 6.3.5.4"
drives:
  - { model: quantum-xp34301s, variant: sca, id: 12 }
steps:
  - { cdb: "12 00 00 00 25 00", messages: "c0 01 02 03 02", expect: { length: 37, dataAt: { 7: "36" }, messagesIn: "01 02 03 01 23 01 00" } }
---
disklab: 1
name: "SSM makes the drive negotiate, and PSM keeps the terms through a reset"
source: "Grand Prix manual, 6.8.10.12"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 11 00 00 14 00", out: "00*4 37 0e 33 01 00*12", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", expect: { messagesIn: "01 03 01 19 0f" } }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00, not: { messagesIn: "01 03 01" } } }
  - { cdb: "3c 02 00 00 00 00 01 00 00 00", expect: { elapsed: { max: 8ms } } }
  - power: cycle
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { messagesIn: "01 03 01 19 0f" } }
---
disklab: 1
name: "DIO disconnects without IDENTIFY, and DII reselects without it"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "", expect: { disconnected: false } }
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 c8 00*5", expect: { status: good } }
  - { cdb: "28 00 00 00 00 00 00 00 01 00", messages: "", expect: { status: good, messagesIn: "04 00" } }
---
disklab: 1
name: "DRT holds the bus for an unanswered reselection until a reset"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 09 00*5", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", host: { ignoreReselections: 1 }, expect: { ending: stalled } }
  - reset: bus
  - wait: ready
  - { cdb: "00 00 00 00 00 00", expect: { status: check-condition, key: 0x6, asc: 0x29, ascq: 0x00 } }
---
disklab: 1
name: "DDIS rules out disconnection in the middle of the data"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 08 80 00*4", expect: { status: good } }
  - { cdb: "2a 00 00 00 00 00 00 04 00 00", out: "22*524288", messages: "c0 01 03 01 19 08", expect: { status: good, not: { messagesIn: "02" } } }
---
disklab: 1
name: "DPC switches parity checking off though EP is fitted"
source: "Grand Prix manual, 6.8.10.13"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 39 06 08 10 00*4", expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", parityError: command, expect: { status: good } }
---
disklab: 1
name: "The maximum burst size breaks a read into pieces"
source: "Grand Prix manual, 6.8.10.4"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 14 00", out: "00*4 02 0e d9 d9 00*6 00 01 00*4", expect: { status: good } }
  - { cdb: "28 00 00 00 00 00 00 00 03 00", expect: { length: 1536, messagesIn: "02 04 80 02 04 80 00" } }
  - { cdb: "15 10 00 00 14 00", out: "00*4 02 0e d9 d9 00*6 00 01 01 00*3", expect: { key: 5, asc: 0x26 } }
---
disklab: 1
name: "SIMPLE commands run nearest first"
source: "Grand Prix manual, 2.2, 6.3.5.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "2f 00 00 00 00 00 00 20 00 00", messages: "c0 20 01", background: true }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 20 02", background: true, as: far }
  - { cdb: "28 00 00 00 40 00 00 00 01 00", messages: "c0 20 03", expect: { status: good, before: far } }
---
disklab: 1
name: "An untagged command gets BUSY, and a reused tag aborts its initiator's commands"
source: "Grand Prix manual, 6.5.3, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "2f 00 00 00 00 00 00 20 00 00", messages: "c0 20 01", background: true, as: long }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: busy } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 20 01", expect: { status: check-condition, key: 0xb, asc: 0x4e, ascq: 0x00 } }
  - { await: long, expect: { status: none } }
---
disklab: 1
name: "DQUE rejects tags and aborts what was queued"
source: "Grand Prix manual, 6.8.10.9"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "2f 00 00 00 00 00 00 20 00 00", messages: "c0 20 01", background: true }
  - { cdb: "15 10 00 00 0c 00", out: "00*4 0a 06 00 01 00*4", messages: "c0 22 02", background: true }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 20 03", expect: { status: none } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 20 04", expect: { status: good, messagesIn: "07 04 80 00" } }
---
disklab: 1
name: "QERR aborts the queue once the sense has been fetched"
source: "Grand Prix manual, 6.8.10.9"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "15 10 00 00 0c 00", out: "00*4 0a 06 00 02 00*4", expect: { status: good } }
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { inject: unrecoverable, lba: 8000 }
  - { cdb: "2f 00 00 00 00 00 00 20 00 00", messages: "c0 20 01", background: true, expect: { key: 3 } }
  - { cdb: "28 00 00 80 00 00 00 00 01 00", messages: "c0 20 01", initiator: 6, expect: { status: none } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: check-condition, key: 0x6, asc: 0x2f, ascq: 0x00 } }
---
disklab: 1
name: "ABORT ends a contingent allegiance and its sense"
source: "Grand Prix manual, 6.2.9.2, 6.3.4.5"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "02 00 00 00 00 00", autosense: false, expect: { status: check-condition } }
  - { messages: "c0 06" }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: good } }
  - { cdb: "03 00 00 00 12 00", expect: { dataAt: { 2: "00" } } }
---
disklab: 1
name: "ABORT ends a contingent allegiance even without IDENTIFY, but only its owner's"
source: "Grand Prix manual, 6.2.9.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "02 00 00 00 00 00", autosense: false, expect: { status: check-condition } }
  - { messages: "06", initiator: 6, expect: { status: none } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: busy } }
  - { messages: "06", expect: { status: none } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: good } }
  - { cdb: "03 00 00 00 12 00", expect: { status: good, dataAt: { 2: "00" } } }
---
disklab: 1
name: "CLEAR QUEUE ends anyone's contingent allegiance and its sense"
source: "Grand Prix manual, 6.3.4.11, 6.2.9.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "02 00 00 00 00 00", autosense: false, expect: { status: check-condition } }
  - { messages: "c0 0e", initiator: 6, expect: { status: none } }
  - { cdb: "00 00 00 00 00 00", initiator: 6, expect: { status: good } }
  - { cdb: "03 00 00 00 12 00", expect: { status: good, dataAt: { 2: "00" } } }
---
disklab: 1
name: "Any untagged command ends the allegiance, and the halted queue goes on"
source: "Grand Prix manual, 6.2.9.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { inject: unrecoverable, lba: 1000 }
  - { cdb: "28 00 00 00 03 e8 00 00 01 00", messages: "c0 22 01", as: bad, background: true, autosense: false }
  - { cdb: "28 00 00 00 07 d0 00 00 01 00", messages: "c0 22 02", as: next, background: true }
  - { await: bad, expect: { status: check-condition } }
  - { wait: 1s }
  - { cdb: "28 00 00 0d bb a0 00 00 01 00", expect: { status: good, before: next, length: 512 } }
  - { await: next, expect: { status: good, length: 512 } }
---
disklab: 1
name: "A LUN in the CDB is refused, and the sense waits under IDENTIFY's"
source: "Grand Prix manual, 6.4.1.2, 6.8.3.2"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "00 20 00 00 00 00", expect: { status: check-condition, key: 0x05, asc: 0x25, ascq: 0x00, senseAt: { 15: "cf 00 01" } } }
  - { cdb: "00 00 00 00 00 00", lun: 1, expect: { status: check-condition, key: 0x05, asc: 0x25, ascq: 0x00, senseAt: { 15: "00 00 00" } } }
---
disklab: 1
name: "An ORDERED command is a barrier to all but HEAD OF QUEUE"
source: "Grand Prix manual, 6.3.5.3"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "01 00 00 00 00 00", expect: { status: good } }
  - { cdb: "28 00 00 80 00 00 00 01 00 00", messages: "c0 20 01", as: slow, background: true }
  - { wait: 2ms }
  - { cdb: "28 00 00 00 00 0a 00 00 01 00", messages: "c0 20 02", as: earlier, background: true }
  - { cdb: "28 00 00 3d 09 00 00 00 01 00", messages: "c0 22 03", as: ordered, background: true }
  - { cdb: "28 00 00 80 02 00 00 00 01 00", messages: "c0 20 04", as: later, background: true }
  - { cdb: "28 00 00 01 2f d1 00 00 01 00", messages: "c0 21 05", as: head, background: true }
  - { await: head, expect: { status: good, before: earlier } }
  - { await: earlier, expect: { status: good, before: ordered } }
  - { await: ordered, expect: { status: good, before: later } }
  - { await: later, expect: { status: good } }
---
disklab: 1
name: "Transfer terms belong to one initiator and end with BUS DEVICE RESET"
source: "Grand Prix manual, 6.3.6.1"
drives:
  - { model: quantum-xp34301s }
steps:
  - { cdb: "03 00 00 00 12 00", initiator: 6, expect: { status: good } }
  - { cdb: "00 00 00 00 00 00", messages: "c0 01 03 01 19 08", expect: { status: good } }
  - { cdb: "3c 02 00 00 00 00 03 0d 40 00", expect: { status: good, elapsed: { max: 22ms } } }
  - { cdb: "3c 02 00 00 00 00 03 0d 40 00", initiator: 6, expect: { status: good, elapsed: { min: 39ms } } }
  - { messages: "0c", expect: { status: none } }
  - { wait: ready }
  - { cdb: "03 00 00 00 12 00", expect: { status: good } }
  - { cdb: "3c 02 00 00 00 00 03 0d 40 00", expect: { status: good, elapsed: { min: 39ms } } }
