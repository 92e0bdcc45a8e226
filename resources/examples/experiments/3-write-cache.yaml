# The Grand Prix ships with its write cache on. GOOD
# then means "in my buffer", not "on the disk".
disklab: 1
name: Lose data to the write cache with a power cut
drives:
  - model: quantum-xp34301s
steps:
  # WCE, the write cache enable bit of page 08h, is
  # 1.
  - command: MODE SENSE(6)
    fields: { pageCode: 8, allocationLength: 255 }
    expect: { dataAt: { 14: '04/04' } }

  # Write the old data, 11h. SYNCHRONIZE CACHE waits
  # for the seek and the sector, until it is on disk.
  - command: WRITE(10)
    lba: 4000000
    blocks: 8
    out: '11*4096'
  - command: SYNCHRONIZE CACHE
    expect: { status: good }

  # Now write the new data, 22h. GOOD comes far
  # sooner than the sector can come round again.
  - command: WRITE(10)
    lba: 4000000
    blocks: 8
    out: '22*4096'
    expect: { status: good, elapsed: { max: 4ms } }

  # Pull the plug at once, and plug it in again.
  - power: cycle
  - wait: ready

  # The drive tells us that it lost power, and no
  # more.
  - command: TEST UNIT READY
    expect: { key: 6, asc: 0x29 }

  # The old data is back. A write that got GOOD is
  # gone.
  - command: READ(10)
    lba: 4000000
    blocks: 8
    expect: { status: good, data: '11*4096' }

  # Once more, but now wait for the cache to be
  # written.
  - command: WRITE(10)
    lba: 4000000
    blocks: 8
    out: '22*4096'
  - command: SYNCHRONIZE CACHE
    expect: { status: good }
  - power: cycle
  - wait: ready
  - command: TEST UNIT READY
    expect: { key: 6, asc: 0x29 }

  # This time the new data is there.
  - command: READ(10)
    lba: 4000000
    blocks: 8
    expect: { status: good, data: '22*4096' }
