profile: 1
id: hp-c3009
name: HP C3009
description: 1.79 GB, 17 heads, 5400 rpm
extends: [./hp/interface.yaml, ./hp/medium.yaml, ./hp/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: C3009

geometry:
  heads: 17

settings:
  alignAllHeadsMs: 1100
