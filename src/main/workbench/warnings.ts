import { DEFAULT_INITIATOR } from '../../engine/bus/request.ts'
import type { BenchDrive, BenchWarning } from '../../shared/api/bench.ts'

const names = new Intl.ListFormat('en-GB')

function warning(
  kind: BenchWarning['kind'],
  drives: readonly BenchDrive[],
  text: (who: string) => string,
): BenchWarning {
  return { kind, drives: drives.map(({ key }) => key), text: text(names.format(drives.map(({ name }) => name))) }
}

function idClashes(
  drives: readonly BenchDrive[],
  idOf: (drive: BenchDrive) => number | undefined,
  bus: string,
): BenchWarning[] {
  return [...new Set(drives.map(idOf))].flatMap((id) => {
    const holders = drives.filter((drive) => idOf(drive) === id)
    if (id === DEFAULT_INITIATOR) {
      return warning(
        'id-clash',
        holders,
        (who) => `ID ${id}${bus} is the host adapter's. Move the ID jumpers of ${who}.`,
      )
    }
    if (id === undefined || holders.length === 1) return []
    return warning('id-clash', holders, (who) => `${who} share ID ${id}${bus}. Give each its own with the ID jumpers.`)
  })
}

function termination(drives: readonly BenchDrive[]): BenchWarning[] {
  const warnings: BenchWarning[] = []
  const midCable = drives.slice(0, -1).filter(({ view }) => view.terminated)
  if (midCable.length > 0) {
    warnings.push(
      warning('termination', midCable, (who) => `Only the last drive on the cable should be terminated, not ${who}.`),
    )
  }
  const last = drives.at(-1)
  if (last && !last.view.terminated) {
    warnings.push(warning('termination', [last], (who) => `${who} is last on the cable and should be terminated.`))
  }
  return warnings
}

/** What is wrong with a bench whose drives are cabled in this order, with the host adapter at the near end. */
export function benchWarnings(drives: readonly BenchDrive[]): BenchWarning[] {
  return [
    ...idClashes(drives, ({ view }) => view.id, ''),
    ...idClashes(drives, ({ view }) => view.idPortB, ' on port B'),
    ...termination(drives),
  ]
}
