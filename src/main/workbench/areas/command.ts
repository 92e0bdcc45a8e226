import type { CommandRequest } from '../../../engine/bus/request.ts'
import { InputError } from '../../../engine/errors.ts'
import type { commandCalls } from '../../../shared/api/command.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import type { Handlers } from '../handlers.ts'
import type { LiveBench } from '../live-bench.ts'

/** Sends a command at the bench's pace, and gives its entry in History. */
export async function sendRecorded(live: LiveBench, request: CommandRequest): Promise<CommandEntry> {
  const { workspace } = live
  workspace.mark(request, { source: 'workbench' })
  const key = workspace.entryOf(await live.send(request))
  const entry = key === undefined ? undefined : workspace.store.history.entry(key)
  if (entry?.kind !== 'command') throw new Error('The command was not recorded.')
  return entry
}

export const commandHandlers: Handlers<typeof commandCalls> = {
  send: ({ request }, { live }) => sendRecorded(live, request),

  async sendToAll({ request }, { live }) {
    const views = live.workspace.drives.map(({ drive }) => drive.view())
    const targets = new Set(views.map(({ id, idPortB }) => (request.port === 'B' ? idPortB : id)))
    const entries: CommandEntry[] = []
    for (const target of targets)
      if (target !== undefined) entries.push(await sendRecorded(live, { ...request, target }))
    if (entries.length === 0) throw new InputError('There is no drive on this bus to send to.')
    return entries
  },

  favourites: (_args, { store }) => store.favourites.list(),

  addFavourite({ name, request }, { store }) {
    store.favourites.add(name, request)
    return store.favourites.list()
  },

  removeFavourite({ favourite }, { store }) {
    store.favourites.remove(favourite)
    return store.favourites.list()
  },
}
