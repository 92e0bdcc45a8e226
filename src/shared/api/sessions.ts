import { z } from 'zod'
import { key, takes } from '../call.ts'
import { ticket } from '../files.ts'
import { SESSION_FORMAT_NAMES } from '../session-formats.ts'
import type { SessionView } from './history.ts'

export const sessionCalls = {
  /** `entries` are keys of the session; left out, all of it is exported. */
  export: takes({
    session: key,
    entries: z.array(key).min(1).max(1_000_000).optional(),
    format: z.enum(SESSION_FORMAT_NAMES),
    file: ticket,
  }).gives(),
  /** Adds an exported JSON file to the workspace as an earlier test session. */
  open: takes({ file: ticket }).gives<SessionView>(),
}
