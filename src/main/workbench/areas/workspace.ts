import { renameSync } from 'node:fs'
import { InputError } from '../../../engine/errors.ts'
import type { workspaceCalls } from '../../../shared/api/workspace.ts'
import { createDatabase, requireUnused } from '../../store/file/open-database.ts'
import { copyTo, measure, reclaim } from '../../store/space.ts'
import { Workspace } from '../../store/workspace.ts'
import type { Handlers } from '../handlers.ts'
import { openNew } from '../launch.ts'
import { workspaceName } from '../user-data.ts'

export const workspaceHandlers: Handlers<typeof workspaceCalls> = {
  view: (_args, context) => context.view(),

  create({ name, file, stocked }, context) {
    const chosen = file === undefined ? undefined : context.files.get(file, 'write')
    const path =
      chosen?.temporary === false ? chosen.path : context.userData.freePath(chosen ? workspaceName(chosen.name) : name)
    requireUnused(path)
    createDatabase(path)
    return context.switchTo(openNew(path, stocked))
  },

  open({ file }, context) {
    const { path, name, temporary } = context.files.get(file, 'read')
    if (!temporary) return context.switchTo(Workspace.open(path))
    // Only an upload that proves usable is kept.
    Workspace.open(path).store.close()
    const kept = context.userData.freePath(workspaceName(name))
    renameSync(path, kept)
    context.files.release(file)
    return context.switchTo(Workspace.open(kept))
  },

  recent: (_args, { userData }) => userData.recent(),

  openRecent({ id }, context) {
    const recent = context.userData.recent().find((candidate) => candidate.id === id)
    if (!recent) throw new InputError('That workspace has been moved or deleted.')
    if (recent.path === context.store.path && context.store.isOpen) return context.view()
    return context.switchTo(Workspace.open(recent.path))
  },

  saveCopy({ file }, { files, jobs, live, store }) {
    const { path } = files.get(file, 'write')
    live.act((workspace) => workspace.park())
    return jobs.run('Saving a copy', (job) => copyTo(store, path, (fraction) => job.report(fraction)))
  },

  size: (_args, { store }) => measure(store),

  prune({ sessions }, { live, store }) {
    const known = new Set(store.sessions.list().map(({ key }) => key))
    const unknown = sessions.find((session) => !known.has(session))
    if (unknown !== undefined) throw new InputError(`The workspace has no test session ${unknown}.`)
    live.act((workspace) => {
      if (sessions.includes(workspace.session)) workspace.beginSession()
      for (const session of sessions) store.sessions.delete(session)
      store.collect()
    })
    return measure(store)
  },

  reclaim: (_args, { jobs, store }) =>
    jobs.run({ title: 'Reclaiming space', kind: 'reclaim' }, async (job) => {
      for (const fraction of reclaim(store)) await job.pause(fraction)
      return measure(store)
    }),

  settings: (_args, { userData }) => userData.settings(),
  remember: ({ name, value }, { userData }) => userData.remember(name, value),
}
