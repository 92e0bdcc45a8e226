import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { SessionView } from '../../shared/api/history.ts'
import type { JobView } from '../../shared/api/jobs.ts'
import type { WorkspaceView } from '../../shared/api/workspace.ts'
import { client } from '../client.ts'
import { toast } from '../kit/toasts.ts'

/** What the page is connected to: the open workspace, its current test session and its long work. */
export const useConnection = defineStore('connection', () => {
  const connected = ref(true)
  /** Counts reconnections and opened workspaces. Whatever was fetched before it changed is out of date. */
  const epoch = ref(0)
  const workspace = shallowRef<WorkspaceView>()
  const session = shallowRef<SessionView>()
  const jobs = shallowRef<JobView[]>([])

  function showWorkspace(view: WorkspaceView): void {
    const before = workspace.value
    workspace.value = view
    document.title = `${view.name} – Disk Lab`
    if (view.notice && view.notice !== before?.notice) toast(view.notice, { tone: 'warn' })
  }

  async function refresh(): Promise<void> {
    const [view, sessions, running] = await Promise.all([
      client.call('workspace.view'),
      client.call('history.sessions'),
      client.call('jobs.list'),
    ])
    showWorkspace(view)
    session.value = sessions.find(({ current }) => current)
    jobs.value = running
    epoch.value++
  }

  client.on('history', (view) => (session.value = view))
  client.on('jobs', (running) => (jobs.value = running))
  client.on('workspace', (view) => {
    if (view.opening === workspace.value?.opening) showWorkspace(view)
    else void refresh()
  })
  client.transport.onConnection((isUp) => {
    const regained = isUp && !connected.value
    connected.value = isUp
    if (regained) void refresh()
  })

  return { connected, epoch, workspace, session, jobs, refresh }
})
