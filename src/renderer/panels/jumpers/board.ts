import type { DriveView } from '../../../engine/drive/drive-view.ts'
import type { JumperSpec } from '../../../engine/profile/board-schema.ts'
import type { Profile } from '../../../engine/profile/schema.ts'

export interface Jumper extends JumperSpec {
  name: string
  fitted: boolean
  /** It has been moved, and the drive has not read it since. */
  waiting: boolean
}

export interface Header {
  name: string
  /** Undefined is a pair of pins with no use. */
  positions: (Jumper | undefined)[]
}

export const SAMPLING: Record<JumperSpec['sampled'], string> = {
  'power-on': 'At power-on',
  reset: 'At reset',
  live: 'At once',
  never: 'Never',
}

/** The headers of the drive's board, with each jumper as it stands. */
export function headersOf(profile: Profile, view: DriveView): Header[] {
  const jumper = (name: string | null): Jumper | undefined => {
    const state = view.jumpers.find((each) => each.name === name)
    if (!state) return undefined
    const spec = profile.jumpers[state.name]
    const waiting = view.stage !== 'off' && spec.sampled !== 'never' && state.fitted !== state.seen
    return { ...spec, name: state.name, fitted: state.fitted, waiting }
  }
  const [board] = Object.values(profile.variants)
  return board.headers.map(({ name, positions }) => ({ name, positions: positions.map(jumper) }))
}
