# Messages, bus errors, linking and the queue of the HP C3007/09/10.
disklab: 1
name: "One MESSAGE OUT phase carries one type of message"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', messages: 'c0 0c 06', expect: { key: 0xb, asc: 0x49 } }
  # The reset above was not carried out.
  - { cdb: '00*6', expect: { status: good } }
  - { cdb: '00*6', messages: 'c0 08 08 01 03 01 19 08', expect: { status: good, messagesIn: '01 03 01 19 08' } }
  - { cdb: '00*6', messages: 'c0 20 01 22 02', expect: { key: 0xb, asc: 0x49 } }
  - { cdb: '00*6', messages: 'c0 08', expect: { key: 0xb, asc: 0x49 } }
  - { cdb: '00*6', messages: '01 03 01 32 04', expect: { status: good, messagesIn: '01 03 01 32 04' } }
  - { cdb: '00*6', messages: '', expect: { status: good } }
  - { cdb: '00*6', messages: 'c8', expect: { key: 0x5, asc: 0x3d } }
---
disklab: 1
name: "With no LUN yet, an illegal message ends in BUS FREE and leaves sense"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', messages: '11', expect: { ending: bus-free } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '0b', 12: '49' } } }
  - { cdb: '00*6', parityError: message-out, expect: { ending: bus-free } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '0b', 12: '47' } } }
  - { cdb: '00*6', messages: 'c0 20 01', host: { badParity: { phase: message-out, byte: 1 } }, expect: { key: 0xb, asc: 0x47 } }
---
disklab: 1
name: "Sixteen message bytes pass, and a seventeenth frees the bus"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', messages: 'c0 08*10 01 03 01 19 08', expect: { status: good } }
  - { cdb: '00*6', messages: 'c0 08*11 01 03 01 19 08', expect: { ending: bus-free } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '0b', 12: '49' } } }
---
disklab: 1
name: "NO OPERATION stands alone only after a reselection"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0b 00 10 00 00 00', host: { attention: [{ phase: message-in, onMessage: 0x80, messages: '08' }] }, expect: { status: good, messagesOut: '08' } }
  - { cdb: '08 00 00 00 02 00', host: { attention: [{ phase: data-in, messages: '08' }] }, expect: { key: 0xb, asc: 0x49 } }
---
disklab: 1
name: "SDTR is illegal once a command has begun"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', host: { attention: [{ phase: command, messages: '01 03 01 19 08' }] }, expect: { key: 0xb, asc: 0x49 } }
---
disklab: 1
name: "A host may reject DISCONNECT, but not IDENTIFY or COMMAND COMPLETE"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0b 00 10 00 00 00', host: { reject: [0x04] }, expect: { status: good, disconnected: false } }
  - { cdb: '0b 01 10 00 00 00', host: { reject: [0x80] }, expect: { key: 0xb, asc: 0x49 } }
  - { cdb: '00*6', host: { reject: [0x00] }, expect: { status: good } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '0b', 12: '49' } } }
---
disklab: 1
name: "Nothing is retried after an error that the host reports"
source: HP C3007/09/10 manual, Chapter 4, SCSI Message Support
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '08 00 00 00 02 00', host: { badParity: { phase: data-in, byte: 5 } }, expect: { key: 0xb, asc: 0x48, not: { messagesIn: '03' } } }
  - { cdb: '0b 01 10 00 00 00', host: { badParity: { phase: message-in, byte: 0 } }, expect: { key: 0xb, asc: 0x48 } }
---
disklab: 1
name: "The drive tries 256 reselections"
source: HP C3007/09/10 manual, Chapter 4, Reselection Timeout
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '0b 00 10 00 00 00', host: { ignoreReselections: 255 }, expect: { status: good } }
  - { cdb: '0b 01 10 00 00 00', host: { ignoreReselections: 256 }, expect: { status: none } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '04', 12: '45' } } }
---
disklab: 1
name: "A relative address needs a chain that has touched a block"
source: HP C3007/09/10 manual, Appendix A, Write
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '2a 01 00*6 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '00*5 01', expect: { status: intermediate } }
  - { cdb: '28 01 00*6 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '2a 00 00 00 00 64 00 00 02 01', expect: { status: intermediate } }
  - { cdb: '2a 01 ff ff ff f6 00 00 01 00', out: '7e*512', expect: { status: good } }
  - { cdb: '08 00 00 5b 01 00', expect: { data: '7e*512' } }
  - { cdb: '08 00 00 00 01 01', expect: { status: intermediate } }
  - { cdb: '2f 01 00*6 01 00', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '00*5 02', expect: { key: 0x5, asc: 0x24 } }
---
disklab: 1
name: "HEAD OF QUEUE commands run newest first, and ABORT TAG drops one"
source: HP C3007/09/10 manual, Chapter 3, Command Queuing
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '2f 00*6 10 00 00', messages: 'c0 20 00', as: running, background: true }
  - { cdb: '0b 00 10 00 00 00', messages: 'c0 20 01', as: simple, background: true }
  - { cdb: '0b 00 20 00 00 00', messages: 'c0 21 02', as: older, background: true }
  - { cdb: '0b 00 30 00 00 00', messages: 'c0 21 03', as: newer, background: true }
  - { cdb: '0b 00 40 00 00 00', messages: 'c0 20 04', as: dropped, background: true }
  - { messages: 'c0 20 04 0d' }
  - { await: running, expect: { status: good, before: newer } }
  - { await: newer, expect: { before: older } }
  - { await: older, expect: { before: simple } }
  - { await: dropped, expect: { status: none } }
