import { LIMITS } from '../limits.ts'

/** How far `later` is past `earlier`, for 32-bit numbers that wrap. */
export function serialDistance(earlier: number, later: number): number {
  return (later - earlier) | 0
}

/** Which command numbers the host may use. The window moves on as commands end. */
export class CommandWindow {
  expCmdSn = 0
  private underWay = 0

  get maxCmdSn(): number {
    return (this.expCmdSn + LIMITS.commandWindow - this.underWay - 1) >>> 0
  }

  holds(cmdSn: number): boolean {
    const ahead = serialDistance(this.expCmdSn, cmdSn)
    return ahead >= 0 && ahead < LIMITS.commandWindow - this.underWay
  }

  advance(): void {
    this.expCmdSn = (this.expCmdSn + 1) >>> 0
  }

  occupy(): void {
    this.underWay++
  }

  vacate(): void {
    this.underWay--
  }
}
