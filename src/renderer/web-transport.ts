import type { FileFilter, FileHandle } from '../shared/files.ts'
import { MESSAGE_LIMIT } from '../shared/protocol.ts'
import type { DroppedFile, Progress, Transport } from '../shared/transport.ts'
import { EVENTS, frame, unframe, WEB_PATHS } from '../shared/web-protocol.ts'

const RETRY_MS = 1000
const LOST = 'The connection to Disk Lab is lost.'

interface Asked {
  resolve(reply: Uint8Array): void
  reject(error: Error): void
}

function address(path: string, query: Record<string, string> = {}): URL {
  const url = new URL(path, location.href)
  url.search = new URLSearchParams(query).toString()
  return url
}

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function pickFile({ extensions }: FileFilter): Promise<File | undefined> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = extensions.map((extension) => `.${extension}`).join(',')
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0]))
    input.addEventListener('cancel', () => resolve(undefined))
    input.click()
  })
}

/** The page's way to `disklab serve`: calls over a WebSocket that reconnects by itself, and files over HTTP. */
class WebTransport implements Transport {
  readonly kind = 'web'
  private readonly eventListeners = new Set<(message: Uint8Array) => void>()
  private readonly connectionListeners = new Set<(connected: boolean) => void>()
  private readonly asked = new Map<number, Asked>()
  private readonly uploads = new Set<XMLHttpRequest>()
  private opened = this.connect()
  private lastNumber = EVENTS
  private lost = false

  async request(message: Uint8Array): Promise<Uint8Array> {
    const framed = frame(++this.lastNumber, message)
    const number = this.lastNumber
    if (framed.length > MESSAGE_LIMIT) throw new Error(`A call may have at most ${MESSAGE_LIMIT} bytes.`)
    const socket = await this.opened
    if (socket.readyState !== WebSocket.OPEN) throw new Error(LOST)
    return new Promise((resolve, reject) => {
      this.asked.set(number, { resolve, reject })
      socket.send(framed)
    })
  }

  onEvents(listener: (message: Uint8Array) => void): () => void {
    return listen(this.eventListeners, listener)
  }

  onConnection(listener: (connected: boolean) => void): () => void {
    return listen(this.connectionListeners, listener)
  }

  onMenu(): () => void {
    return () => undefined
  }

  async chooseFile(filter: FileFilter, onProgress?: Progress): Promise<FileHandle | undefined> {
    const file = await pickFile(filter)
    return file && this.acceptFile(file, onProgress)
  }

  acceptFile(file: DroppedFile, onProgress?: Progress): Promise<FileHandle> {
    return this.post(address(WEB_PATHS.upload, { name: file.name }), file as File, onProgress)
  }

  chooseDestination(name: string): Promise<FileHandle> {
    return this.post(address(WEB_PATHS.destination, { name }), null)
  }

  deliver({ ticket, name }: FileHandle): Promise<void> {
    const link = document.createElement('a')
    link.href = address(WEB_PATHS.download, { ticket }).href
    link.download = name
    link.click()
    return Promise.resolve()
  }

  cancelUploads(): void {
    for (const upload of this.uploads) upload.abort()
  }

  /** Unlike `fetch`, this reports progress. The browser streams the file from disk. */
  private post(url: URL, body: File | null, onProgress?: Progress): Promise<FileHandle> {
    const request = new XMLHttpRequest()
    this.uploads.add(request)
    return new Promise((resolve, reject) => {
      request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded, total)
      request.onload = () => {
        if (request.status === 200) resolve(JSON.parse(request.responseText) as FileHandle)
        else reject(new Error(request.responseText))
      }
      request.onerror = () => reject(new Error(body ? `${body.name} could not be uploaded.` : LOST))
      request.onabort = () => reject(new DOMException('The upload was cancelled.', 'AbortError'))
      request.onloadend = () => this.uploads.delete(request)
      request.open('POST', url)
      request.send(body)
    })
  }

  /** Resolves when the attempt is over, whether or not the socket is open. */
  private connect(): Promise<WebSocket> {
    const url = address(WEB_PATHS.socket)
    url.protocol = 'ws:'
    const socket = new WebSocket(url)
    socket.binaryType = 'arraybuffer'
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => this.receive(new Uint8Array(data))
    return new Promise((resolve) => {
      socket.onopen = () => {
        resolve(socket)
        this.setLost(false)
      }
      socket.onclose = () => {
        resolve(socket)
        for (const asked of this.asked.values()) asked.reject(new Error(LOST))
        this.asked.clear()
        this.setLost(true)
        setTimeout(() => {
          this.opened = this.connect()
        }, RETRY_MS)
      }
    })
  }

  private receive(framed: Uint8Array): void {
    const received = unframe(framed)
    if (!received) return
    const { number, message } = received
    if (number === EVENTS) for (const listener of this.eventListeners) listener(message)
    this.asked.get(number)?.resolve(message)
    this.asked.delete(number)
  }

  private setLost(lost: boolean): void {
    if (lost === this.lost) return
    this.lost = lost
    for (const listener of this.connectionListeners) listener(!lost)
  }
}

export function connectWeb(): Transport {
  return new WebTransport()
}
