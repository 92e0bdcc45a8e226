import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export const LOOPBACK = '127.0.0.1'

export type Admission = { refusal: string } | { refusal?: undefined; path: string; query: URLSearchParams }

function isToken(offered: string, token: string): boolean {
  const [a, b] = [Buffer.from(offered), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * Decides on a request. Host stops a site whose name has been pointed at this machine, Origin stops another site's
 * page, and the token stops other users and programs. The token is the first segment of every path; a cookie would
 * be sent to every other port of the machine as well.
 */
export function admit({ headers, url = '', socket }: IncomingMessage, token: string): Admission {
  const { host = '', origin } = headers
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort ?? 0}`).host)
  if (!hosts.includes(host)) return { refusal: `Disk Lab answers only as ${hosts[0]}.` }
  if (origin !== undefined && origin !== `http://${host}`) return { refusal: 'Disk Lab answers only its own page.' }
  const [, offered = '', path = '', query = ''] = /^\/([^/?]*)([^?]*)(.*)$/.exec(url) ?? []
  if (!isToken(offered, token))
    return { refusal: 'The token is missing or wrong. Use the whole address that Disk Lab printed.' }
  return { path, query: new URLSearchParams(query) }
}
