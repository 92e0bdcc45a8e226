import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { InputError, messageOf } from '../../engine/errors.ts'
import { contentPolicy } from '../../shared/content-policy.ts'
import { MESSAGE_LIMIT } from '../../shared/protocol.ts'
import { WEB_PATHS } from '../../shared/web-protocol.ts'
import type { Workbench } from '../workbench/workbench.ts'
import { admit, LOOPBACK } from './admission.ts'
import { PAGES_FOLDER, readAsset } from './assets.ts'
import { closeSocket, serveSocket } from './sockets.ts'
import { receiveUpload, sendDownload } from './transfers.ts'

export const MAX_PAGES = 32

const HEADERS = new Map([
  ['cache-control', 'no-store'],
  ['cross-origin-opener-policy', 'same-origin'],
  ['cross-origin-resource-policy', 'same-origin'],
  ['referrer-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
])

const LISTEN_CAUSES: Readonly<Record<string, string | undefined>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs privileges',
}

export interface WebServer {
  /** With the token. */
  readonly url: string
  close(): Promise<void>
}

interface Site {
  readonly workbench: Workbench
  readonly token: string
  readonly pages: string
}

function reply(response: ServerResponse, status: number, text: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { 'content-type': type }).end(text)
}

async function respond(
  { workbench, token, pages }: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const admitted = admit(request, token)
  response.setHeaders(HEADERS)
  response.setHeader(
    'content-security-policy',
    contentPolicy(admitted.refusal ? '' : `ws://${request.headers.host ?? ''}`),
  )
  if (admitted.refusal !== undefined) {
    reply(response, 403, admitted.refusal)
    return
  }

  const { path, query } = admitted
  const name = query.get('name') ?? ''
  const route = `${request.method ?? ''} ${path.slice(1)}`
  if (route === `POST ${WEB_PATHS.upload}`) {
    reply(response, 200, JSON.stringify(await receiveUpload(workbench.files, name, request)), 'application/json')
  } else if (route === `POST ${WEB_PATHS.destination}`) {
    const file = workbench.files.reserve(name, 'write')
    reply(response, 200, JSON.stringify({ ticket: file.ticket, name: file.name }), 'application/json')
  } else if (route === `GET ${WEB_PATHS.download}`) {
    await sendDownload(workbench.files, query.get('ticket') ?? '', response)
  } else if (request.method !== 'GET' && request.method !== 'HEAD') {
    reply(response, 405, 'This method is not allowed here.')
  } else if (path === '') {
    response.writeHead(302, { location: `/${token}/` }).end()
  } else {
    const asset = await readAsset(pages, path)
    if (asset) response.writeHead(200, { 'content-type': asset.type }).end(asset.body)
    else
      reply(
        response,
        404,
        path === '/' ? 'The page has not been built. Run `npm run build`.' : 'There is no such file.',
      )
  }
}

function refuseUpgrade(socket: Duplex, status: string, text: string): void {
  socket.end(
    `HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`,
    () => socket.destroy(),
  )
}

/** Takes a port on loopback; 0 takes a free one. It answers nothing until it is given a workbench. */
export async function listen(port = 0): Promise<Server> {
  // An upload of gigabytes may take longer than the usual limit on a request.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 })
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = LISTEN_CAUSES[(error as NodeJS.ErrnoException).code ?? '']
    throw cause ? new InputError(`Port ${port} ${cause}. Choose another with --port.`) : error
  })
  return server
}

export function serveWorkbench(server: Server, workbench: Workbench, pages = PAGES_FOLDER): WebServer {
  const site = { workbench, pages, token: randomBytes(24).toString('hex') }
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MESSAGE_LIMIT })
  server.on('request', (request, response) => {
    respond(site, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy()
      else reply(response, error instanceof InputError ? 400 : 500, messageOf(error))
    })
  })
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    const admitted = admit(request, site.token)
    if (admitted.refusal !== undefined) refuseUpgrade(socket, '403 Forbidden', admitted.refusal)
    else if (admitted.path !== `/${WEB_PATHS.socket}`)
      refuseUpgrade(socket, '404 Not Found', 'There is no such socket.')
    else if (sockets.clients.size >= MAX_PAGES)
      refuseUpgrade(socket, '503 Service Unavailable', `At most ${MAX_PAGES} pages can be open.`)
    else sockets.handleUpgrade(request, socket, head, (page) => serveSocket(page, workbench))
  })
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${site.token}/`,
    async close() {
      const closed = once(server.close(), 'close')
      await Promise.all([...sockets.clients].map(closeSocket))
      server.closeAllConnections()
      await closed
    },
  }
}
