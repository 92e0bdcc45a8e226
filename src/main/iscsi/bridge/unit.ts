import type { Drive } from '../../../engine/drive/drive.ts'
import type { CommandLayout } from '../../../engine/scsi/command-layout.ts'
import { LATER_COMMANDS } from '../../../engine/scsi/later/commands.ts'
import type { HostCommand, Outcome, Plan } from '../gateway/plan.ts'

/** The drive that a command is for, and who sends it. */
export interface Unit {
  readonly drive: Drive
  readonly initiator: number
  /** Its iSCSI name. */
  readonly name: string
}

/** Gives the steps that stand for a command, or its answer where the drive has no part in it. */
export type Translation = (unit: Unit, command: HostCommand) => Plan | Outcome

export function laterCommand(name: string): CommandLayout {
  const layout = LATER_COMMANDS.find((candidate) => candidate.name === name)
  if (!layout) throw new Error(`There is no later command "${name}"`)
  return layout
}
