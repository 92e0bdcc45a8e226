disklab: 1
name: ARRE does not override EER in the self-test
source: M262xS SCSI Logical Specification, 3.4.1 (1)
drives:
  - model: fujitsu-m2624s
steps:
  - inject: ecc-correctable
    lba: 2147483648
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 6c 12 08 00 00 00 12 00 00 00"
    expect: { status: good }
  - cdb: "1d 05 00*4"
    expect: { status: check-condition, key: 0x01, asc: 0x18, ascq: 0x00, senseAt: { 0: "f0", 3: "80 00 00 00", 17: "00" } }
  - cdb: "37 00 08 00 00 00 00 10 00 00"
    expect: { status: good, length: 4, data: "00 08 00 00" }
---
disklab: 1
name: A missing sync byte has one code for each field
source: M262xS SCSI Logical Specification, 4.3.1 (2), (3)
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: id-field, lba: 10, cause: no-sync }
  - inject: { kind: unrecoverable, lba: 20, cause: no-sync }
  - inject: { kind: id-field, lba: 30, cause: no-sync, failures: 1 }
  - inject: { kind: retry-recoverable, lba: 40, cause: no-sync }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a ac 12 08 00 00 00 12 00 00 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, asc: 0x12, ascq: 0x00, senseAt: { 0: "f0", 3: "00 00 00 0a", 17: "13" } }
  - cdb: "28 00 00 00 00 14 00 00 01 00"
    expect: { status: check-condition, key: 0x03, asc: 0x13, ascq: 0x00 }
  - cdb: "28 00 00 00 00 1e 00 00 01 00"
    expect: { status: check-condition, key: 0x01, asc: 0x12, ascq: 0x00 }
  - cdb: "3e 00 00 00 00 1e 00 02 08 00"
    expect: { status: check-condition, key: 0x01, asc: 0x12, ascq: 0x00 }
  - cdb: "28 00 00 00 00 28 00 00 01 00"
    expect: { status: check-condition, key: 0x01, asc: 0x13, ascq: 0x00 }
  - cdb: "2a 00 00 00 00 0a 00 00 01 00"
    out: "a5*512"
    expect: { status: check-condition, key: 0x01, asc: 0x0c, ascq: 0x01 }
---
disklab: 1
name: A block that is not found gets one retry and is not reallocated
source: M262xS SCSI Logical Specification, 4.3.1 (5), Table 4.6
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: id-field, lba: 10, cause: wrong-block }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a ec 12 08 00 00 00 12 00 00 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, asc: 0x14, ascq: 0x01, senseAt: { 0: "f0", 3: "00 00 00 0a", 15: "80 00 01" } }
  - cdb: "2a 00 00 00 00 0a 00 00 01 00"
    out: "a5*512"
    expect: { status: check-condition, key: 0x03, asc: 0x14, ascq: 0x01, senseAt: { 0: "f0", 3: "00 00 00 0a", 15: "80 00 01" } }
  - cdb: "2f 00 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x03, asc: 0x14, ascq: 0x01, senseAt: { 0: "f0", 3: "00 00 00 0a", 15: "80 00 01" } }
  - cdb: "3e 00 00 00 00 0a 00 02 08 00"
    expect: { status: check-condition, key: 0x03, asc: 0x14, ascq: 0x01, senseAt: { 17: "01" } }
  - cdb: "37 00 08 00 00 00 00 10 00 00"
    expect: { status: good, length: 4, data: "00 08 00 00" }
---
disklab: 1
name: Seek errors are told apart, and the second retry follows a readjustment
source: M262xS SCSI Logical Specification, 4.3.1 (1), Table 4.2
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: seek-error, lba: 10, cause: wrong-cylinder }
  - inject: { kind: seek-error, lba: 20, cause: timeout }
  - inject: { kind: seek-error, lba: 30, cause: off-track }
  - inject: { kind: seek-error, lba: 40, failures: 1 }
  - inject: { kind: seek-error, lba: 50, failures: 2 }
  - cdb: "15 10 00 00 10 00"
    out: "00 00 00 00 01 0a 2c 12 08 00 00 00 12 00 00 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 0a 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0x15, ascq: 0x02, senseAt: { 17: "02" } }
  - cdb: "28 00 00 00 00 14 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0x02, ascq: 0x00, senseAt: { 17: "00" } }
  - cdb: "2a 00 00 00 00 1e 00 00 01 00"
    out: "a5*512"
    expect: { status: check-condition, key: 0x04, asc: 0x09, ascq: 0x00 }
  - cdb: "28 00 00 00 00 28 00 00 01 00"
    expect: { status: check-condition, key: 0x01, asc: 0x15, ascq: 0x01, elapsed: { max: 90ms } }
  - cdb: "28 00 00 00 00 32 00 00 01 00"
    expect: { status: check-condition, key: 0x01, asc: 0x15, ascq: 0x01, elapsed: { min: 200ms } }
