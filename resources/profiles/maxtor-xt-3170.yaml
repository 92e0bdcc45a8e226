profile: 1
id: maxtor-xt-3170
name: Maxtor XT-3170
description: 145 MB, 9 heads, 3600 rpm
extends: [./maxtor/interface.yaml, ./maxtor/board-3280.yaml, ./maxtor/medium.yaml, ./maxtor/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: XT-3170

geometry:
  heads: 9

variants:
  non-shrouded: { with: { jumpers: { JP87: { factory: true } } } }
