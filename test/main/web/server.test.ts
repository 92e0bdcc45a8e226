import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { type IncomingMessage, request, type RequestOptions } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { listen, serveWorkbench } from '../../../src/main/web/server.ts'
import type { FileHandle } from '../../../src/shared/files.ts'
import { EVENTS, frame, unframe } from '../../../src/shared/web-protocol.ts'
import { decode, encode } from '../../../src/shared/wire.ts'
import { eventually } from '../../eventually.ts'
import { scratchFolder } from '../store/scratch.ts'
import { openWorkbench } from '../workbench/harness.ts'

async function served() {
  const { workbench, dataFolder } = await openWorkbench()
  const folder = scratchFolder()
  const pages = join(folder, 'pages')
  mkdirSync(pages)
  writeFileSync(join(pages, 'index.html'), 'The page')
  writeFileSync(join(folder, 'outside.js'), 'Not an asset')
  const server = serveWorkbench(await listen(), workbench, pages)
  onTestFinished(() => server.close())
  const { port, pathname: root, origin } = new URL(server.url)
  /** `fetch` would tidy the path and refuse to set Host. */
  const ask = async (path: string, options: RequestOptions = {}) => {
    const sent = request({ host: '127.0.0.1', port, path, ...options }).end()
    const [response] = (await once(sent, 'response')) as [IncomingMessage]
    return { status: response.statusCode, headers: response.headers, body: await text(response) }
  }
  const connect = (path = `${root}socket`, headers = {}) => new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers })
  return { server, workbench, dataFolder, folder, url: server.url, port, root, origin, ask, connect }
}

describe('the browser server', () => {
  it('serves the page on loopback, under a token of its own and a strict policy', async () => {
    const { url, root, ask, origin } = await served()
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/)
    expect((await served()).root).not.toBe(root)
    const { body, headers } = await ask(root, { headers: { origin } })
    expect(body).toBe('The page')
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
    expect((await ask(root.slice(0, -1))).headers.location).toBe(root)
  })

  it('refuses a missing or wrong token, and a foreign Host or Origin, for pages, files and sockets', async () => {
    const { root, port, ask, connect } = await served()
    const cases: [string, Record<string, string>][] = [
      ['/', {}],
      [`/${'0'.repeat(48)}/`, {}],
      [`${root.slice(0, -2)}/`, {}],
      [root, { host: `other.invalid:${port}` }],
      [root, { host: `other.invalid:${port}`, origin: `http://other.invalid:${port}` }],
      [root, { origin: 'http://other.invalid' }],
      [root, { origin: 'http://127.0.0.1:1' }],
      [root, { origin: 'null' }],
    ]
    for (const [base, headers] of cases) {
      const page = await ask(base, { headers })
      const upload = await ask(`${base}upload?name=a`, { headers, method: 'POST' })
      expect([page.status, upload.status], JSON.stringify([base, headers])).toEqual([403, 403])
      await expect(once(connect(`${base}socket`, headers), 'open')).rejects.toThrow(/403/)
    }
  })

  it('serves nothing outside its assets', async () => {
    const { root, folder, ask } = await served()
    const paths = [
      '../outside.js',
      '%2e%2e/outside.js',
      '..%2foutside.js',
      '..\\outside.js',
      join(folder, 'outside.js'),
      'index.html%00.js',
      '%',
    ]
    for (const path of paths) expect((await ask(root + path)).status, path).toBe(404)
    expect((await ask(`${root}index.html`, { method: 'PUT' })).status).toBe(405)
  })

  it('answers calls by number, sends events, and drops a socket that talks nonsense', async () => {
    const socket = (await served()).connect()
    const received = new Map<number | undefined, unknown>()
    const events: unknown[] = []
    socket.on('message', (data: Buffer) => {
      const [number, message] = [unframe(data)?.number, decode(data.subarray(4))]
      if (number === EVENTS) events.push(...(message as unknown[]))
      else received.set(number, message)
    })
    await once(socket, 'open')
    socket.send(frame(5, encode({ name: 'bench.reset', args: {} })))
    socket.send(frame(6, Uint8Array.of(1)))
    // Events from before the reset may come first.
    const grown = { name: 'history', payload: expect.objectContaining({ rows: 1 }) as unknown }
    await eventually(() => expect([received.size, events]).toEqual([2, expect.arrayContaining([grown])]))
    expect([received.get(5), received.get(6)]).toMatchObject([{}, { failure: { kind: 'input' } }])
    socket.send('Hello')
    expect((await once(socket, 'close'))[0]).toBe(1002)
  })

  it('takes the calls that are on their way when it closes, and does not wait for a silent page', async () => {
    const { server, workbench, connect } = await served()
    const [socket, silent] = [connect(), connect()]
    await Promise.all([once(socket, 'open'), once(silent, 'open')])
    onTestFinished(() => silent.terminate())
    silent.pause()
    socket.send(frame(1, encode({ name: 'workspace.remember', args: { name: 'theme', value: 'dark' } })))
    await server.close()
    expect(await workbench.call('workspace.settings')).toEqual({ theme: 'dark' })
  })

  it('downloads a copy of the workspace once, and opens it again from an upload', async () => {
    const { url, workbench } = await served()
    const post = async (path: string, body?: Blob) =>
      (await (await fetch(url + path, { method: 'POST', body })).json()) as FileHandle
    const { ticket } = await post('destination?name=caf%C3%A9.disklab')
    await workbench.call('workspace.saveCopy', { file: ticket })
    const download = await fetch(`${url}download?ticket=${ticket}`)
    expect(decodeURIComponent(download.headers.get('content-disposition') ?? '')).toBe(
      "attachment; filename*=UTF-8''café.disklab",
    )
    const upload = await post('upload?name=..%2Fback.disklab', await download.blob())
    expect((await workbench.call('workspace.open', { file: upload.ticket })).name).toBe('_back')
    expect((await fetch(`${url}download?ticket=${ticket}`)).status).toBe(400)
  })

  it('does not hand out a file that was chosen on this machine', async () => {
    const { url, workbench, folder } = await served()
    const { ticket } = workbench.files.grant(join(folder, 'outside.js'), 'write')
    expect((await fetch(`${url}download?ticket=${ticket}`)).status).toBe(400)
    expect(readFileSync(join(folder, 'outside.js'), 'utf8')).toBe('Not an asset')
  })

  it('leaves nothing of an upload that breaks off, and refuses one past the limit', async () => {
    const { url, root, ask, dataFolder } = await served()
    const transfers = () => readdirSync(join(dataFolder, 'transfers'))
    const upload = request(`${url}upload?name=big.img`, { method: 'POST', headers: { 'content-length': 1e6 } })
    upload.on('error', () => undefined).write('The start')
    await eventually(() => expect(transfers()).toHaveLength(1))
    upload.destroy()
    await eventually(() => expect(transfers()).toEqual([]))
    const refused = await ask(`${root}upload?name=big.img`, { method: 'POST', headers: { 'content-length': 2 ** 40 } })
    expect(refused.body).toMatch(/at most 256 GiB/)
  })

  it('names a port that is in use', async () => {
    const { port } = await served()
    await expect(listen(Number(port))).rejects.toThrow(`Port ${port} is in use`)
  })
})
