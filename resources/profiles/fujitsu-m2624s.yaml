profile: 1
id: fujitsu-m2624s
name: Fujitsu M2624S
description: 520 MB, 11 heads, 4400 rpm
extends: [./fujitsu/interface.yaml, ./fujitsu/medium.yaml, ./fujitsu/timing.yaml]

provenance:
  identity.product: { source: assumed }

identity:
  product: M2624S-512

geometry:
  heads: 11
