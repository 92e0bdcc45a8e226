# A block of a Quantum Grand Prix goes bad, a little
# at a time. Press Step and read each answer.
disklab: 1
name: Follow a bad block from retry to reassignment
drives:
  - model: quantum-xp34301s
steps:
  # Set PER in page 01h, so that the drive tells of
  # errors that it recovers from, and clear ARRE, so
  # that it leaves reassigning to us.
  - command: MODE SELECT(6)
    fields: { pf: true, parameterListLength: 16 }
    out: '00*4 01 0a 84 08 18 00*3 08 00*3'
    expect: { status: good }

  # Put data that we will know again into block 5000.
  - command: WRITE(10)
    lba: 5000
    blocks: 1
    out: '6d*512'
  - command: SYNCHRONIZE CACHE

  # The sector gets weak: from now on, the first two
  # tries of each read fail.
  - inject:
      kind: retry-recoverable
      failures: 2
    lba: 5000

  # The cache would hide that. On this drive, READ
  # CAPACITY is one of the commands that empty it.
  - command: READ CAPACITY

  # The data still comes, with RECOVERED ERROR. Look
  # at the time: each retry costs a turn of 8.3 ms.
  - command: READ(10)
    lba: 5000
    blocks: 1
    expect:
      key: 1
      data: '6d*512'
      elapsed: { min: 16ms }

  # Now it fails for good.
  - inject: unrecoverable
    lba: 5000
  - command: READ CAPACITY

  # MEDIUM ERROR. The sense names the block: 1388h.
  - command: READ(10)
    lba: 5000
    blocks: 1
    expect: { key: 3, senseAt: { 3: '00 00 13 88' } }

  # Move the block to a spare sector.
  - command: REASSIGN BLOCKS
    out: '00 00 00 04 00 00 13 88'
    expect: { status: good }

  # The old sector is now in the grown defect list.
  - command: READ DEFECT DATA
    fields:
      gList: true
      defectListFormat: 5
      allocationLength: 255
    expect: { dataAt: { 2: '00 08' } }

  # The block reads again, but its data is lost. Had
  # we reassigned it at the first warning, the drive
  # would have carried the data over. Try that.
  - command: READ(10)
    lba: 5000
    blocks: 1
    expect: { status: good, not: { data: '6d*512' } }
