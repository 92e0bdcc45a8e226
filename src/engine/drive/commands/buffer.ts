import { concat } from '../../bytes.ts'
import { BUFFER_DESCRIPTOR, BUFFER_MODE, READ_BUFFER_HEADER, WRITE_BUFFER_HEADER } from '../../scsi/buffer.ts'
import { pack } from '../../scsi/fields.ts'
import { either } from '../../text/wording.ts'
import type { Work } from '../../time/process.ts'
import { notReady } from '../checks.ts'
import type { Drive } from '../drive.ts'
import { initiatorName } from '../initiators.ts'
import { refusal } from '../refusal.ts'
import type { Handlers, Task } from '../task.ts'
import { writeSystemArea } from './system-area.ts'

function requireMode(task: Task, modes: readonly number[]): number {
  const { mode } = task.fields
  if (modes.includes(mode)) return mode
  throw task.badField('mode', `${task.command.title} has mode ${either(modes.map(String))} on this drive, not ${mode}.`)
}

/** The buffer that the CDB names, from its offset on. */
function addressed(task: Task, { profile, buffer }: Drive): Uint8Array {
  const { mode, bufferId, bufferOffset } = task.fields
  const { count, bytes, offsetBoundary } = profile.buffer
  const badOffset = (why: string): unknown => task.badField('bufferOffset', why)
  if (bufferId >= count) throw task.badField('bufferId', `This drive has no buffer ${bufferId}.`)
  if (mode === BUFFER_MODE.combined && bufferOffset !== 0) throw badOffset('The buffer offset must be zero in mode 0.')
  if (bufferOffset >= bytes) throw badOffset(`Offset ${bufferOffset} is outside the buffer of ${bytes} bytes.`)
  if (bufferOffset % 2 ** offsetBoundary !== 0)
    throw badOffset(`The offset must be a multiple of ${2 ** offsetBoundary}.`)
  return buffer.bytes(bufferId).subarray(bufferOffset)
}

function* downloadMicrocode(task: Task, drive: Drive, save: boolean): Work {
  const length = task.fields.parameterListLength
  const { microcodeBytes, microcodeOnDisk, bytes } = drive.profile.buffer
  if (microcodeBytes === undefined ? length > bytes : length !== microcodeBytes) {
    const allowed = microcodeBytes === undefined ? `at most ${bytes}` : `exactly ${microcodeBytes}`
    throw task.badField('parameterListLength', `Microcode for this drive is ${allowed} bytes, not ${length}.`)
  }
  const toDisk = save && microcodeOnDisk
  const unreachable = toDisk ? notReady(drive) : undefined
  if (unreachable) throw unreachable
  if (length === 0) return
  drive.buffer.download(yield* task.receive(length), save)
  if (toDisk) yield* writeSystemArea(task, drive)
  const why = `Microcode was downloaded by ${initiatorName(task.initiator)}.`
  drive.initiators.alertOthers(task.initiator, refusal('microcode-changed', why))
}

export function* writeBuffer(task: Task, drive: Drive): Work {
  const mode = requireMode(task, drive.profile.buffer.writeModes)
  if (mode >= BUFFER_MODE.download) return yield* downloadMicrocode(task, drive, mode === BUFFER_MODE.downloadAndSave)
  const room = addressed(task, drive)
  const header = mode === BUFFER_MODE.data ? 0 : WRITE_BUFFER_HEADER.length
  const length = task.fields.parameterListLength
  if (length > header + room.length) {
    throw task.badField(
      'parameterListLength',
      `${length} bytes were announced, and there is room for ${header + room.length}.`,
    )
  }
  room.set((yield* task.receive(length)).subarray(header))
}

export function* readBuffer(task: Task, drive: Drive): Work {
  const { readModes, count, bytes, offsetBoundary } = drive.profile.buffer
  const mode = requireMode(task, readModes)
  if (mode === BUFFER_MODE.descriptor) {
    const exists = task.fields.bufferId < count
    return yield* task.reply(pack(BUFFER_DESCRIPTOR, exists ? { offsetBoundary, bufferCapacity: bytes } : {}))
  }
  const data = addressed(task, drive)
  const header = pack(READ_BUFFER_HEADER, { bufferCapacity: data.length })
  yield* task.reply(mode === BUFFER_MODE.data ? data : concat([header, data]))
}

export const bufferCommands: Handlers = { 'WRITE BUFFER': writeBuffer, 'READ BUFFER': readBuffer }
