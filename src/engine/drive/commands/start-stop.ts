import type { Work } from '../../time/process.ts'
import { fromMs } from '../../time/units.ts'
import type { Drive } from '../drive.ts'
import type { Handlers, Task } from '../task.ts'

export function* startStopUnit(task: Task, drive: Drive): Work {
  const { power, clock, dataPath, profile } = drive
  if (!drive.switches.controlsMotor) return
  let remaining = 0
  if (task.fields.start) {
    power.startMotor()
    remaining = power.settledAt - clock.now
  } else if (power.readyAt !== undefined) {
    yield* dataPath.flush(task)
    dataPath.reset()
    power.stopMotor()
    remaining = fromMs(profile.startup.spinDownMs)
  }
  if (task.fields.immed || remaining <= 0) return
  const doneAt = clock.now + remaining
  yield* task.disconnect()
  yield task.spend('overhead', Math.max(doneAt - clock.now, 0))
}

export const startStopCommands: Handlers = {
  'START STOP UNIT': startStopUnit,
  // The checks that every command passes are all that this one asks for.
  'TEST UNIT READY': () => undefined,
}
