import { z } from 'zod'
import type { Port } from '../../bus/phases.ts'
import type { Drive } from '../../drive/drive.ts'
import { initiatorName, portOf } from '../../drive/initiators.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Switches } from '../../drive/switches.ts'
import type { Task } from '../../drive/task.ts'

const idsSchema = z.partialRecord(z.enum(['A', 'B']), z.int().min(0).max(15).optional())
const stateSchema = z.object({ writeProtected: z.boolean(), requestedIds: idsSchema, ids: idsSchema })

const initial = (): z.infer<typeof stateSchema> => ({ writeProtected: false, requestedIds: {}, ids: {} })

/** What commands can set in place of a pin-set: write protection, and each port's SCSI ID. */
export class SoftSwitches {
  private readonly drive: Drive
  private state = initial()

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'softSwitches',
      stateSchema,
      () => this.state,
      (saved) => (this.state = saved),
    )
  }

  apply(switches: Switches): void {
    const { writeProtected, ids } = this.state
    switches.writeProtected ||= writeProtected
    switches.id = ids.A ?? switches.id
    switches.idPortB = ids.B ?? switches.idPortB
  }

  poweredOff(): void {
    this.state = initial()
  }

  /** A new ID waits for RST, which moves all the drives on a bus at once. A message would move only one. */
  reset(port: Port, byMessage: boolean): void {
    this.state.writeProtected = false
    if (!byMessage) this.state.ids[port] = this.state.requestedIds[port]
  }

  /** Every MODE SELECT that succeeds sets write protection from its control byte. */
  selectProtection({ fields, initiator }: Task): void {
    const before = this.drive.writeProtected
    this.state.writeProtected = fields.writeProtect === 1
    this.drive.refresh(initiator)
    if (this.drive.writeProtected === before) return
    const why = `MODE SELECT from ${initiatorName(initiator)} switched write protection ${before ? 'off' : 'on'}.`
    this.drive.initiators.alertOthers(initiator, refusal('mode-changed', why))
  }

  changeId(task: Task): void {
    const { idcf, id } = task.fields
    const { width } = this.drive.profile.bus
    if (idcf && id >= width) throw task.badField('id', `A bus of ${width} bits has no SCSI ID ${id}.`)
    this.state.requestedIds[portOf(task.initiator)] = idcf ? id : undefined
  }

  describeId(port: Port): string {
    const { ids, requestedIds } = this.state
    const now = ids[port] === undefined ? 'From the pin-sets' : `${ids[port]}, by command`
    if (requestedIds[port] === ids[port]) return now
    return `${now}; ${requestedIds[port] ?? 'from the pin-sets'} after the next bus reset`
  }
}
