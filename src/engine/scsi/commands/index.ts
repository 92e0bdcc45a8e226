import type { CommandLayout } from '../command-layout.ts'
import { BLOCK_COMMANDS } from './block.ts'
import { GENERAL_COMMANDS } from './general.ts'

/** The standard commands that a profile may name, in opcode order. */
export const STANDARD_COMMANDS: readonly CommandLayout[] = [...GENERAL_COMMANDS, ...BLOCK_COMMANDS].sort(
  (a, b) => a.opcode - b.opcode,
)

export function standardCommand(name: string): CommandLayout {
  const layout = STANDARD_COMMANDS.find((candidate) => candidate.name === name)
  if (!layout) throw new Error(`There is no standard command "${name}"`)
  return layout
}
