import type { CommandResult } from '../../engine/bus/request.ts'
import { senseFacts } from '../../engine/scsi/decode/index.ts'
import { SENSE_KEY } from '../../engine/scsi/sense.ts'
import { STATUS, statusName } from '../../engine/scsi/status.ts'
import type { Tone } from '../kit/types.ts'

export interface Outcome {
  text: string
  tone: Tone
  /** What it means, where there was no status. */
  meaning?: string
}

const ENDINGS: Record<Exclude<CommandResult['ending'], 'status'>, Outcome> = {
  'no-answer': {
    text: 'No answer',
    tone: 'bad',
    meaning: 'No drive answered the selection: it is off, still waking up, or at another ID.',
  },
  'bus-free': { text: 'Bus free', tone: 'warn', meaning: 'The drive left the bus without giving a status.' },
  cleared: { text: 'Cleared', tone: 'warn', meaning: 'A reset, a message or a loss of power ended the command.' },
  stalled: { text: 'Stalled', tone: 'bad', meaning: 'The drive or the bus will never go on. Reset the bus.' },
}
const SUCCESSES: readonly number[] = [
  STATUS.good,
  STATUS.conditionMet,
  STATUS.intermediate,
  STATUS.intermediateConditionMet,
]
const MILD_KEYS: readonly number[] = [SENSE_KEY.recoveredError, SENSE_KEY.notReady, SENSE_KEY.unitAttention]

export function senseTone(key: number): Tone {
  if (key === SENSE_KEY.noSense) return 'neutral'
  return MILD_KEYS.includes(key) ? 'warn' : 'bad'
}

/** The status, or for CHECK CONDITION the sense key, which says more. */
export function briefOutcome(result: Pick<CommandResult, 'status' | 'ending' | 'sense'>): Outcome {
  const facts = result.sense && senseFacts(result.sense)
  return facts ? { text: facts.keyName, tone: senseTone(facts.key) } : outcomeOf(result)
}

export function outcomeOf({ status, ending }: Pick<CommandResult, 'status' | 'ending'>): Outcome {
  if (ending !== 'status' || status === null) return ENDINGS[ending === 'status' ? 'bus-free' : ending]
  return { text: statusName(status), tone: SUCCESSES.includes(status) ? 'good' : 'warn' }
}
