import type { Areas } from '../../../shared/api/index.ts'
import type { Handlers } from '../handlers.ts'
import { benchHandlers } from './bench.ts'
import { commandHandlers } from './command.ts'
import { defectHandlers } from './defects.ts'
import { historyHandlers } from './history.ts'
import { jobHandlers } from './jobs.ts'
import { mediaHandlers } from './media.ts'
import { modeHandlers } from './modes.ts'
import { shareHandlers } from './share.ts'
import { sessionHandlers } from './sessions.ts'
import { workspaceHandlers } from './workspace.ts'

export const handlers: { readonly [Area in keyof Areas]: Handlers<Areas[Area]> } = {
  bench: benchHandlers,
  command: commandHandlers,
  defects: defectHandlers,
  history: historyHandlers,
  jobs: jobHandlers,
  media: mediaHandlers,
  modes: modeHandlers,
  share: shareHandlers,
  sessions: sessionHandlers,
  workspace: workspaceHandlers,
}
