import { readField } from '../../../engine/scsi/fields.ts'
import { serialDistance } from '../wire/command-window.ts'
import type { Connection } from '../wire/connection.ts'
import { HEADER, TASK, TASK_FUNCTION, TASK_RESPONSE } from '../wire/pdu.ts'
import type { CommandOrder } from './command-order.ts'
import { lunOf, type ScsiTasks } from './scsi-tasks.ts'

interface Parts {
  readonly connection: Connection
  readonly order: CommandOrder
  readonly tasks: ScsiTasks
}

async function abortTask({ connection, order, tasks }: Parts, header: Uint8Array): Promise<number> {
  const taskTag = readField(header, TASK.referencedTag)
  if (tasks.has(taskTag)) {
    for (const job of tasks.forget(taskTag)) await tasks.nexus.abort(job)
    return TASK_RESPONSE.complete
  }
  const refCmdSn = readField(header, TASK.refCmdSn)
  const neverCame = connection.window.holds(refCmdSn) && serialDistance(refCmdSn, readField(header, HEADER.cmdSn)) > 0
  if (!neverCame) return TASK_RESPONSE.noSuchTask
  order.passOver(refCmdSn)
  return TASK_RESPONSE.complete
}

/** Carries out a task management function, and gives one of `TASK_RESPONSE` once the drive has done its part. */
export async function manageTasks(parts: Parts, header: Uint8Array): Promise<number> {
  const { tasks } = parts
  const completed = async (action: () => Promise<void>): Promise<number> => {
    tasks.forget()
    await action()
    return TASK_RESPONSE.complete
  }
  const onUnit = (action: () => Promise<void>): Promise<number> | number =>
    lunOf(header) === 0 ? completed(action) : TASK_RESPONSE.noSuchLun

  switch (readField(header, TASK.function)) {
    case TASK_FUNCTION.abortTask:
      return abortTask(parts, header)
    case TASK_FUNCTION.abortTaskSet:
      return onUnit(() => tasks.nexus.abortAll())
    case TASK_FUNCTION.clearTaskSet:
      return onUnit(() => tasks.nexus.clearQueue())
    case TASK_FUNCTION.logicalUnitReset:
      return onUnit(() => tasks.nexus.reset())
    case TASK_FUNCTION.targetWarmReset:
    case TASK_FUNCTION.targetColdReset:
      return completed(() => tasks.nexus.reset())
    case TASK_FUNCTION.taskReassign:
      return TASK_RESPONSE.reassignmentNotSupported
    default:
      return TASK_RESPONSE.notSupported
  }
}
