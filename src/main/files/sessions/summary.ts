import { summarizeCommand, summarizeMessages, summarizeSense } from '../../../engine/scsi/decode/index.ts'
import type { Dialect } from '../../../engine/profile/dialect.ts'
import { statusName } from '../../../engine/scsi/status.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'

export interface Summary {
  readonly command: string
  readonly outcome: string
  readonly sense: string | undefined
}

/** A command and its end, in words. */
export function summarize({ request, result }: CommandEntry, dialect: Dialect | undefined): Summary {
  return {
    command: request.cdb ? summarizeCommand(request.cdb, dialect) : summarizeMessages(result.messagesOut),
    outcome: result.status === null ? `No status (${result.ending})` : statusName(result.status),
    sense: result.sense ? summarizeSense(result.sense, dialect) : undefined,
  }
}

export function dataInLength({ truncated, result }: CommandEntry): number {
  return truncated?.data ?? result.data.length
}

export function verdictWord({ verdict }: CommandEntry): 'pass' | 'fail' | undefined {
  return verdict && (verdict.failures.length === 0 ? 'pass' : 'fail')
}
