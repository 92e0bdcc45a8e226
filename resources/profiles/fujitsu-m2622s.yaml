profile: 1
id: fujitsu-m2622s
name: Fujitsu M2622S
description: 330 MB, 7 heads, 4396 rpm; most physical figures are estimates
extends: [./fujitsu/interface.yaml, ./fujitsu/medium.yaml, ./fujitsu/timing.yaml]

identity:
  product: M2622S-512

geometry:
  heads: 7
