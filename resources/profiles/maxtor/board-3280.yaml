# The two boards of the XT-3170 and XT-3280.
variants:
  shrouded:
    label: Shrouded connector
    headers:
      - &id { name: SCSI ID, positions: [JP85, JP84, JP83] }
      - &options { name: Options, positions: [JP86, JP87, JP44, JP42] }
      - &termination { name: Termination, positions: [JP81, JP82, TERMINATORS] }
      - { name: Factory test, positions: [JP21, JP41, JP43, JP91, JP92, JP93, JP94] }
  non-shrouded:
    label: Non-shrouded connector
    headers: [*id, *options, *termination, { name: Factory test, positions: [JP21, JP41, JP43] }]
    with:
      jumpers:
        JP44: { effect: 'The motor starts with the power; on this board, it never turns otherwise' }
        JP87: { role: firmware, factory: false, sampled: reset, effect: 'INQUIRY names an XT-3170; open, an XT-3280' }

jumpers:
  JP83: { role: id, weight: 1, sampled: reset, effect: Adds 1 to the SCSI ID, section: '3.1' }
  JP84: { role: id, weight: 2, sampled: reset, effect: Adds 2 to the SCSI ID, section: '3.1' }
  JP85: { role: id, weight: 4, sampled: reset, effect: Adds 4 to the SCSI ID, section: '3.1' }
  JP86: { role: parity, factory: true, sampled: reset, effect: Bus parity is checked, section: '3.2' }
  JP42: { role: write-protect, sampled: live, effect: Writes are refused, section: '3.2' }
  JP44: { role: auto-start, factory: true, sampled: power-on, effect: The motor starts with the power, section: '3.2' }
  JP87:
    role: delayed-start
    factory: true
    sampled: power-on
    effect: With JP44 open, the motor starts after 13 s times the SCSI ID, and does not wait for START UNIT
    section: '3.2'
  JP81:
    {
      role: terminators-from-drive,
      factory: true,
      sampled: live,
      effect: The drive feeds its terminators,
      section: '3.2',
    }
  JP82: { role: terminators-from-bus, sampled: live, effect: The bus feeds the terminators, section: '3.2' }
  TERMINATORS:
    { role: termination, factory: true, sampled: live, effect: The resistor packs are in their sockets, section: '5.3' }
  JP21:
    &test { role: none, factory: true, sampled: never, effect: For the factory; no documented effect, section: '3.2' }
  JP41: *test
  JP43: *test
  JP91: *test
  JP92: *test
  JP93: *test
  JP94: *test
