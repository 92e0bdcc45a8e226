import { z } from 'zod'
import type { ModePageView } from '../../engine/drive/drive-view.ts'
import { key, takes } from '../call.ts'

export const modeCalls = {
  /** Read from the drive's state, with no command sent. `initiator` is the ID, plus 16 on port B. */
  pages: takes({ drive: key, initiator: z.int().min(0).max(31).default(7) }).gives<ModePageView[]>(),
}
