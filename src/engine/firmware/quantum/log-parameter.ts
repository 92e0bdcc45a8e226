import { z } from 'zod'
import { concat, fromHex } from '../../bytes.ts'
import { pack } from '../../scsi/fields.ts'
import { LOG_PAGE_CONTROL, LOG_PARAMETER_HEADER } from '../../scsi/log-pages.ts'

const bit = z.int().min(0).max(1).default(0)
const counter = z.string().regex(/^\d{1,20}$/)

export const controlSchema = z.object({ du: bit, ds: bit, tsd: bit, etc: bit, tmc: z.int().min(0).max(3).default(0) })
export const parameterStateSchema = z.object({ value: counter, threshold: counter, control: controlSchema })

type Control = z.infer<typeof controlSchema>
type State = z.infer<typeof parameterStateSchema>

/** One counter of a log page. The widest has eight bytes, which a double cannot hold. */
export class LogParameter {
  readonly name: string
  readonly code: number
  readonly length: number
  readonly most: bigint
  value = 0n
  threshold: bigint
  control: Control
  private readonly defaultControl: Control

  constructor(page: number, code: number, length: number, control: Partial<Control>) {
    this.name = `${page}.${code}`
    this.code = code
    this.length = length
    this.threshold = this.most = (1n << BigInt(8 * length)) - 1n
    this.control = this.defaultControl = controlSchema.parse(control)
  }

  get state(): State {
    return { value: String(this.value), threshold: String(this.threshold), control: this.control }
  }

  /** With no state, the defaults. */
  load(state?: State): void {
    this.value = BigInt(state?.value ?? 0) & this.most
    this.threshold = BigInt(state?.threshold ?? this.most) & this.most
    this.control = state?.control ?? this.defaultControl
  }

  /** Counts, unless DU forbids it. A full counter sets DU, as SCSI-2 has it. Returns whether the threshold is met. */
  add(amount: number): boolean {
    const { du, etc, tmc } = this.control
    if (du) return false
    this.value += BigInt(amount)
    if (this.value >= this.most) {
      this.value = this.most
      this.control = { ...this.control, du: 1 }
    }
    return (
      etc === 1 &&
      [true, this.value === this.threshold, this.value !== this.threshold, this.value > this.threshold][tmc]
    )
  }

  /** The parameter as LOG SENSE sends it under this page control. */
  bytes(pageControl: number): Uint8Array {
    const value = [this.threshold, this.value, this.most, 0n][pageControl]
    const control = pageControl >= LOG_PAGE_CONTROL.defaultThreshold ? this.defaultControl : this.control
    const du = pageControl === LOG_PAGE_CONTROL.cumulative ? control.du : 0
    const header = pack(LOG_PARAMETER_HEADER, {
      ...control,
      du,
      parameterCode: this.code,
      parameterLength: this.length,
    })
    return concat([header, fromHex(value.toString(16).padStart(2 * this.length, '0'))])
  }
}
