import { z } from 'zod'
import { formatBytes, parseBytes } from '../text/byte-text.ts'
import type { Drive } from './drive.ts'

const MICROCODE = 'microcode'
const microcodeSchema = z.object({ length: z.int(), checksum: z.int() })

/** No vendor documents its microcode format, so a download is recorded and not run. */
export type Microcode = z.infer<typeof microcodeSchema>

/** The buffers that WRITE BUFFER and READ BUFFER reach, and the microcode downloaded through them. */
export class DataBuffer {
  private readonly drive: Drive
  private buffers = new Map<number, Uint8Array>()
  private unsavedMicrocode: Microcode | undefined

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'buffer',
      z.object({ buffers: z.array(z.tuple([z.int(), z.string()])).max(16), microcode: microcodeSchema.optional() }),
      () => ({
        buffers: [...this.buffers].map(([id, bytes]): [number, string] => [id, formatBytes(bytes)]),
        microcode: this.unsavedMicrocode,
      }),
      ({ buffers, microcode }) => {
        for (const [id, text] of buffers) this.bytes(id).set(parseBytes(text).subarray(0, drive.profile.buffer.bytes))
        this.unsavedMicrocode = microcode
      },
    )
  }

  get microcode(): Microcode | undefined {
    return this.unsavedMicrocode ?? microcodeSchema.safeParse(this.drive.medium.load(MICROCODE)).data
  }

  /** The buffer itself, to read or to write in. */
  bytes(id = 0): Uint8Array {
    let buffer = this.buffers.get(id)
    if (!buffer) this.buffers.set(id, (buffer = new Uint8Array(this.drive.profile.buffer.bytes)))
    return buffer
  }

  download(image: Uint8Array, save: boolean): void {
    const microcode = { length: image.length, checksum: image.reduce((sum, byte) => (sum + byte) % 0x1_0000, 0) }
    this.unsavedMicrocode = save ? undefined : microcode
    if (save) this.drive.medium.save(MICROCODE, () => microcode)
  }

  clear(): void {
    this.buffers = new Map()
    this.unsavedMicrocode = undefined
  }
}
