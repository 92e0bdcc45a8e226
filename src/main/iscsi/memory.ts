const WORTH_FREEING = 16 * 1024

/** Not cleared, for bytes that are about to be overwritten. Never a Buffer, whose `slice` would not copy. */
export function allocate(length: number): Uint8Array {
  return length < WORTH_FREEING ? new Uint8Array(length) : new Uint8Array(Buffer.allocUnsafeSlow(length).buffer)
}

/**
 * Frees a large buffer now, which leaves every view of it empty. Left to the garbage collector, a stream of them
 * brings a full collection every few dozen megabytes, and that costs more than moving the data does.
 */
export function free(bytes: Uint8Array): void {
  if (bytes.length < WORTH_FREEING) return
  const { buffer } = bytes
  if (buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length) buffer.transfer(0)
}
