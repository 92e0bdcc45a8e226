import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { frame } from '../../../src/shared/web-protocol.ts'
import { encode } from '../../../src/shared/wire.ts'
import { openWorkspace, scratchFolder, scratchPath } from '../store/scratch.ts'

function serve(path: string) {
  const args = [join(import.meta.dirname, '../../../src/main/cli/main.ts'), 'serve', '--workspace', path]
  const child = spawn(process.execPath, args, { env: { ...process.env, DISKLAB_HOME: scratchFolder() } })
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

it.each(['SIGINT', 'SIGTERM'] as const)(
  'disklab serve closes its workspace on %s, with a page connected',
  async (signal) => {
    const path = scratchPath()
    const child = serve(path)
    let url = ''
    for await (url of createInterface(child.stdout)) if (url.startsWith('http')) break
    const socket = new WebSocket(`${url}socket`)
    await once(socket, 'open')
    socket.send(frame(1, encode({ name: 'bench.reset', args: {} })))
    await once(socket, 'message')
    child.kill(signal)
    expect(await once(child, 'exit')).toEqual([0, null])
    expect(readdirSync(dirname(path))).toEqual(['test.disklab'])
    const { drives, rows } = openWorkspace(path)
    expect([drives.length, rows]).toEqual([4, 1])
  },
)

it('disklab serve exits with 2 for a file that is no workspace', async () => {
  const path = scratchPath()
  writeFileSync(path, 'Notes')
  const child = serve(path)
  const outcome = await Promise.all([once(child, 'exit'), once(createInterface(child.stderr), 'line')])
  expect(outcome).toEqual([[2, null], [`${path}: this is not a Disk Lab workspace`]])
})
