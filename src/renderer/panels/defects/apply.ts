import { STATUS } from '../../../engine/scsi/status.ts'
import type { Changes, Plan } from '../../../shared/api/defects.ts'
import type { CommandEntry } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import { useBench } from '../../stores/bench.ts'
import { sendAsHost } from './host.ts'

/** The changes that a plan carries out. */
export function covered({ add, remove }: Changes, { left }: Plan): Changes {
  const [leftAdd, leftRemove] = [new Set(left.add), new Set(left.remove)]
  return { add: add.filter((_, at) => !leftAdd.has(at)), remove: remove.filter((_, at) => !leftRemove.has(at)) }
}

/** Stops at the first command that does not end in GOOD, and gives that. */
export async function sendAll(drive: number, { commands }: Plan): Promise<CommandEntry | undefined> {
  for (const command of commands) {
    const entry = await sendAsHost(drive, command)
    if (entry.result.status !== STATUS.good) return entry
  }
  return undefined
}

/** Runs the clock flat out for as long as `work` takes. */
export async function unpaced<Result>(work: () => Promise<Result>): Promise<Result> {
  const { pace } = useBench().view
  await client.call('bench.pace', { pace: 'unpaced' })
  try {
    return await work()
  } finally {
    await client.call('bench.pace', { pace })
  }
}
