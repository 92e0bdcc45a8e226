profile: 1
id: quantum-xp34301s
name: Quantum Grand Prix XP34301S
description: 4.3 GB, 20 heads, 7200 rpm
extends: [./quantum/interface.yaml, ./quantum/medium.yaml, ./quantum/timing.yaml]

provenance:
  identity.product: { source: manual }

identity:
  product: QM34280GP-S

geometry:
  heads: 20
  blocks: 8410200
  spares: { sectors: 10 }
