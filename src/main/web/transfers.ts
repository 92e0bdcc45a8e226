import { createWriteStream } from 'node:fs'
import { open, statfs } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { dirname } from 'node:path'
import { finished, pipeline } from 'node:stream/promises'
import { InputError } from '../../engine/errors.ts'
import type { FileHandle } from '../../shared/files.ts'
import { fileError } from '../files/text/file-error.ts'
import type { FileTickets } from '../workbench/file-tickets.ts'

export const MAX_UPLOAD_BYTES = 256 * 2 ** 30
const BUFFER_BYTES = 2 ** 20

/** Streams a request's body to a temporary file. One that breaks off leaves nothing. */
export async function receiveUpload(files: FileTickets, name: string, request: IncomingMessage): Promise<FileHandle> {
  const length = Number(request.headers['content-length'])
  if (!(length <= MAX_UPLOAD_BYTES)) {
    throw new InputError(`an upload must state its length, which may be at most ${MAX_UPLOAD_BYTES / 2 ** 30} GiB`, {
      file: name,
    })
  }
  const { path, ...handle } = files.reserve(name, 'read')
  try {
    const { bavail, bsize } = await statfs(dirname(path))
    if (length > bavail * bsize)
      throw new InputError("there is no room for it on the data folder's disk", { file: name })
    // A pipeline would destroy the request when the disk fails, and the page would never learn why.
    const file = request.pipe(createWriteStream(path, { flags: 'wx', highWaterMark: BUFFER_BYTES }))
    request.on('error', (error) => file.destroy(error))
    if (request.errored) file.destroy(request.errored)
    await finished(file)
    return handle
  } catch (error) {
    files.release(handle.ticket)
    throw fileError(error, name, 'write')
  }
}

/** Streams a destination that a call has written, once. */
export async function sendDownload(files: FileTickets, ticket: string, response: ServerResponse): Promise<void> {
  const { path, name, temporary } = files.get(ticket, 'write')
  const file = temporary ? await open(path).catch(() => undefined) : undefined
  if (!file) throw new InputError('nothing has been written to it', { file: name })
  try {
    const encoded = Array.from(Buffer.from(name), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-length': (await file.stat()).size,
      'content-disposition': `attachment; filename*=UTF-8''${encoded}`,
    })
    await pipeline(file.createReadStream({ highWaterMark: BUFFER_BYTES, autoClose: false }), response)
  } finally {
    await file.close()
    files.release(ticket)
  }
}
