import { join } from 'node:path'
import { assert } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { senseFacts } from '../../../src/engine/scsi/decode/index.ts'
import { scratchFolder } from '../store/scratch.ts'
import { openWorkbench } from './harness.ts'

export const FAMILIES = ['quantum-xp32151s', 'hp-c3007', 'fujitsu-m2622s', 'maxtor-xt-3280', 'generic']

/** One ready drive with no unit attention, and short ways to what the Defects and Media panels do with it. */
export async function openDrive(model: string) {
  const { client, workbench, drives } = await openWorkbench(model)
  const [drive] = drives
  const folder = scratchFolder()

  async function send(bytes: { cdb: Uint8Array; out?: Uint8Array }) {
    const { result } = await client.call('command.send', { request: { target: 0, ...bytes } })
    return { ...result, key: result.sense && senseFacts(result.sense)?.keyName }
  }
  await send({ cdb: buildCdb('TEST UNIT READY') })

  return {
    client,
    drive,
    send,
    read: (lba: number) => send({ cdb: buildCdb('READ(6)', { lba, blocks: 1 }) }),
    write: (lba: number, out: Uint8Array) => send({ cdb: buildCdb('WRITE(6)', { lba, blocks: 1 }), out }),
    view: async () => {
      const view = await client.call('defects.view', { drive })
      assert(view)
      return view
    },
    titles: async () => (await client.call('history.page', { offset: 0, limit: 100 })).rows.map(({ title }) => title),
    file: (name: string, access: 'read' | 'write') => {
      const path = join(folder, name)
      return { path, file: workbench.files.grant(path, access).ticket }
    },
  }
}
