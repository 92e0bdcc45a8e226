import type { Drive } from '../../drive/drive.ts'
import type { Handlers, Task } from '../../drive/task.ts'
import { pack } from '../../scsi/fields.ts'
import type { Work } from '../../time/process.ts'
import type { Alignment } from './alignment.ts'
import { INTERFACE_STATUS } from './command-tables.ts'
import { DERROR } from './status-tables.ts'

/** Function codes of the ESDI standard, which the manual does not repeat. */
const ESDI = { seek: 0, recalibrate: 1 }
const ROM_PAGES = [6, 7]

function* interfaceControl(task: Task, { dataPath, surface }: Drive, alignment: Alignment): Work {
  const { esdiFunction, esdiParameter, status } = task.fields
  const { heads } = dataPath
  const outOfRange = esdiFunction === ESDI.seek && esdiParameter >= surface.layout.cylinders
  if (esdiFunction === ESDI.recalibrate) {
    yield* task.disconnect()
    yield* dataPath.occupy(task, 'seek', heads.recalibrateNs)
    heads.cylinder = 0
  } else if (esdiFunction === ESDI.seek && !outOfRange) {
    yield* task.disconnect()
    yield* dataPath.seekTo(task, esdiParameter, heads.head)
  }
  const derror = outOfRange ? DERROR.seekOutOfRange : alignment.derror
  const answer = pack(INTERFACE_STATUS, {
    selected: true,
    complete: true,
    ready: true,
    attention: outOfRange,
    invalidCommand: outOfRange,
    derrorValid: derror !== 0,
    derror,
  })
  yield* task.send(status ? answer : answer.subarray(0, 1))
}

/** The utilities are undocumented, so there is only the CDB to check. */
function executeData(task: Task): void {
  const { page, rst } = task.fields
  if (!ROM_PAGES.includes(page)) throw task.badField('page', `The utilities are on ROM pages 6 and 7, not ${page}.`)
  if (rst) throw task.badField('rst', 'No utility has stopped part-way, so there is none to restart.')
}

export function serviceCommands(alignment: Alignment): Handlers {
  return {
    'INTERFACE CONTROL': (task, drive) => interfaceControl(task, drive, alignment),
    'EXECUTE DATA': executeData,
  }
}
