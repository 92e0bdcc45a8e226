import type { Areas } from '../../../shared/api/index.ts'
import type { Handlers } from '../handlers.ts'
import { benchHandlers } from './bench.ts'
import { commandHandlers } from './command.ts'
import { historyHandlers } from './history.ts'
import { jobHandlers } from './jobs.ts'
import { modeHandlers } from './modes.ts'
import { workspaceHandlers } from './workspace.ts'

export const handlers: { readonly [Area in keyof Areas]: Handlers<Areas[Area]> } = {
  bench: benchHandlers,
  command: commandHandlers,
  history: historyHandlers,
  jobs: jobHandlers,
  modes: modeHandlers,
  workspace: workspaceHandlers,
}
