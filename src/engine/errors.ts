/** The user gave something unusable. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError'
  readonly file: string | undefined
  readonly line: number | undefined

  constructor(cause: string, place: { file?: string; line?: number } = {}) {
    const { file, line } = place
    const where = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`
    super(where === undefined ? cause : `${where}: ${cause}`)
    this.file = file
    this.line = line
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
