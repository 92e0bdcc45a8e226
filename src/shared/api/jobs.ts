import { key, takes } from '../call.ts'

/** Work that a dialog waits for. */
export type JobKind = 'comparison' | 'profile-import' | 'reclaim' | 'session-export' | 'trace'

/** Long work under way. The call that began it is answered when it ends, or fails as `cancelled`. */
export interface JobView {
  id: number
  title: string
  kind?: JobKind
  /** From 0 to 1; absent while it is not known. */
  progress?: number
}

export const jobCalls = {
  list: takes({}).gives<JobView[]>(),
  cancel: takes({ job: key }).gives(),
}

export interface JobEvents {
  jobs: JobView[]
}
