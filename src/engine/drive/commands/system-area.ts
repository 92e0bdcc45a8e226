import type { Work } from '../../time/process.ts'
import type { Drive } from '../drive.ts'
import type { Task } from '../task.ts'

/** The time to write saved values: out to the reserved tracks at the edge, and one turn there. */
export function* writeSystemArea(task: Task, { dataPath }: Drive): Work {
  const { heads } = dataPath
  yield* task.disconnect()
  yield* dataPath.claimHeads(task)
  const seekNs = heads.travelNs(0, 0, true)
  yield* dataPath.occupy(task, 'seek', seekNs)
  heads.cylinder = heads.head = 0
  yield* dataPath.occupy(task, 'rotation', heads.revolutionNs)
}
