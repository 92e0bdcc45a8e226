disklab: 1
name: Without IDENTIFY the CDB names the LUN, and a chain keeps its first
source: M262xS SCSI Logical Specification, 1.1
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 20 00 00 00 00"
    messages: ""
    expect: { status: check-condition, key: 0x05, asc: 0x25, ascq: 0x00 }
  - cdb: "12 20 00 00 24 00"
    messages: ""
    expect: { status: good, data: "7f" }
  - cdb: "00 00 00 00 00 01"
    expect: { status: intermediate }
  - cdb: "00 20 00 00 00 00"
    expect: { status: good }
---
disklab: 1
name: Pending sense is reported ahead of a later unit attention
source: M262xS SCSI Logical Specification, 1.5.2
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "02 00*5"
    autosense: false
    initiator: 6
    expect: { status: check-condition }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 03 e8 00 00 02 00"
    expect: { status: good }
  - cdb: "03 00 00 00 30 00"
    initiator: 6
    expect: { status: good, dataAt: { 2: "05/0f", 12: "20 00" } }
  - cdb: "03 00 00 00 30 00"
    initiator: 6
    expect: { status: good, dataAt: { 2: "06/0f", 12: "2a 01" } }
  - cdb: "03 00 00 00 30 00"
    initiator: 6
    expect: { status: good, dataAt: { 2: "00/0f", 12: "00 00" } }
---
disklab: 1
name: A command stacked behind STOP UNIT finds the drive not ready
source: M262xS SCSI Logical Specification, 1.4.2
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "00 00 00 00 00 00"
    initiator: 5
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "2f 00 00 00 00 00 00 75 30 00"
    as: long
    background: true
  - cdb: "1b 00*5"
    initiator: 6
    as: stop
    background: true
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    initiator: 5
    as: read
    background: true
  - await: long
    expect: { status: good }
  - await: stop
    expect: { status: good }
  - await: read
    expect: { status: check-condition, key: 0x02, asc: 0x04, ascq: 0x00 }
---
disklab: 1
name: A command stacked behind RESERVE UNIT meets the reservation
source: M262xS SCSI Logical Specification, 1.4.2
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "00 00 00 00 00 00"
    initiator: 5
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "2f 00 00 00 00 00 00 75 30 00"
    as: long
    background: true
  - cdb: "16 00*5"
    initiator: 6
    as: reserve
    background: true
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    initiator: 5
    as: read
    background: true
  - await: long
    expect: { status: good }
  - await: reserve
    expect: { status: good }
  - await: read
    expect: { status: reservation-conflict }
---
disklab: 1
name: BUSY leaves pending sense alone
source: M262xS SCSI Logical Specification, 1.6.2
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "02 00*5"
    autosense: false
    initiator: 6
    expect: { status: check-condition }
  - cdb: "2f 00 00 00 00 00 00 75 30 00"
    as: long
    background: true
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    initiator: 6
    messages: "80"
    expect: { status: busy }
  - cdb: "03 00 00 00 30 00"
    initiator: 6
    expect: { status: good, dataAt: { 2: "05/0f", 12: "20 00" } }
  - await: long
    expect: { status: good }
---
disklab: 1
name: A command for another LUN is no overlap
source: M262xS SCSI Logical Specification, 1.7.2
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "2f 00 00 00 00 00 00 75 30 00"
    as: long
    background: true
  - cdb: "00 00 00 00 00 00"
    lun: 1
    expect: { status: check-condition, key: 0x05, asc: 0x25, ascq: 0x00 }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    lun: 1
    expect: { status: check-condition, key: 0x05, asc: 0x25, ascq: 0x00 }
  - await: long
    expect: { status: good }
---
disklab: 1
name: Without UA_REPORT commands run after a reset or a change of format
source: M262xS SCSI Logical Specification, 3.4.2
drives:
  - model: fujitsu-m2624s
    jumpers: { UA_REPORT: false }
steps:
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: good }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
  - cdb: "15 10 00 00 0c 00"
    out: "00 00 00 08 00 00 03 e8 00 00 02 00"
    expect: { status: good }
  - cdb: "00 00 00 00 00 00"
    initiator: 6
    expect: { status: good }
---
disklab: 1
name: A CDB with lasting bad parity leaves no sense unless IDENTIFY named the LUN
source: M262xS SCSI Logical Specification, 1.7.5
drives:
  - model: fujitsu-m2624s
steps:
  - cdb: "00 00 00 00 00 00"
    parityError: command
    expect: { status: check-condition, key: 0x0b, asc: 0x47, ascq: 0x00, messagesIn: "03" }
  - cdb: "00 00 00 00 00 00"
    parityError: message-out
    expect: { status: none }
  - cdb: "03 00 00 00 30 00"
    expect: { status: good, dataAt: { 2: "00/0f", 12: "00 00" } }
  - cdb: "00 00 00 00 00 00"
    messages: ""
    parityError: command
    expect: { status: none }
  - cdb: "03 00 00 00 30 00"
    expect: { status: good, dataAt: { 2: "00/0f", 12: "00 00" } }
  - cdb: "2a 00 00 00 00 09 00 00 01 00"
    out: "a5*512"
    parityError: data-out
    expect: { status: check-condition, key: 0x0b, asc: 0x47, ascq: 0xa1, messagesIn: "03" }
  - cdb: "28 00 00 00 00 09 00 00 01 00"
    expect: { status: good, data: "5b*512" }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 20 12 08 00 00 00 12 00 00 00"
    parityError: data-out
    expect: { status: check-condition, key: 0x0b, asc: 0x47, ascq: 0xa1 }
  - cdb: "1a 08 01 00 ff 00"
    expect: { status: good, dataAt: { 6: "28" } }
