import { type CommandRequest, DEFAULT_INITIATOR } from '../../engine/bus/request.ts'
import type { DriveView } from '../../engine/drive/drive-view.ts'
import { initiatorOn, NO_ID, portOf } from '../../engine/drive/initiators.ts'
import { type Command, dialectOf } from '../../engine/profile/dialect.ts'
import type { Profile } from '../../engine/profile/schema.ts'
import { buildCdb } from '../../engine/scsi/build-cdb.ts'
import { standardCommand } from '../../engine/scsi/commands/index.ts'
import { findField, type Values } from '../../engine/scsi/fields.ts'
import type { Choice } from '../kit/types.ts'

/** The ID of the bench's own host adapter. */
export const HOST_ID = DEFAULT_INITIATOR

const idOf = (initiator: number): number => initiator - initiatorOn(portOf(initiator), 0)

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
  if (portOf(initiator) === 'A') return { target: view.id, initiator }
  return { target: view.idPortB ?? view.id, initiator: idOf(initiator), port: 'B' }
}

export function initiatorNumber({
  initiator = HOST_ID,
  port = 'A',
}: Pick<CommandRequest, 'initiator' | 'port'>): number {
  return initiatorOn(port, initiator)
}

/** Short enough to stand in a list. */
export function initiatorName(initiator: number): string {
  if (initiator === NO_ID) return 'no ID'
  return portOf(initiator) === 'A' ? String(initiator) : `${idOf(initiator)} on port B`
}

/** Every initiator that can reach the drive. */
export function initiatorChoices(view: DriveView, profile: Profile): Choice<number>[] {
  const ids = Array.from({ length: profile.bus.width }, (_, id) => id)
  const onA = ids.filter((id) => id !== view.id)
  const onB =
    view.idPortB === undefined ? [] : ids.filter((id) => id !== view.idPortB).map((id) => initiatorOn('B', id))
  return [...onA, ...onB].map((value) => ({ value, label: initiatorName(value) }))
}
