profile: 1
id: hp-c3010
name: HP C3010
description: 2.0 GB, 19 heads, 5400 rpm
extends: [./hp/interface.yaml, ./hp/medium.yaml, ./hp/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: C3010

geometry:
  heads: 19

settings:
  alignAllHeadsMs: 1200
