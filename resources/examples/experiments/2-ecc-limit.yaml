# How much damage can the ECC put right? WRITE LONG
# writes a sector with check bytes of our choosing,
# so we can spoil the data and keep the old check
# bytes.
disklab: 1
name: Find the ECC limit with WRITE LONG
drives:
  - model: quantum-xp34301s
steps:
  # Set PER in page 01h to hear of corrections, and
  # clear ARRE so that the block stays where it is.
  - command: MODE SELECT(6)
    fields: { pf: true, parameterListLength: 16 }
    out: '00*4 01 0a 84 08 18 00*3 08 00*3'
    expect: { status: good }

  - command: WRITE(10)
    lba: 300
    blocks: 1
    out: 'a5*512'
    expect: { status: good }

  # 526 bytes: the data, 2 cross-check bytes and 12
  # of Reed-Solomon code in three interleaves.
  - command: READ LONG
    lba: 300
    fields: { byteLength: 526 }
    as: sector
    expect: { status: good, length: 526 }

  # Flip 3 bytes in a row: one in each interleave.
  - command: WRITE LONG
    lba: 300
    fields: { byteLength: 526 }
    out: { from: sector, xor: { 40: 'ff*3' } }

  # Corrected on the fly. The host never hears of it.
  - command: READ(10)
    lba: 300
    blocks: 1
    expect: { status: good, data: 'a5*512' }

  # Flip 6 bytes: two in each interleave.
  - command: WRITE LONG
    lba: 300
    fields: { byteLength: 526 }
    out: { from: sector, xor: { 40: 'ff*6' } }

  # Still the right data, but the firmware had to
  # work for it, and says RECOVERED ERROR.
  - command: READ(10)
    lba: 300
    blocks: 1
    expect: { key: 1, data: 'a5*512' }

  # One byte more puts three into one interleave.
  - command: WRITE LONG
    lba: 300
    fields: { byteLength: 526 }
    out: { from: sector, xor: { 40: 'ff*7' } }

  # MEDIUM ERROR: the limit is a burst of 48 bits.
  # Yet three bad bytes can be enough. Try 40, 43 and
  # 46.
  - command: READ(10)
    lba: 300
    blocks: 1
    expect: { key: 3, asc: 0x11 }

  # The sector itself is sound: a write mends it.
  - command: WRITE LONG
    lba: 300
    fields: { byteLength: 526 }
    out: { from: sector }
  - command: READ(10)
    lba: 300
    blocks: 1
    expect: { status: good, data: 'a5*512' }
