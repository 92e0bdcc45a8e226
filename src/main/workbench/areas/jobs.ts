import type { jobCalls } from '../../../shared/api/jobs.ts'
import type { Handlers } from '../handlers.ts'

export const jobHandlers: Handlers<typeof jobCalls> = {
  list: (_args, { jobs }) => jobs.list(),
  cancel: ({ job }, { jobs }) => jobs.cancel(job),
}
