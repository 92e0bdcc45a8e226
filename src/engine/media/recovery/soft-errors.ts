import type { Drive } from '../../drive/drive.ts'

/** Decides which sectors fail their first read. It draws the gap to the next one, so sound runs cost nothing. */
export class SoftErrors {
  /** Sectors that read well before the next that does not, and the rate that this was drawn for. */
  gap = 0
  rate = 0
  private readonly drive: Drive

  constructor(drive: Drive) {
    this.drive = drive
  }

  /** How many sectors can be read before the next soft error. */
  get clear(): number {
    if (this.rate !== this.drive.softErrorRate) this.redraw()
    return this.rate > 0 ? this.gap : Infinity
  }

  passed(sectors: number): void {
    if (this.rate > 0) this.gap -= sectors
  }

  /** Reads one sector, and says whether that failed. */
  strikes(): boolean {
    const struck = this.clear === 0
    if (struck) this.redraw()
    else this.passed(1)
    return struck
  }

  /** Also for a read-ahead that is given up: an error that stopped it must not fall on some other sector. */
  redraw(): void {
    this.rate = this.drive.softErrorRate
    if (this.rate === 0) return
    const gap = Math.floor(Math.log(1 - this.drive.random.next()) / Math.log1p(-this.rate))
    this.gap = Math.min(gap, Number.MAX_SAFE_INTEGER)
  }
}
