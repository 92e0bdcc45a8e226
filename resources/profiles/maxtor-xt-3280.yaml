profile: 1
id: maxtor-xt-3280
name: Maxtor XT-3280
description: 243 MB, 15 heads, 3600 rpm
extends: [./maxtor/interface.yaml, ./maxtor/board-3280.yaml, ./maxtor/medium.yaml, ./maxtor/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: XT-3280

geometry:
  heads: 15
