import { LIMITS } from '../limits.ts'

export interface Claim {
  readonly bytes: number
  readonly granted: () => void
}

/** Shares memory among large commands, first come first served, so that none waits on a later one. */
export class BufferBudget {
  private free: number = LIMITS.bufferBytes
  private readonly waiting = new Set<Claim>()

  claim(claim: Claim): void {
    this.waiting.add(claim)
    this.grant()
  }

  /** Ends a claim, whether or not it was granted. */
  release(claim: Claim): void {
    if (!this.waiting.delete(claim)) this.free += claim.bytes
    this.grant()
  }

  private grant(): void {
    for (const claim of this.waiting) {
      if (claim.bytes > this.free) return
      this.free -= claim.bytes
      this.waiting.delete(claim)
      claim.granted()
    }
  }
}
