# "Do you cache writes?" The same six bytes go to
# four drives: MODE SENSE for page 08h, the caching
# page. Models… asks any drives you like, side by
# side.
disklab: 1
name: Put one question to four vendors
drives:
  - { name: quantum, model: quantum-xp34301s, id: 0 }
  - { name: hp, model: hp-c3010, id: 1 }
  - { name: fujitsu, model: fujitsu-m2624s, id: 2 }
  - { name: maxtor, model: maxtor-xt-3280, id: 3 }
steps:
  # Quantum: yes. WCE is set, as it leaves the
  # factory.
  - cdb: '1a 00 08 00 ff 00'
    drive: quantum
    expect: { length: 24, dataAt: { 14: '04/04' } }

  # HP: no. Its page is eight bytes longer, and its
  # header offers DPO and FUA, which Quantum's does
  # not.
  - cdb: '1a 00 08 00 ff 00'
    drive: hp
    expect:
      length: 32
      dataAt: { 2: '10/10', 14: '00/04' }

  # Fujitsu: no. It alone counts its blocks in the
  # block descriptor, where the others put 0 for
  # "all".
  - cdb: '1a 00 08 00 ff 00'
    drive: fujitsu
    expect: { dataAt: { 5: '0f 80 04', 14: '00/04' } }

  # Maxtor: the drive is older than the question. It
  # has no such page, and says ILLEGAL REQUEST.
  - cdb: '1a 00 08 00 ff 00'
    drive: maxtor
    expect: { key: 5, asc: 0x24 }
