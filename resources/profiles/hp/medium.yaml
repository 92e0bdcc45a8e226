provenance:
  geometry: { source: manual, note: 'Tables 1-1 and 3-1; Appendix A, page 03h' }
  geometry.zones: { source: manual, note: The skews of the two inner zones are assumed to keep the angles of zone 0 }
  defects: { source: manual, note: 'Chapter 3, Track Sparing; Appendix A' }
  defects.long: { source: assumed, note: 'The manual gives the size of the header but not its content' }
  ecc: { source: assumed, note: 'Sizes and limits are from chapter 3; the polynomials are ours' }

geometry:
  zones:
    - cylinders: 1552
      sectorsPerTrack: 96
      trackBytes: 58828
      trackSkew: 14
      cylinderSkew: 31
      reservedCylinders: 1
      reservedTracks: 4
      spareCylinders: 50
    - { cylinders: 387, sectorsPerTrack: 88, trackBytes: 54040, trackSkew: 13, cylinderSkew: 28, spareCylinders: 10 }
    - { cylinders: 386, sectorsPerTrack: 76, trackBytes: 46560, trackSkew: 11, cylinderSkew: 25, spareCylinders: 9 }
  sectorSizes: { from: 180, to: 744, step: 2 }
  sectorsPerBlock: [2, 4, 8]
  sectorOverhead: 100
  sectorNumbers: from-index
  spares: { per: zone }
  selectable: [sectorSize, cylinderSkew]
  partialMedium: track

defects:
  format:
    listFormats: [bytes-from-index, sector]
    ascending: true
    options: [dpry, dcrt, stpf, dsp]
    stopsAtUnreadableList: false
    savesAllPages: true
  reassign: { maxBlocks: 96, ascending: true, duplicates: move-once, data: discard }
  report: { formats: [sector, bytes-from-index], merged: true }
  translate: { from: [block, sector, logical-sector], to: [block, sector, logical-sector], alternateFlags: never }
  long: { header: true, truncatesRead: true }

ecc: { kind: reed-solomon, interleaves: 3, correctBytes: 3, crossCheck: after-ecc, followsSpan: true }
