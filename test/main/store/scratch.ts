import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { parseBytes } from '../../../src/engine/text/byte-text.ts'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { SessionSource } from '../../../src/main/files/sessions/source.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { Workspace, type WorkspaceOptions } from '../../../src/main/store/workspace.ts'
import { scratchFolder } from '../files/scratch-folder.ts'

export { scratchFolder }

export const scratchPath = () => join(scratchFolder(), 'test.disklab')

export function openWorkspace(path: string, options?: WorkspaceOptions) {
  const workspace = Workspace.open(path, options)
  onTestFinished(() => workspace.store.close())
  return workspace
}

/** A new workspace with a ready drive at ID 0. */
export function readyWorkspace(model = 'generic', path = scratchPath()) {
  const workspace = openWorkspace(path, { create: true })
  const stored = workspace.attach({ profile: builtInCatalogue().get(model), id: 0 }, 'Subject')
  workspace.edit('Started', undefined, () => workspace.bench.startReady())
  workspace.commit()
  return { workspace, stored, path }
}

/** Closes the file as a kill would: at its last commit. Gives it opened again, past the unit attention. */
export function afterKill(workspace: Workspace) {
  workspace.store.close()
  const reopened = openWorkspace(workspace.store.path)
  reopened.bench.startReady()
  return reopened
}

/** A whole test session in order. */
export function entriesOf(workspace: Workspace, session = workspace.session) {
  return [...new SessionSource(workspace, session).entries()]
}

export const blocksOf = (byte: number, blocks = 1) => new Uint8Array(blocks * 512).fill(byte)

export const writing = (lba: number, byte: number, blocks = 1) => ({
  target: 0,
  cdb: buildCdb('WRITE(10)', { lba, blocks }),
  out: blocksOf(byte, blocks),
})

export const reading = (lba: number, blocks = 1) => ({ target: 0, cdb: buildCdb('READ(10)', { lba, blocks }) })

export const TEST_UNIT_READY = { target: 0, cdb: buildCdb('TEST UNIT READY') }

/** For the generic drive. */
export const writeCacheOn = (saved = false) => ({
  target: 0,
  cdb: buildCdb('MODE SELECT(6)', { pf: 1, sp: saved, parameterListLength: 16 }),
  out: parseBytes('00*4 08 0a 04 00 ff ff 00 00 ff ff ff ff'),
})

/** The byte that fills a block, as the host reads it. */
export const byteAt = ({ bench }: Workspace, lba: number) => bench.send(reading(lba)).data[0]
