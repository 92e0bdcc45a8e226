import type { Port } from '../../engine/bus/phases.ts'
import { InputError } from '../../engine/errors.ts'
import { counted } from '../../engine/text/wording.ts'
import type { SessionFormat } from '../../shared/session-formats.ts'
import { WRITERS } from '../files/sessions/formats.ts'
import { SessionSource } from '../files/sessions/source.ts'
import { writeOutputFile } from '../files/text/output-file.ts'
import type { Session } from '../store/history/sessions.ts'
import { Store } from '../store/store.ts'
import { Workspace } from '../store/workspace.ts'
import { cancellable } from './cancellable.ts'
import { print, printJson } from './output.ts'

export interface ExportOptions {
  format: SessionFormat
  out: string
  session?: number
  bus: Port
}

function recorded(store: Store): Session[] {
  return store.sessions.list().filter(({ rows }) => rows > 0)
}

function chosen(store: Store, file: string, wanted: number | undefined): Session {
  const sessions = recorded(store)
  const session = sessions.find(({ key }) => wanted === undefined || key === wanted)
  if (session) return session
  if (sessions.length === 0) throw new InputError('has no test session yet', { file })
  throw new InputError(`has no test session ${wanted ?? ''}; \`disklab sessions\` lists them`, { file })
}

export async function runExport(file: string, { format, out, session, bus }: ExportOptions): Promise<void> {
  const workspace = Workspace.open(file, { readOnly: true })
  try {
    const { key, name, rows } = chosen(workspace.store, file, session)
    const content = WRITERS[format](new SessionSource(workspace, key), bus)
    await cancellable(async ({ signal }) => {
      await writeOutputFile(out, content, { inputs: [file], signal })
      print(`Wrote test session ${key}, "${name}", with ${counted(rows, 'row')} to ${out}`)
    })
  } finally {
    workspace.close()
  }
}

export function listSessions(file: string, { json }: { json?: boolean }): void {
  const store = Store.open(file, { readOnly: true })
  try {
    const sessions = recorded(store).map(({ key, name, startedAt, rows }) => {
      return { id: key, name, startedAt: new Date(startedAt).toISOString(), rows }
    })
    if (json) printJson({ sessions })
    else
      for (const { id, name, startedAt, rows } of sessions)
        print(`${id}\t${startedAt}\t${counted(rows, 'row')}\t${name}`)
  } finally {
    store.close()
  }
}
