# A plain SCSI-2 disk of 1 GB. A profile that extends it usually replaces `heads` and `zones`.
provenance:
  geometry: { source: assumed }
  defects: { source: assumed }
  ecc: { source: assumed }

geometry:
  heads: 8
  zones:
    - { cylinders: 2048, sectorsPerTrack: 128 }
  sectorSizes: [256, 512, 1024, 2048, 4096]
  skew: { track: 0.1, cylinder: 0.25 }
  spares: { per: cylinder, sectors: 4 }
  selectable: [sectorSize]
  untilFormatted: unusable

ecc: { kind: reed-solomon, interleaves: 3, correctBytes: 3, onTheFlyBytes: 1, crossCheck: before-ecc }
