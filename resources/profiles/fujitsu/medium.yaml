provenance:
  geometry: { source: manual, note: 'Sections 1.8 and 3.1.4' }
  geometry.heads: { source: assumed, note: The volume with the physical figures is not at hand }
  geometry.zones: { source: assumed, note: Fitted to the nominal capacities }
  geometry.sectorOverhead: { source: assumed }
  geometry.skew: { source: assumed, note: The manual says only that the drive chooses it }
  defects: { source: manual, note: 'Sections 3.3, 3.4.2 and 5.1' }
  ecc: { source: assumed, note: 'Size and span are from sections 3.1.4 and 3.4.5; the polynomial is ours' }

geometry:
  zones:
    - { cylinders: 660, sectorsPerTrack: 70, trackSkew: 1 }
    - { cylinders: 247, sectorsPerTrack: 65, trackSkew: 1 }
    - { cylinders: 261, sectorsPerTrack: 61, trackSkew: 1 }
    - { cylinders: 262, sectorsPerTrack: 56, trackSkew: 1 }
  zoneSectorSize: 512
  sectorSizes: { from: 256, to: 4096, step: 2 }
  sectorOverhead: 83
  skew: { cylinder: 0.293 } # 4 ms
  spares: { per: cylinder, sectors: 3, alternateCylinders: 1 }
  ceCylinders: 1
  selectable: [sectorSize, spareSectors, alternateTracks, cylinders, blockCount]
  untilFormatted: unusable
  partialMedium: relocation

defects:
  borrow: false
  table: { entries: 2657, perRelocation: 2 }
  physicalBlocks: true
  format:
    maxListBytes: 16384
    ascending: true
    wholeTracks: false
    options: [dpry, dcrt]
    ignoredOptions: [stpf]
    certifies: true
    slipsCertified: false
    grownWithoutList: erased
    fill: 0x5b
    fillFromCdb: true
  reassign: { maxBlocks: 511, duplicates: refuse, data: recover-or-raw }
  report: { bareHeaderCountsBoth: true, grownAtMiddle: true }

ecc: { kind: burst, checkBytes: 8, correctBits: 8, followsSpan: true }
