import type { historyCalls } from '../../../shared/api/history.ts'
import { HEAD_BYTES } from '../../store/history/history.ts'
import type { Handlers } from '../handlers.ts'

export const historyHandlers: Handlers<typeof historyCalls> = {
  sessions: (_args, { live, store }) => store.sessions.list().map((session) => live.sessionView(session)),

  beginSession({ name }, { live }) {
    live.act((workspace) => workspace.beginSession(name))
    return live.currentSession()
  },

  renameSession({ session, name }, { live, store, frames }) {
    store.sessions.rename(session, name)
    frames.post('history', () => live.currentSession())
  },

  async page({ session, filter, offset, limit }, { workspace, store }) {
    const { key } = store.sessions.get(session ?? workspace.session)
    const { keys, ...place } = await store.search.page(key, filter, offset, limit)
    return { ...place, rows: store.history.rows(keys) }
  },

  entry: ({ entry }, { store }) => store.history.entry(entry),
  entries: ({ entries }, { store }) => [...store.history.each(entries, HEAD_BYTES)],
  annotate: ({ entry, note }, { store }) => store.history.annotate(entry, note),
}
