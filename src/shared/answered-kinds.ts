import type { DumpKind } from '../engine/scsi/decode/dump-kinds.ts'

/** The dumps that a profile has an answer to, and so can be compared with. */
export const ANSWERED_KINDS = ['inquiry', 'vpd', 'mode', 'capacity'] as const satisfies readonly DumpKind[]

export type AnsweredKind = (typeof ANSWERED_KINDS)[number]
