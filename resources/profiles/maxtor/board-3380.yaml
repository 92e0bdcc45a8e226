# The board of the XT-3380, and what else differs on that model.
variants:
  standard:
    label: XT-3380 board
    headers:
      - { name: SCSI ID, positions: [JP14, JP13, JP12] }
      - { name: Options, positions: [JP15, JP16, JP8, JP7] }
      - { name: Termination, positions: [JP10, JP11, TERMINATORS] }
      - { name: Factory test, positions: [JP1, JP2, JP3, JP4, JP5, JP6, JP9, JP88, JP89, JP90, JP91] }

jumpers:
  JP12: { role: id, weight: 1, sampled: reset, effect: Adds 1 to the SCSI ID, section: '3.1' }
  JP13: { role: id, weight: 2, sampled: reset, effect: Adds 2 to the SCSI ID, section: '3.1' }
  JP14: { role: id, weight: 4, sampled: reset, effect: Adds 4 to the SCSI ID, section: '3.1' }
  JP15: { role: parity, factory: true, sampled: reset, effect: Bus parity is checked, section: '3.3' }
  JP7: { role: write-protect, sampled: live, effect: Writes are refused, section: '3.3' }
  JP8: { role: auto-start, factory: true, sampled: power-on, effect: The motor starts with the power, section: '3.3' }
  JP16:
    role: delayed-start
    sampled: power-on
    effect: With JP8 open, the motor starts after 13 s times the SCSI ID, and does not wait for START UNIT
    section: '3.3'
  JP10:
    {
      role: terminators-from-drive,
      factory: true,
      sampled: live,
      effect: The drive feeds its terminators,
      section: '3.3',
    }
  JP11: { role: terminators-from-bus, sampled: live, effect: The bus feeds the terminators, section: '3.3' }
  TERMINATORS:
    { role: termination, factory: true, sampled: live, effect: The resistor packs are in their sockets, section: '5.3' }
  JP1:
    &test { role: none, factory: true, sampled: never, effect: For the factory; no documented effect, section: '3.3' }
  JP2: *test
  JP3: *test
  JP4: *test
  JP5: *test
  JP6: *test
  JP9: *test
  JP88: *test
  JP89: *test
  JP90: *test
  JP91: *test

quirks: { zeroAsksForMostSectors: { on: true } }
buffer: { bytes: 32768 }
sense:
  {
    conditions:
      { not-started: { section: '3.3' }, start-delayed: { section: '3.3' }, write-protected: { section: '3.3' } },
  }
modePages: { '04': { default: 00*18 } }