---
disklab: 1
name: A damaged defect list is told from a missing one
source: M262xS SCSI Logical Specification, 3.3.1 (3), Table 4.2
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: primary-list }
  - cdb: "37 00 10 00*5 04 00"
    expect: { status: check-condition, key: 0x03, asc: 0x1c, ascq: 0x01 }
  - inject: { kind: primary-list, cause: damaged }
  - cdb: "37 00 10 00*5 04 00"
    expect: { status: check-condition, key: 0x03, asc: 0x19, ascq: 0x02 }
  - cdb: "04 00 00 00 00 00"
    expect: { status: check-condition, key: 0x03, asc: 0x19, ascq: 0x02 }
  - inject: { kind: primary-list, clear: true }
  - inject: { kind: grown-list, cause: damaged }
  - cdb: "37 00 08 00*5 04 00"
    expect: { status: check-condition, key: 0x03, asc: 0x19, ascq: 0x03 }
  - cdb: "04 10 00 00 00 00"
    out: "00 00 00 00"
    expect: { status: check-condition, key: 0x03, asc: 0x19, ascq: 0x03 }
  - cdb: "07 00 00 00 00 00"
    out: "00 00 00 04 00 00 00 05"
    expect: { status: check-condition, key: 0x04, asc: 0x32, ascq: 0x01 }
  - cdb: "04 00 00 00 00 00"
    expect: { status: good }
  - cdb: "07 00 00 00 00 00"
    out: "00 00 00 04 00 00 00 05"
    expect: { status: good }
---
disklab: 1
name: A failed part stops the commands that need the heads
source: M262xS SCSI Logical Specification, 4.3.1 (6), Table 4.2
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: hardware, cause: index }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0x01, ascq: 0x00 }
  - inject: { kind: hardware, cause: motor-speed }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x01 }
  - inject: { kind: hardware, cause: actuator }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x02 }
  - inject: { kind: hardware, cause: motor-current }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x04 }
  - inject: { kind: hardware, cause: supply }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x05 }
  - inject: { kind: hardware }
  - cdb: "2a 00 00 00 00 00 00 00 01 00"
    out: "a5*512"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x09 }
  - cdb: "01 00*5"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x09 }
  - cdb: "1d 05 00*4"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x09 }
  - cdb: "00 00 00 00 00 00"
    expect: { status: good }
  - inject: { kind: hardware, clear: true }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good, data: "5b*512" }
---
disklab: 1
name: A motor that does not start times START UNIT out
source: M262xS SCSI Logical Specification, 3.1.8, Table 4.2
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: hardware, cause: motor-start }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
  - power: cycle
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "1b 01 00 00 01 00"
    expect: { status: good }
  - wait: 1min
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x02, asc: 0x04, ascq: 0x00 }
  - cdb: "1b 00 00 00 01 00"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x03, elapsed: { min: 10s } }
  - inject: { kind: hardware, clear: true }
  - cdb: "1b 00 00 00 01 00"
    expect: { status: good }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
---
disklab: 1
name: A failed calibration has one code before the system space is read and one after
source: M262xS SCSI Logical Specification, 1.7.4, Table 4.2
drives:
  - model: fujitsu-m2624s
steps:
  - inject: { kind: hardware, cause: calibration }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
  - cdb: "01 00*5"
    expect: { status: check-condition, key: 0x04, asc: 0xc4, ascq: 0x0a }
  - power: cycle
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x04, asc: 0x4c, ascq: 0x81 }
  - cdb: "03 00 00 00 30 00"
    expect: { status: good, dataAt: { 2: "04/0f", 12: "4c 81" } }
  - inject: { kind: hardware, clear: true }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
---
disklab: 1
name: Offline diagnostics that fail bring the drive back to report it
source: M262xS SCSI Logical Specification, 1.7.7 (1)
drives:
  - model: fujitsu-m2624s
steps:
  - inject: unrecoverable
    lba: 2147483651
  - jumpers: { OFFLINE_DIAG: true }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x04, asc: 0x40, ascq: 0x82 }
  - cdb: "03 00 00 00 30 00"
    initiator: 6
    expect: { status: good, dataAt: { 2: "04/0f", 12: "40 82" } }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x04, asc: 0x40, ascq: 0x82 }
  - jumpers: { OFFLINE_DIAG: false }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x06, asc: 0x29, ascq: 0x00 }
  - cdb: "28 00 00 00 00 00 00 00 01 00"
    expect: { status: good }
---
disklab: 1
name: Offline diagnostics pass a correctable block, and stop at a failed part
source: M262xS SCSI Logical Specification, 1.7.7 (1)
drives:
  - model: fujitsu-m2624s
steps:
  - inject: ecc-correctable
    lba: 2147483651
  - jumpers: { OFFLINE_DIAG: true }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: none }
  - inject: { kind: hardware, cause: actuator }
  - cdb: "00 00 00 00 00 00"
    expect: { status: check-condition, key: 0x04, asc: 0x40, ascq: 0x81 }
  - inject: { kind: hardware, clear: true }
  - reset: "bus"
  - wait: ready
  - cdb: "00 00 00 00 00 00"
    expect: { status: none }
