import { failureTexts } from '../../../engine/script/results.ts'
import type { RunView, ScriptState, ScriptView, StepView } from '../../../shared/api/scripts.ts'
import type { LineNote } from '../../editor/line-notes.ts'
import { durationText } from '../../kit/format.ts'
import type { Tone } from '../../kit/types.ts'
import { briefOutcome } from '../../scsi/outcome.ts'

export const STATES: Readonly<Record<ScriptState, { text: string; tone: Tone }>> = {
  running: { text: 'Stepping', tone: 'info' },
  passed: { text: 'Passed', tone: 'good' },
  failed: { text: 'Failed', tone: 'bad' },
  stopped: { text: 'Stopped', tone: 'warn' },
  unusable: { text: 'Cannot run', tone: 'bad' },
}

/** By whether the step did what was expected, which may well be to fail. */
export function toneOf({ failureCount, judged }: StepView): Tone {
  if (failureCount > 0) return 'bad'
  return judged ? 'good' : 'neutral'
}

export function answerOf({ outcome, open }: StepView): string {
  if (open) return 'under way'
  return outcome ? briefOutcome(outcome).text : 'done'
}

export function timeOf({ startNs, endNs }: StepView): string {
  return endNs > startNs ? durationText(endNs - startNs) : ''
}

function notesOf({ line, state, problem, steps }: ScriptView): LineNote[] {
  const notes = steps.flatMap((step): LineNote[] => {
    const details = failureTexts(step)
    const inner = new Set(step.failures.map((failure) => failure.line).filter((at) => at !== step.line))
    return [
      {
        line: step.line,
        tone: toneOf(step),
        text: [answerOf(step), timeOf(step)].filter(Boolean).join(' · '),
        details,
      },
      ...[...inner].map((at): LineNote => ({ line: at, tone: 'bad', text: 'failed', details })),
    ]
  })
  if (problem) notes.push({ line: problem.line, tone: 'bad', text: 'cannot run', details: [problem.message] })
  return state === 'running' ? notes : [{ line, ...STATES[state] }, ...notes]
}

export function marginNotes({ scripts }: RunView): LineNote[] {
  return scripts.flatMap(notesOf)
}

/** `3 passed, 1 failed`. */
export function tally({ scripts }: RunView): string {
  const groups = Map.groupBy(scripts, ({ state }) => STATES[state].text.toLowerCase())
  return [...groups].map(([state, members]) => `${members.length} ${state}`).join(', ')
}
