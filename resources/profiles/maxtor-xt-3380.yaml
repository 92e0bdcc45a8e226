profile: 1
id: maxtor-xt-3380
name: Maxtor XT-3380
description: 318 MB, 15 heads, 3600 rpm
extends:
  [
    ./maxtor/interface.yaml,
    ./maxtor/board-3380.yaml,
    ./maxtor/medium.yaml,
    ./maxtor/timing.yaml,
    ./maxtor/timing-3380.yaml,
  ]

provenance:
  identity.product: { source: manual }

identity:
  product: XT-3380

geometry:
  heads: 15
  zones:
    - { cylinders: 1224, sectorsPerTrack: 34, trackBytes: 20900 }
  sectorOverhead: 101
  sectorOverheadBySize: { '256': 98, '1024': 106, '2048': 116 }
