import type { Pace } from '../../shared/api/bench.ts'
import type { Choice } from '../kit/types.ts'

export const PACE_CHOICES: readonly (Choice<Pace> & { title: string })[] = [
  { value: 'paused', label: 'Pause', title: 'Pause the clock' },
  { value: 'real', label: '1×', title: 'Run in real time' },
  { value: 'fast', label: '10×', title: 'Run ten times as fast' },
  { value: 'unpaced', label: 'Max', title: 'Run unpaced, as fast as possible' },
]
