import { z } from 'zod'
import type { Medium } from '../media/medium.ts'
import { driveFaultSchema, type DriveFault } from './faults.ts'

type Kind = DriveFault['kind']
type FaultOf<K extends Kind> = DriveFault & { kind: K }

const RECORD = 'faults'
const recordSchema = z.array(driveFaultSchema).catch([])

/** The faults of the drive as a whole. They outlive its power, as a broken part would. */
export class DriveFaults {
  private readonly medium: Medium
  private faults: DriveFault[]

  constructor(medium: Medium) {
    this.medium = medium
    this.faults = recordSchema.parse(medium.load(RECORD))
  }

  get all(): readonly DriveFault[] {
    return this.faults
  }

  get<K extends Kind>(kind: K): FaultOf<K> | undefined {
    return this.faults.length > 0 ? this.faults.find((fault): fault is FaultOf<K> => fault.kind === kind) : undefined
  }

  has(kind: Kind): boolean {
    return this.get(kind) !== undefined
  }

  /** Returns a fault that strikes once, and removes it. */
  take<K extends Kind>(kind: K): FaultOf<K> | undefined {
    const fault = this.get(kind)
    if (fault) this.replace(kind, [])
    return fault
  }

  set(fault: DriveFault): void {
    this.replace(fault.kind, 'clear' in fault && fault.clear ? [] : [fault])
  }

  private replace(kind: Kind, added: DriveFault[]): void {
    this.faults = [...this.faults.filter((fault) => fault.kind !== kind), ...added]
    this.medium.save(RECORD, () => this.faults)
  }
}