---
disklab: 1
name: "The tag codes can be had as the manual prints them"
source: HP C3007/09/10 manual, Chapter 3, Command Queuing
drives:
  - { model: hp-c3010, quirks: { printedTagCodes: true } }
steps:
  - { cdb: '2f 00*6 10 00 00', messages: 'c0 22 00', as: running, background: true }
  - { cdb: '0b 00 10 00 00 00', messages: 'c0 21 01', as: simple, background: true }
  - { cdb: '0b 00 20 00 00 00', messages: 'c0 20 02', as: head, background: true }
  - { await: head, expect: { status: good, before: simple } }
---
disklab: 1
name: "Tagged and untagged commands of one initiator do not mix"
source: HP C3007/09/10 manual, Chapter 3, Command Queuing
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '2f 00*6 10 00 00', as: untagged, background: true }
  - { cdb: '00*6', initiator: 6, as: other, background: true }
  - { cdb: '00*6', messages: 'c0 20 01', expect: { key: 0xb, asc: 0x4e } }
  - { await: untagged, expect: { status: none } }
  - { await: other, expect: { status: good } }
  - { cdb: '2f 00*6 10 00 00', messages: 'c0 20 01', as: tagged, background: true }
  - { cdb: '00*6', expect: { key: 0xb, asc: 0x4e } }
  - { await: tagged, expect: { status: none } }
---
disklab: 1
name: "With QErr, an error empties the queue"
source: HP C3007/09/10 manual, Chapter 3, Error Recovery
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: '15 00 00 00 0c 00', out: '00*4 0a 06 00 02 00*4', expect: { status: good } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { inject: unrecoverable, lba: 4000 }
  - { cdb: '2f 00*6 10 00 00', messages: 'c0 22 00', as: failing, background: true }
  - { cdb: '00*6', initiator: 6, messages: 'c0 22 00', as: lost, background: true }
  - { await: failing, expect: { key: 0x3 } }
  - { await: lost, expect: { status: none } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x2f } }
---
disklab: 1
name: "An error outside the queue holds up nobody, and its sense waits"
source: HP C3007/09/10 manual, Appendix A, Request Sense
drives:
  - { model: hp-c3010 }
steps:
  - { cdb: 'ff 00*9', autosense: false, expect: { status: check-condition } }
  - { cdb: '00*6', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: '00*6', initiator: 6, expect: { status: good } }
  - { cdb: '03 00 00 00 ff 00', expect: { dataAt: { 2: '05', 12: '20 00*15' } } }
---
disklab: 1
name: "Unit attention comes before a conflict, and a bad CDB before write protection"
source: HP C3007/09/10 manual, Appendix A
drives:
  - { model: hp-c3010, jumpers: { WRITE_PROTECT: true } }
steps:
  - { cdb: '16 00 55 12 34 00', expect: { status: good } }
  - { cdb: 'ff 00*9', initiator: 6, lun: 1, expect: { key: 0x5, asc: 0x25 } }
  - { cdb: 'ff 00*9', initiator: 6, expect: { key: 0x6, asc: 0x29 } }
  - { cdb: 'ff 00*9', initiator: 6, expect: { status: reservation-conflict } }
  - { cdb: '03 00 00 00 ff 00', initiator: 6, expect: { status: good } }
  - { cdb: '16 01 00*4', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '17 00 01 00*3', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '2a 10 00*8', expect: { key: 0x5, asc: 0x24 } }
  - { cdb: '2a 00 ff*4 00*4', expect: { key: 0x7, asc: 0x27 } }
---
disklab: 1
name: "Transfer rates are agreed with each initiator, and end at a reset"
source: "HP C3007/09/10 manual, Table 1-2; Chapter 4, Extended SDTR Message"
drives:
  - model: hp-c3010
steps:
  - cdb: "28 08 00 00 00 00 00 00 40 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 00 00 00 40 00"
    expect: { status: good, elapsed: { min: 13ms, max: 15ms } }
  - cdb: "00 00 00 00 00 00"
    messages: "c0 01 03 01 19 08"
    expect: { status: good }
  - cdb: "28 00 00 00 00 00 00 00 40 00"
    expect: { status: good, elapsed: { min: 3200us, max: 4500us } }
  - cdb: "00 00 00 00 00 00"
    initiator: 6
  - cdb: "28 00 00 00 00 00 00 00 40 00"
    initiator: 6
    expect: { status: good, elapsed: { min: 13ms, max: 15ms } }
  - reset: bus
  - wait: ready
  - cdb: "00 00 00 00 00 00"
  - cdb: "28 08 00 00 00 00 00 00 40 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 00 00 00 40 00"
    expect: { status: good, elapsed: { min: 13ms, max: 15ms } }
