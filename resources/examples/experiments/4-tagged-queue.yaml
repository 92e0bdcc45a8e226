# With queue tags a host can leave several commands
# in a drive, which takes them in the order that it
# finds quickest. The messages are IDENTIFY (c0),
# then SIMPLE QUEUE TAG (20) and the tag's number.
disklab: 1
name: Watch tagged commands being reordered
drives:
  - model: quantum-xp34301s
steps:
  # A long read keeps the heads busy at the outer
  # edge while the others arrive.
  - command: READ(10)
    lba: 0
    blocks: 256
    messages: 'c0 20 01'
    background: true
    as: busy

  # Next we ask for a block at the inner edge...
  - command: READ(10)
    lba: 8000000
    blocks: 1
    messages: 'c0 20 02'
    background: true
    as: far

  # ...and only then for one close by.
  - command: READ(10)
    lba: 20000
    blocks: 1
    messages: 'c0 20 03'
    background: true
    as: near

  # Each wait lets time run until that command ends.
  - await: busy

  # The near block is done, and the far one still
  # waits.
  - await: near
    expect: { status: good, before: far }
  - await: far

  # The same again, but the near read has an ORDERED
  # QUEUE TAG (22): it may not overtake.
  - command: READ(10)
    lba: 1000
    blocks: 256
    messages: 'c0 20 04'
    background: true
  - command: READ(10)
    lba: 8001000
    blocks: 1
    messages: 'c0 20 05'
    background: true
    as: far-again
  - command: READ(10)
    lba: 21000
    blocks: 1
    messages: 'c0 22 06'
    background: true
    as: ordered

  # The heads now cross the whole disk twice.
  - await: far-again
    expect: { status: good, before: ordered }
  - await: ordered
