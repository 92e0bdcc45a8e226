profile: 1
id: quantum-xp34301s-1037
name: Quantum Grand Prix XP34301, firmware 1037
description: As a Linux host listed it; otherwise as the manual has it
extends: quantum-xp34301s

provenance:
  identity.product: { source: observed, note: From a Linux host's device listing }
  identity.revision: { source: observed, note: From a Linux host's device listing }

identity: { product: XP34301, revision: '1037' }
