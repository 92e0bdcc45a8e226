/** What bytes from a real drive can be, when no CDB comes with them. */
export const DUMP_KINDS = [
  'cdb',
  'sense',
  'inquiry',
  'mode',
  'log',
  'vpd',
  'capacity',
  'defects',
  'diagnostic',
  'messages',
] as const

export type DumpKind = (typeof DUMP_KINDS)[number]
