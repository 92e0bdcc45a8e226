profile: 1
id: quantum-xp32151s
name: Quantum Grand Prix XP32151S
description: 2.15 GB, 10 heads, 7200 rpm
extends: [./quantum/interface.yaml, ./quantum/medium.yaml, ./quantum/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: QM32140GP-S

geometry:
  heads: 10
  blocks: 4205100
  spares: { sectors: 5 }
