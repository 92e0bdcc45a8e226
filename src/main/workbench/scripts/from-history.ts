import { InputError } from '../../../engine/errors.ts'
import { defaultVariant } from '../../../engine/profile/variant.ts'
import { senseFacts } from '../../../engine/scsi/decode/index.ts'
import { SENSE_KEY } from '../../../engine/scsi/sense.ts'
import { bytesExpectation, requestStep } from '../../../engine/script/record.ts'
import { runScript } from '../../../engine/script/run.ts'
import type { DriveSpec, StepSpec } from '../../../engine/script/schema.ts'
import { block, flow } from '../../../engine/text/yaml-text.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import { MAX_EDITOR_BYTES } from '../../../shared/api/texts.ts'
import { scriptText } from '../../files/sessions/script.ts'
import { SessionSource } from '../../files/sessions/source.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Workspace } from '../../store/workspace.ts'
import type { Job } from '../jobs.ts'
import { readScripts } from './read-scripts.ts'

/** Of a command's data. More would not fit the editor for long. */
const MOST_DATA_BYTES = 256 * 1024

const isCommand = (entry: HistoryEntry): entry is CommandEntry => entry.kind === 'command'

/** By their keys. A drive has the ID that it was first addressed by. */
function drivesOf({ store, drives: present }: Workspace, entries: readonly HistoryEntry[]): Map<number, DriveSpec> {
  const drives = new Map<number, DriveSpec>()
  for (const { drive } of entries) {
    if (!drive || drives.has(drive.key)) continue
    const addressed = entries.filter(isCommand).find((entry) => entry.drive?.key === drive.key)?.request.target
    const id = addressed ?? present.find(({ key }) => key === drive.key)?.drive.id ?? 0
    drives.set(drive.key, { model: drive.model, variant: defaultVariant(store.profiles.get(drive.profile)), id })
  }
  return drives
}

function stepOf(entry: HistoryEntry, target: number | undefined): StepSpec | undefined {
  switch (entry.kind) {
    case 'command': {
      const length = entry.truncated?.data ?? entry.result.data.length
      return {
        ...requestStep(entry.request),
        expect: { ...bytesExpectation(entry.result), messagesIn: undefined, length },
      }
    }
    case 'power':
      return { power: entry.on ? 'on' : 'off', target }
    case 'reset':
      return { reset: 'bus', port: entry.port }
    case 'fault':
      return { inject: entry.fault, target }
    case 'edit':
      return undefined
    default:
      return { [entry.kind]: entry.changes, target }
  }
}

function stepText(remark: string, { expect, ...step }: StepSpec): string {
  const comment = `  # ${remark.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}\n`
  return comment + block(step, '    ', '  - ') + (expect ? `    expect:\n${block(expect, '      ')}` : '')
}

/** A script's drives start with the unit attention taken, so one that the rows met has to be raised again. */
function attentionSteps(entries: readonly HistoryEntry[], key: number, target: number | undefined): string[] {
  const own = entries.filter(({ drive, kind }) => drive?.key === key || kind === 'reset')
  const met = own.findIndex(
    (entry) =>
      isCommand(entry) && entry.result.sense && senseFacts(entry.result.sense)?.key === SENSE_KEY.unitAttention,
  )
  if (met < 0 || own.slice(0, met).some(({ kind }) => kind === 'power' || kind === 'reset')) return []
  return [stepText('Raises the unit attention that the drive had', { power: 'cycle', target }), '  - wait: ready\n']
}

function plainScript(workspace: Workspace, entries: readonly HistoryEntry[]): string {
  const drives = drivesOf(workspace, entries)
  const steps = [
    ...[...drives].flatMap(([key, { id }]) => attentionSteps(entries, key, id)),
    ...entries.flatMap((entry) => {
      const step = stepOf(entry, entry.drive && drives.get(entry.drive.key)?.id)
      const wait = entry.kind === 'reset' || (entry.kind === 'power' && entry.on) ? '  - wait: ready\n' : ''
      return step ? [stepText([entry.title, entry.note].filter(Boolean).join(': '), step) + wait] : []
    }),
  ]
  if (steps.length === 0) throw new InputError('These rows are changes made past the bus, which no script can repeat.')
  const driveLines = [...drives.values()].map((drive) => `\n  - ${flow(drive)}`).join('') || ' []'
  return `disklab: 1\nname: Rows from the history\ndrives:${driveLines}\nsteps:\n${steps.join('')}`
}

async function joined(pieces: Iterable<string>, job: Job): Promise<string> {
  let text = ''
  for (const piece of pieces) {
    text += piece
    if (text.length > MAX_EDITOR_BYTES) throw tooLong()
    await job.pause()
  }
  return text
}

function tooLong(): InputError {
  return new InputError(
    'The script would be over the limit of 8 MiB for an editor. Export the rows as a script instead.',
  )
}

/** A short script that is easy to edit, if the rows repeat on fresh drives; else one that brings the state they need. */
export async function scriptOfRows(
  workspace: Workspace,
  keys: number[],
  job: Job,
): Promise<{ text: string; withState: boolean }> {
  const { store } = workspace
  const source = new SessionSource(workspace, store.history.entry(keys[0]).session, keys)
  const entries: HistoryEntry[] = []
  let bytes = 0
  for (const key of keys) {
    const entry = source.entry(key, MOST_DATA_BYTES)
    if (isCommand(entry)) bytes += entry.result.data.length + (entry.request.out?.length ?? 0)
    if (bytes > 4 * MAX_EDITOR_BYTES) throw tooLong()
    entries.push(entry)
    await job.pause()
  }
  const text = await joined(
    [
      plainScript(
        workspace,
        entries.sort((a, b) => a.order - b.order),
      ),
    ],
    job,
  )
  const repeats = runScript(readScripts(store, text)[0], { catalogue: builtInCatalogue(), keepCommands: false }).passed
  if (repeats || !source.session.checkpoint) return { text, withState: false }
  return { text: await joined(scriptText(source), job), withState: true }
}
