import type { Drive } from '../../drive/drive.ts'
import type { FaultCause } from '../../drive/faults.ts'
import { Refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import type { MediaSeams } from '../../media/media-seams.ts'
import type { Work } from '../../time/process.ts'

interface Symptom {
  readonly code: { asc: number; ascq: number }
  readonly why: string
  /** In place of the mode pages' count. */
  readonly retries?: number
}

/** Table 4.2's finer codes. The sense key stays that of the fault. */
const SYMPTOMS: Record<FaultCause<'data' | 'id' | 'seek'>, Symptom> = {
  'no-sync': { code: { asc: 0x13, ascq: 0 }, why: 'The field has no sync byte.' },
  'wrong-block': { code: { asc: 0x14, ascq: 1 }, why: 'The ID field names another block.', retries: 1 },
  'wrong-cylinder': { code: { asc: 0x15, ascq: 2 }, why: 'The ID field names another cylinder.' },
  timeout: { code: { asc: 0x02, ascq: 0 }, why: 'The seek did not end in time.', retries: 0 },
  'off-track': { code: { asc: 0x09, ascq: 0 }, why: 'The heads left the track.' },
}
const NO_ID_SYNC: Symptom = { ...SYMPTOMS['no-sync'], code: { asc: 0x12, ascq: 0 } }

export function causeSeams({ surface }: Drive): MediaSeams {
  return {
    retryLimit(trouble) {
      const cause = surface.damage.causeOf(trouble)
      return cause && SYMPTOMS[cause].retries
    },
    recoverySense(recovery, standard) {
      const { fault, outcome, repair } = recovery
      const cause = surface.damage.causeOf(recovery)
      // A repair or a correction has a code of its own, and 14-01 has no recovered form.
      const named = outcome === 'unrecovered' || (outcome === 'retry' && cause !== 'wrong-block')
      if (!cause || repair || !named) return standard
      const { code, why } = cause === 'no-sync' && fault === 'id-field' ? NO_ID_SYNC : SYMPTOMS[cause]
      return new Refusal(standard.condition, `${standard.why} ${why}`, { ...standard.detail, code })
    },
  }
}

const LISTS: Readonly<Record<string, { fault: 'primary-list' | 'grown-list'; ascq: number } | undefined>> = {
  'primary-list-unreadable': { fault: 'primary-list', ascq: 0x02 },
  'defect-list-unreadable': { fault: 'grown-list', ascq: 0x03 },
}

/** Runs a command that needs the defect lists, and tells a list that is damaged from one that is missing. */
export function* withDefectLists(task: Task, { faults }: Drive, work: Work | void): Work {
  try {
    if (work) yield* work
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown
    const list = LISTS[thrown.condition]
    if (!list || faults.get(list.fault)?.cause !== 'damaged') throw thrown
    const why = `${thrown.why} It was found, but it is damaged.`
    if (task.command.name === 'REASSIGN BLOCKS') throw new Refusal('list-update-failed', why, thrown.detail)
    throw new Refusal(thrown.condition, why, { ...thrown.detail, code: { asc: 0x19, ascq: list.ascq } })
  }
}
