provenance:
  geometry: { source: manual, note: 'Sections 4.1 and 5.1.3.1' }
  geometry.zones:
    source: assumed
    note: The zone table is ten cylinders short of the stated count and capacity, so the innermost zone has ten more
  geometry.skew: { source: assumed, note: 'The fewest sectors that cover a 1.5 ms head switch and a 2 ms step' }
  defects: { source: manual, note: 'Sections 5.3.2, 6.8.4, 6.8.5, 6.8.15 and 6.8.24' }
  ecc: { source: assumed, note: 'Sizes and limits are from sections 5.3.1 and 6.8.27; the polynomials are ours' }

geometry:
  zones:
    - { cylinders: 256, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 118 }
    - { cylinders: 254, sectorsPerTrack: 117 }
    - { cylinders: 254, sectorsPerTrack: 111 }
    - { cylinders: 254, sectorsPerTrack: 105 }
    - { cylinders: 254, sectorsPerTrack: 99 }
    - { cylinders: 254, sectorsPerTrack: 93 }
    - { cylinders: 254, sectorsPerTrack: 86 }
    - { cylinders: 254, sectorsPerTrack: 81 }
    - { cylinders: 254, sectorsPerTrack: 74 }
    - { cylinders: 264, sectorsPerTrack: 68 }
  sectorOverhead: 93
  skew: { track: 0.18, cylinder: 0.24 }
  spares: { per: cylinder }

defects:
  borrow: true
  format:
    listFormats: [block]
    options: [dpry]
    ignoredOptions: [dcrt, stpf]
    fillFromCdb: { page: 0x39, field: fdpe }
  reassign: { checksRangeFirst: false }
  report: { formats: [sector, bytes-from-index] }
  translate: { from: [block], to: [bytes-from-index], blockInLastBytes: true, alternateFlags: always-track }

ecc: { kind: reed-solomon, interleaves: 3, correctBytes: 2, onTheFlyBytes: 1, crossCheck: before-ecc }
