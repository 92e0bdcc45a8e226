profile: 1
id: fujitsu-m2623s
name: Fujitsu M2623S
description: 425 MB, 9 heads, 4396 rpm; most physical figures are estimates
extends: [./fujitsu/interface.yaml, ./fujitsu/medium.yaml, ./fujitsu/timing.yaml]

identity:
  product: M2623S-512

geometry:
  heads: 9
