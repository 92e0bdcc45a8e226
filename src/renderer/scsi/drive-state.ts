import type { DriveView, Stage } from '../../engine/drive/drive-view.ts'
import { SECOND } from '../../engine/time/units.ts'
import type { Tone } from '../kit/types.ts'

const STAGES: Record<Stage, string> = {
  off: 'Off',
  'self-test': 'Self-test',
  stopped: 'Stopped',
  'start-delayed': 'Start delayed',
  'spinning-up': 'Spinning up',
  initialising: 'Initialising',
  ready: 'Ready',
}

/** What a drive is doing, in a few words, with the countdown to ready. */
export function driveState(view: DriveView, nowNs: number): { text: string; tone: Tone } {
  if (view.stage === 'off') return { text: STAGES.off, tone: 'neutral' }
  if (view.formatProgress !== undefined)
    return { text: `Formatting ${Math.floor(view.formatProgress * 100)}%`, tone: 'info' }
  if (view.selfTestFailed) return { text: 'Self-test failed', tone: 'bad' }
  if (view.stage === 'ready') return { text: STAGES.ready, tone: 'good' }
  const left = view.readyAtNs === undefined ? '' : `, ${(Math.max(view.readyAtNs - nowNs, 0) / SECOND).toFixed(1)} s`
  return { text: STAGES[view.stage] + left, tone: 'warn' }
}
