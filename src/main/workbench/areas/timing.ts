import { writesOf } from '../../../engine/workload/plans.ts'
import type { timingCalls } from '../../../shared/api/timing.ts'
import { Timeline } from '../../store/history/timeline.ts'
import type { Handlers } from '../handlers.ts'
import { plannerOf, runWorkload } from '../workloads.ts'

export const timingHandlers: Handlers<typeof timingCalls> = {
  async preview({ drive, workload }, context) {
    const { planFor } = await plannerOf(workload, context)
    const plan = planFor(context.workspace.roster.get(drive).drive)
    return { commands: plan.count, writes: writesOf(plan) }
  },
  run: ({ drive, workload, ...host }, context) => runWorkload(context, drive, workload, host),
  window: ({ session, ...stretch }, { store }) => new Timeline(store, session).window(stretch),
  latest: ({ session, kinds }, { store }) => new Timeline(store, session).latest(kinds),
}
