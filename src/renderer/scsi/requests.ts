import type { CommandRequest } from '../../engine/bus/request.ts'
import type { DriveView } from '../../engine/drive/drive-view.ts'
import { type Command, dialectOf } from '../../engine/profile/dialect.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { buildCdb } from '../../engine/scsi/build-cdb.ts'
import { standardCommand } from '../../engine/scsi/commands/index.ts'
import { findField, type Values } from '../../engine/scsi/fields.ts'
import type { Choice } from '../kit/types.ts'

export const HOST_ID = 7
/** The engine numbers an initiator on port B by its ID plus this. */
const PORT_B = 16

export function commandOf(profile: Profile | undefined, cdb: Uint8Array | undefined): Command | undefined {
  return profile && cdb?.length ? dialectOf(profile).commands.byOpcode.get(cdb[0]) : undefined
}

/** The manual's name for a command, with the standard's wherever that says more. */
export function fullTitle({ name, title }: Command): string {
  return name.startsWith(title) ? name : `${title}, ${name}`
}

/** A CDB by command name, with those of `values` that this drive has fields for. */
export function cdbFor(profile: Profile, name: string, values: Values = {}): Uint8Array {
  const dialect = dialectOf(profile)
  const layout = dialect.commands.byName.get(name)?.layout ?? standardCommand(name)
  return buildCdb(name, Object.fromEntries(Object.entries(values).filter(([key]) => findField(layout, key))), dialect)
}

/** How a request reaches this drive from an initiator, given by the engine's number for it. */
export function addressOf(view: DriveView, initiator = HOST_ID): Pick<CommandRequest, 'target' | 'initiator' | 'port'> {
  if (initiator < PORT_B) return { target: view.id, initiator }
  return { target: view.idPortB ?? view.id, initiator: initiator - PORT_B, port: 'B' }
}

export function initiatorNumber({ initiator = HOST_ID, port }: Pick<CommandRequest, 'initiator' | 'port'>): number {
  return port === 'B' ? initiator + PORT_B : initiator
}

export function initiatorName(initiator: number): string {
  if (initiator < 0 || initiator >= 2 * PORT_B) return 'no ID'
  return initiator < PORT_B ? String(initiator) : `${initiator - PORT_B} on port B`
}

/** Every initiator that can reach the drive. */
export function initiatorChoices(view: DriveView, profile: Profile): Choice<number>[] {
  const ids = Array.from({ length: profile.bus.width }, (_, id) => id)
  const onA = ids.filter((id) => id !== view.id)
  const onB = view.idPortB === undefined ? [] : ids.filter((id) => id !== view.idPortB).map((id) => id + PORT_B)
  return [...onA, ...onB].map((value) => ({ value, label: initiatorName(value) }))
}
