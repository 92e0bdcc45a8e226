import { benchCalls, type BenchEvents } from './bench.ts'
import { commandCalls } from './command.ts'
import { defectCalls } from './defects.ts'
import { historyCalls, type HistoryEvents } from './history.ts'
import { jobCalls, type JobEvents } from './jobs.ts'
import { mediaCalls } from './media.ts'
import { modeCalls } from './modes.ts'
import { scriptCalls } from './scripts.ts'
import { textCalls } from './texts.ts'
import { profileCalls } from './profiles.ts'
import { shareCalls, type ShareEvents } from './share.ts'
import { sessionCalls } from './sessions.ts'
import { timingCalls } from './timing.ts'
import { workspaceCalls, type WorkspaceEvents } from './workspace.ts'

/** Every area of the API. `src/main/workbench/areas/index.ts` must have handlers for each. */
export const areas = {
  bench: benchCalls,
  command: commandCalls,
  defects: defectCalls,
  history: historyCalls,
  jobs: jobCalls,
  media: mediaCalls,
  modes: modeCalls,
  scripts: scriptCalls,
  texts: textCalls,
  profiles: profileCalls,
  share: shareCalls,
  sessions: sessionCalls,
  timing: timingCalls,
  workspace: workspaceCalls,
}

export type Areas = typeof areas

/** Payloads by event name. An event tells the latest state: of several in one frame, only the last is sent. */
export type Events = BenchEvents & HistoryEvents & JobEvents & ShareEvents & WorkspaceEvents
