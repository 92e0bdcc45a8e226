import type { Areas } from '../../../shared/api/index.ts'
import type { Handlers } from '../handlers.ts'
import { benchHandlers } from './bench.ts'
import { commandHandlers } from './command.ts'
import { defectHandlers } from './defects.ts'
import { historyHandlers } from './history.ts'
import { jobHandlers } from './jobs.ts'
import { mediaHandlers } from './media.ts'
import { modeHandlers } from './modes.ts'
import { scriptHandlers } from './scripts.ts'
import { textHandlers } from './texts.ts'
import { profileHandlers } from './profiles.ts'
import { shareHandlers } from './share.ts'
import { sessionHandlers } from './sessions.ts'
import { timingHandlers } from './timing.ts'
import { workspaceHandlers } from './workspace.ts'

export const handlers: { readonly [Area in keyof Areas]: Handlers<Areas[Area]> } = {
  bench: benchHandlers,
  command: commandHandlers,
  defects: defectHandlers,
  history: historyHandlers,
  jobs: jobHandlers,
  media: mediaHandlers,
  modes: modeHandlers,
  scripts: scriptHandlers,
  texts: textHandlers,
  profiles: profileHandlers,
  share: shareHandlers,
  sessions: sessionHandlers,
  timing: timingHandlers,
  workspace: workspaceHandlers,
}
