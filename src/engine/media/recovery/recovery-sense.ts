import type { Condition } from '../../drive/conditions.ts'
import type { Drive } from '../../drive/drive.ts'
import { refusal, type Refusal } from '../../drive/refusal.ts'
import type { Recovery } from '../media-seams.ts'

const NEGATIVE_OFFSET_QUALIFIER = 0x03

const FAULTS: Record<Recovery['fault'], { trouble: string; recovered: Condition; unrecovered: Condition }> = {
  data: {
    trouble: 'its data field failed the ECC check',
    recovered: 'recovered-by-retry',
    unrecovered: 'unrecovered-read',
  },
  'moved-unreadable': {
    trouble: 'it was reallocated while unreadable and has not been written since',
    recovered: 'recovered-by-retry',
    unrecovered: 'moved-unreadable',
  },
  'id-field': { trouble: 'its ID field could not be read', recovered: 'recovered-id', unrecovered: 'id-error' },
  'seek-error': { trouble: 'the seek to it failed', recovered: 'recovered-seek', unrecovered: 'seek-error' },
  'write-fault': {
    trouble: 'writing it raised a write fault',
    recovered: 'recovered-write-fault',
    unrecovered: 'write-fault',
  },
}

export function failed({ outcome, repair }: Recovery): boolean {
  return outcome === 'unrecovered' || repair === 'failed'
}

function conditionOf(recovery: Recovery): Condition {
  const { operation, fault, outcome, repair, retries, offset } = recovery
  if (repair === 'failed') return operation === 'write' ? 'write-reallocation-failed' : 'reallocation-failed'
  if (outcome === 'unrecovered') return FAULTS[fault].unrecovered
  if (repair === 'rewritten') return 'recovered-and-rewritten'
  if (repair === 'reallocated') return operation === 'write' ? 'write-reallocated' : 'recovered-and-reallocated'
  if (outcome === 'ecc' && retries > 0) return 'recovered-by-ecc-after-retries'
  if (outcome === 'ecc' || outcome === 'early-ecc') return 'recovered-by-ecc'
  return fault === 'data' && offset ? 'recovered-by-offset' : FAULTS[fault].recovered
}

function story({ block, fault, outcome, repair, retries }: Recovery, note: string | undefined): string {
  const tries = `${retries} ${retries === 1 ? 'retry' : 'retries'}`
  const sentences = [`${block === undefined ? 'The sector' : `Block ${block}`}: ${FAULTS[fault].trouble}.`]
  if (outcome === 'retry') sentences.push(`It was recovered after ${tries}.`)
  else if (outcome === 'ecc' || outcome === 'early-ecc') sentences.push(`ECC corrected it after ${tries}.`)
  else sentences.push(`The drive gave up after ${tries}.`)
  if (repair === 'reallocated') sentences.push('The block was moved to a spare.')
  if (repair === 'rewritten') sentences.push('Writing it again cured it.')
  if (note) sentences.push(note)
  return sentences.join(' ')
}

/** The CHECK CONDITION that tells of a recovery. `note` is a further sentence for the user. */
export function recoverySense(drive: Drive, recovery: Recovery, note?: string): Refusal {
  const condition = conditionOf(recovery)
  const negative = condition === 'recovered-by-offset' && (recovery.offset ?? 0) < 0
  const standard = refusal(condition, story(recovery, note), {
    information: recovery.block,
    retries: recovery.retries,
    code: negative ? { ascq: NEGATIVE_OFFSET_QUALIFIER } : undefined,
    section: drive.profile.recovery.section,
  })
  return drive.firmware.recoverySense?.(recovery, standard) ?? standard
}
