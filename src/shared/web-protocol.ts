/** Paths of the browser server, relative to the page. */
export const WEB_PATHS = { socket: 'socket', upload: 'upload', destination: 'destination', download: 'download' }

/** A socket message is a number and then an encoded value. A reply has its request's number, and events have this. */
export const EVENTS = 0
const NUMBER_BYTES = 4

export function frame(number: number, message: Uint8Array): Uint8Array<ArrayBuffer> {
  const framed = new Uint8Array(NUMBER_BYTES + message.length)
  new DataView(framed.buffer).setUint32(0, number)
  framed.set(message, NUMBER_BYTES)
  return framed
}

export function unframe(framed: Uint8Array): { number: number; message: Uint8Array } | undefined {
  if (framed.length < NUMBER_BYTES) return undefined
  return { number: new DataView(framed.buffer, framed.byteOffset).getUint32(0), message: framed.subarray(NUMBER_BYTES) }
}
