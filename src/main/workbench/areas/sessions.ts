import type { sessionCalls } from '../../../shared/api/sessions.ts'
import { WRITERS } from '../../files/sessions/formats.ts'
import { importSession } from '../../files/sessions/json-import.ts'
import { SessionSource } from '../../files/sessions/source.ts'
import { writeOutputFile } from '../../files/text/output-file.ts'
import type { Handlers } from '../handlers.ts'

/** The formats that read each entry more than once. */
const PASSES: Partial<Record<keyof typeof WRITERS, number>> = { html: 2, script: 3, junit: 3, vcd: 2, 'vcd-scsimon': 2 }

export const sessionHandlers: Handlers<typeof sessionCalls> = {
  async export({ session, entries, format, file }, { workspace, store, jobs, files }) {
    const { path, name } = files.get(file, 'write')
    const source = new SessionSource(workspace, session, entries)
    const reads = Math.max(source.count, 1) * (PASSES[format] ?? 1)
    await jobs.run({ title: `Exporting ${name}`, kind: 'session-export' }, (job) => {
      async function* pieces(): AsyncGenerator<string | Uint8Array> {
        for (const piece of WRITERS[format](source)) {
          yield piece
          await job.pause(Math.min(source.reads / reads, 1))
        }
      }
      return writeOutputFile(path, pieces(), { inputs: [store.path], signal: job.signal })
    })
  },

  open({ file }, { live, store, files }) {
    const { path, name } = files.get(file, 'read')
    const session = importSession(store, path, name)
    files.release(file)
    return live.sessionView(store.sessions.get(session))
  },
}
