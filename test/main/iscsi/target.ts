import { expect, onTestFinished } from 'vitest'
import { buildCdb } from '../../../src/engine/scsi/build-cdb.ts'
import { Portal, type PortalOptions } from '../../../src/main/iscsi/portal.ts'
import { builtInCatalogue } from '../../../src/main/resources.ts'
import { Pacer } from '../../../src/main/workbench/pacer.ts'
import type { CommandEntry } from '../../../src/shared/api/history.ts'
import { entriesOf, openWorkspace, scratchPath } from '../store/scratch.ts'
import { Host, keyText } from './host.ts'

export const INITIATOR = 'iqn.2026-01.localhost.test:host'
export const TEST_UNIT_READY = buildCdb('TEST UNIT READY')
export const read10 = (lba: number, blocks = 1, flags = {}) => buildCdb('READ(10)', { lba, blocks, ...flags })
export const write10 = (lba: number, blocks = 1, flags = {}) => buildCdb('WRITE(10)', { lba, blocks, ...flags })
export const nameIn = (url: string) => url.split('/')[3]

/** Bytes in which no two blocks are alike. */
export function pattern(blocks: number, seed = 1) {
  const bytes = Buffer.alloc(blocks * 512)
  for (let at = 0; at < bytes.length; at += 4) bytes.writeUInt32BE((at + seed * 0x1000001) >>> 0, at)
  return bytes
}

export async function connectTo(url: string) {
  const host = await Host.connect(url)
  onTestFinished(() => void host.socket.destroy())
  return host
}

/** Logs in with one PDU and takes any unit attention. */
export async function logIn(url: string, keys: Record<string, string | number> = {}, cmdSn = 1) {
  const host = await connectTo(url)
  host.cmdSn = cmdSn
  const answer = await host.loginStep(keyText({ InitiatorName: INITIATOR, TargetName: nameIn(url), ...keys }))
  expect(answer.status).toBe(0)
  host.digests = answer.keys.HeaderDigest === 'CRC32C'
  while ((await host.command(TEST_UNIT_READY)).code?.startsWith('06'));
  return host
}

/** An unpaced drive at ID 0, shared on a free port. */
export async function shareDrive(model = 'generic', options: PortalOptions & { raw?: boolean; variant?: string } = {}) {
  const workspace = openWorkspace(scratchPath(), { create: true })
  const stored = workspace.attach({ profile: builtInCatalogue().get(model), variant: options.variant, id: 0 })
  workspace.edit('Started', undefined, () => workspace.bench.spinUp())
  const pacer = new Pacer(workspace.bench.clock, 'unpaced')
  const portal = await Portal.open({ port: 0, chap: options.chap })
  const gateway = { workspace, pacer, raw: options.raw ?? false, besideWorkbench: true }
  const url = portal.url(portal.share(gateway, stored))
  const notices: string[] = []
  portal.onNotice = (text) => notices.push(text)
  onTestFinished(() => {
    portal.close()
    pacer.stop()
  })
  let seen = 0
  /** The commands that History has gained since the last call. */
  const history = () => {
    const entries = entriesOf(workspace)
    const fresh = entries.slice(seen).filter((entry): entry is CommandEntry => entry.kind === 'command')
    seen = entries.length
    return fresh
  }
  return { workspace, stored, drive: stored.drive, pacer, portal, gateway, url, notices, history }
}
