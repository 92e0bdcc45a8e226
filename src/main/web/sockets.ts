import type { WebSocket } from 'ws'
import { EVENTS, frame, unframe } from '../../shared/web-protocol.ts'
import type { Workbench } from '../workbench/workbench.ts'

/** A page that has stopped reading is dropped past this much. It fetches everything again when it reconnects. */
const BACKLOG_BYTES = 128 * 2 ** 20
const GOING_AWAY = 1001
const PROTOCOL_ERROR = 1002
const CLOSING_MS = 1000

/** Carries one page's calls, and the events, until it leaves. */
export function serveSocket(socket: WebSocket, workbench: Workbench): void {
  const send = (number: number, message: Uint8Array): void => {
    if (socket.bufferedAmount > BACKLOG_BYTES) socket.terminate()
    else socket.send(frame(number, message))
  }
  socket.on(
    'close',
    workbench.onEvents((message) => send(EVENTS, message)),
  )
  // The library closes the socket itself after an error, such as a message that is too long.
  socket.on('error', () => undefined)
  socket.on('message', (data, isBinary) => {
    const request = isBinary && data instanceof Uint8Array ? unframe(data) : undefined
    if (!request) socket.close(PROTOCOL_ERROR, 'Not a call')
    else void workbench.answer(request.message).then((reply) => send(request.number, reply))
  })
}

/** The closing handshake lets the calls that are still on their way arrive. A page that does not answer is cut off. */
export function closeSocket(socket: WebSocket): Promise<void> {
  const deadline = setTimeout(() => socket.terminate(), CLOSING_MS)
  socket.close(GOING_AWAY)
  return new Promise((resolve) =>
    socket.once('close', () => {
      clearTimeout(deadline)
      resolve()
    }),
  )
}
