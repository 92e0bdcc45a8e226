import type { Drive } from '../../../engine/drive/drive.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { sdtrMessage, wdtrMessage } from '../../../engine/scsi/messages.ts'
import { STATUS } from '../../../engine/scsi/status.ts'
import type { Plan, Step } from './plan.ts'

const SIXTEEN_BITS = 1
const INQUIRY = buildCdb('INQUIRY', { allocationLength: 36 })
const REQUEST_SENSE = buildCdb('REQUEST SENSE', { allocationLength: 255 })
/** Each unit attention or deferred error turns one command away, and a drive holds only so many. */
const MOST_TRIES = 300

function own(cdb: Uint8Array, purpose: string, negotiation?: Uint8Array): Step {
  return { lun: 0, cdb, negotiation, note: `Sent by the gateway ${purpose}.` }
}

/** Agrees on the widest and fastest transfer. INQUIRY carries it, since that leaves a unit attention for the host. */
export function* negotiate({ profile: { bus } }: Drive): Plan<boolean> {
  if (bus.width === 16 && bus.messages.includes('WIDE DATA TRANSFER REQUEST')) {
    const { status } = yield own(INQUIRY, 'to agree on wide transfers', wdtrMessage(SIXTEEN_BITS))
    if (status === null) return false
  }
  if (!bus.sync || !bus.messages.includes('SYNCHRONOUS DATA TRANSFER REQUEST')) return true
  const offer = sdtrMessage(bus.sync.fastestFactor, bus.sync.maxOffset)
  return (yield own(INQUIRY, 'to agree on synchronous transfers', offer)).status !== null
}

/** Fetches what the drive still has to tell an earlier user of this ID. Unit attentions concern the new one too. */
export function* discardSense({ initiators }: Drive, id: number): Plan<void> {
  const pending = (): number => initiators.of(id).sense.length + initiators.of(id).deferred.length
  for (let tries = 0; pending() > 0 && tries < MOST_TRIES; tries++) {
    const { status } = yield own(REQUEST_SENSE, 'to clear sense that was left for an earlier user of this ID')
    if (status !== STATUS.good) return
  }
}

/** Has cached writes made while an error in them can still be laid to their login, and ends its reservation. */
export function* tidyUp(drive: Drive, id: number, wrote: boolean): Plan<undefined> {
  const flush = (): Step | undefined => {
    const needed = wrote && drive.dataPath.dirty && drive.dialect.commands.byName.has('SYNCHRONIZE CACHE')
    return needed ? own(buildCdb('SYNCHRONIZE CACHE'), 'because a login that wrote has ended') : undefined
  }
  const release = (): Step | undefined => {
    if (drive.reservation?.maker !== id) return undefined
    const { thirdParty, holder } = drive.reservation
    const name = thirdParty && holder > 7 ? 'RELEASE(10)' : 'RELEASE'
    const cdb = buildCdb(name, thirdParty ? { thirdParty, thirdPartyId: holder } : {})
    return own(cdb, 'because the login that made the reservation has ended')
  }
  for (const next of [release, flush]) {
    for (let tries = 0, step = next(); step && tries < MOST_TRIES; tries++, step = next()) {
      const { status, ending } = yield step
      if (status !== STATUS.checkCondition && ending !== 'cleared') break
    }
  }
}
