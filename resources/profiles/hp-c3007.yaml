profile: 1
id: hp-c3007
name: HP C3007
description: 1.37 GB, 13 heads, 5400 rpm
extends: [./hp/interface.yaml, ./hp/medium.yaml, ./hp/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: C3007

geometry:
  heads: 13

settings:
  alignAllHeadsMs: 820
