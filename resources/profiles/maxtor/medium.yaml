provenance:
  geometry: { source: manual, note: 'Sections 1.2.2, 4.1 and 10.13.1' }
  geometry.spares:
    { source: assumed, note: 'The counts are from page 03h; the alternate tracks are taken to be the last' }
  defects: { source: manual, note: 'Sections 10.4, 10.5, 10.10.2 and 11.7' }
  ecc: { source: assumed, note: 'Size and span are from sections 1.1.2 and 12.1; the polynomial is ours' }

geometry:
  zones:
    - { cylinders: 1224, sectorsPerTrack: 26, trackBytes: 15624 }
  sectorSizes: [256, 1024, 2048]
  sectorOverhead: 81
  sectorOverheadBySize: { '2048': 89 }
  spares: { per: cylinder, sectors: 2, alternateTracks: 2 }
  selectable: [sectorSize, sectorsPerTrack, tracksPerZone, spareSectors, cylinders, heads]
  untilFormatted: new-capacity

defects:
  slipAtFormat: [track]
  slipWhenGrown: true
  borrow: false
  needsSpareSectors: true
  format:
    listFormats: [bytes-from-index]
    ascending: true
    options: [dpry, dcrt, stpf]
    stopsAtUnreadableList: false
    grownWithoutList: unmapped
    completeNeedsList: true
    maxInterleave: 1
  report: { formats: [bytes-from-index] }

ecc: { kind: burst, checkBytes: 6, correctBits: 11 }
