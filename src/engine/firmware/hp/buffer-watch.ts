import { z } from 'zod'
import { readBuffer, writeBuffer } from '../../drive/commands/buffer.ts'
import type { Drive } from '../../drive/drive.ts'
import { refusal } from '../../drive/refusal.ts'
import type { Task } from '../../drive/task.ts'
import { BUFFER_MODE } from '../../scsi/buffer.ts'
import type { Work } from '../../time/process.ts'

/** READ BUFFER vouches for the data only if it is the very next command after WRITE BUFFER. */
export class BufferWatch {
  private readonly drive: Drive
  /** The commands begun since WRITE BUFFER, or null if there has been none since power-on. */
  private commandsSince: number | null = null

  constructor(drive: Drive) {
    this.drive = drive
    drive.keep(
      'bufferWatch',
      z.int().min(0).nullable(),
      () => this.commandsSince,
      (saved) => (this.commandsSince = saved),
    )
  }

  poweredOff(): void {
    this.commandsSince = null
  }

  commandStarting(): void {
    if (this.commandsSince !== null) this.commandsSince++
  }

  *write(task: Task): Work {
    yield* writeBuffer(task, this.drive)
    if (task.fields.mode === BUFFER_MODE.combined) this.commandsSince = 0
  }

  *read(task: Task): Work {
    yield* readBuffer(task, this.drive)
    if (this.commandsSince === null || this.commandsSince === 1) return
    throw refusal('miscompare', 'Another command has run since WRITE BUFFER, so the data may have changed.')
  }
}
