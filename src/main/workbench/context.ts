import { InputError, messageOf } from '../../engine/errors.ts'
import type { WorkspaceView } from '../../shared/api/workspace.ts'
import { StorageError } from '../store/file/storage-error.ts'
import type { Store } from '../store/store.ts'
import { Workspace } from '../store/workspace.ts'
import { FileTickets } from './file-tickets.ts'
import { Frames } from './frames.ts'
import { Jobs } from './jobs.ts'
import { launch } from './launch.ts'
import { LiveBench } from './live-bench.ts'
import { type UserData, workspaceName } from './user-data.ts'

/** What the handlers of calls work with. Take `live`, `workspace` and `store` afresh for each call. */
export class Context {
  readonly userData: UserData
  readonly files: FileTickets
  readonly frames = new Frames()
  readonly jobs: Jobs = new Jobs(() => this.frames.post('jobs', () => this.jobs.list()))
  readonly openingListeners = new Set<() => void>()
  live: LiveBench
  private opening = 1
  private notice: string | undefined

  constructor(userData: UserData, path: string | undefined) {
    this.userData = userData
    this.files = new FileTickets(userData.transfers)
    const { workspace, notice } = launch(userData, path)
    this.live = this.enliven(workspace)
    this.notice = notice
    this.frames.onError = (error) => {
      if (this.store.failure) this.recover(this.live, this.store.failure)
      else console.error(error)
    }
  }

  get workspace(): Workspace {
    return this.live.workspace
  }

  get store(): Store {
    return this.live.workspace.store
  }

  view(): WorkspaceView {
    const { path } = this.store
    return { name: workspaceName(path), path, opening: this.opening, notice: this.notice }
  }

  /** Closes the open workspace in favour of one that has already proved usable. */
  async switchTo(workspace: Workspace): Promise<WorkspaceView> {
    const next = this.enliven(workspace)
    await this.jobs.cancelAll()
    let notice: string | undefined
    try {
      this.live.close()
    } catch (error) {
      notice = `The last changes to the previous workspace were not stored. ${messageOf(error)}`
    }
    this.userData.noteOpened(workspace.store.path, { usual: true })
    this.announce(next, notice)
    return this.view()
  }

  /** After a failure the bench is ahead of the file. It is given up, and made again from the file's last commit. */
  recover(failed: LiveBench, error: unknown): void {
    if (failed !== this.live || !failed.workspace.store.isOpen) return
    if (!(error instanceof InputError)) console.error(error)
    const cause =
      error instanceof StorageError ? error : new Error(`Disk Lab met an error of its own: ${messageOf(error)}`)
    failed.abandon(cause)
    void this.jobs.cancelAll()
    try {
      const reopened = this.enliven(Workspace.open(failed.workspace.store.path))
      this.announce(reopened, `${cause.message}. The workspace is back at its last stored state.`)
    } catch (again) {
      this.announce(failed, `${messageOf(again)}. Open a workspace to go on.`)
    }
  }

  private enliven(workspace: Workspace): LiveBench {
    try {
      const live: LiveBench = new LiveBench(workspace, this.frames, (error) => this.recover(live, error))
      return live
    } catch (error) {
      workspace.store.close()
      throw error
    }
  }

  private announce(live: LiveBench, notice: string | undefined): void {
    this.live = live
    this.notice = notice
    this.opening++
    this.frames.post('workspace', () => this.view())
    this.frames.post('jobs', () => this.jobs.list())
    live.changed()
    for (const listener of this.openingListeners) listener()
  }
}
