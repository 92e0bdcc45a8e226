profile: 1
id: fujitsu-m2624s
name: Fujitsu M2624S
description: 520 MB, 11 heads, 4396 rpm; most physical figures are estimates
extends: [./fujitsu/interface.yaml, ./fujitsu/medium.yaml, ./fujitsu/timing.yaml]

identity:
  product: M2624S-512

geometry:
  heads: 11
