profile: 1
id: fujitsu-m2623s
name: Fujitsu M2623S
description: 425 MB, 9 heads, 4400 rpm
extends: [./fujitsu/interface.yaml, ./fujitsu/medium.yaml, ./fujitsu/timing.yaml]

provenance:
  identity.product: { source: assumed }

identity:
  product: M2623S-512

geometry:
  heads: 9
