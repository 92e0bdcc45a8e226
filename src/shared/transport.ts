import type { FileFilter, FileHandle } from './files.ts'

/** What a native menu asks the page to do. */
export type MenuCommand =
  'new-workspace' | 'open-workspace' | 'save-copy' | 'load-profile' | 'export-session' | 'command-palette'

/** A DOM `File`, named here without the DOM's types. */
export interface DroppedFile {
  readonly name: string
  readonly size: number
}

export type Progress = (done: number, total: number) => void

/**
 * How a page reaches main. Preload exposes one as `window.disklab`; a browser makes one with `connectWeb`.
 * Both move the messages of `wire.ts`, so a call behaves the same over either. Pages use it through `Client`.
 */
export interface Transport {
  readonly kind: 'electron' | 'web'
  /** An encoded `Request` out, an encoded `Reply` back. Rejects only when the connection is lost. */
  request(message: Uint8Array): Promise<Uint8Array>
  /** Each message is an encoded list of events. Like the other listeners, it returns how to stop listening. */
  onEvents(listener: (message: Uint8Array) => void): () => void
  /** Events were missed while it was lost, so fetch everything again when it is back. */
  onConnection(listener: (connected: boolean) => void): () => void
  onMenu(listener: (command: MenuCommand) => void): () => void

  /** A native dialog, or the browser's and then an upload. Undefined if the user cancels. */
  chooseFile(filter: FileFilter, onProgress?: Progress): Promise<FileHandle | undefined>
  /** The same for a file dropped on the window. */
  acceptFile(file: DroppedFile, onProgress?: Progress): Promise<FileHandle>
  /** Somewhere for a call to write to. Undefined if the user cancels. */
  chooseDestination(name: string, filter: FileFilter): Promise<FileHandle | undefined>
  /** Hands over a destination that a call has written: a browser downloads it, and on the desktop it is in place. */
  deliver(file: FileHandle): Promise<void>
  /** Stops uploads that are under way; their promises reject. */
  cancelUploads(): void
}
