import type { modeCalls } from '../../../shared/api/modes.ts'
import type { Handlers } from '../handlers.ts'

export const modeHandlers: Handlers<typeof modeCalls> = {
  pages: ({ drive, initiator }, { workspace }) => workspace.roster.get(drive).drive.modeViews(initiator),
}
