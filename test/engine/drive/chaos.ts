import type { CommandRequest, HostBehaviour } from '../../../src/engine/bus/request.ts'
import type { Drive } from '../../../src/engine/drive/drive.ts'
import { isNumeric, writeField } from '../../../src/engine/scsi/fields.ts'
import { Random } from '../../../src/engine/time/random.ts'

/** More runs, for a long search: `CHAOS_SEEDS=200 npm test -- chaos`. */
export const SEEDS = Array.from({ length: Number(process.env.CHAOS_SEEDS ?? 2) }, (_, index) => index + 1)

const MESSAGES = [
  [0x05], [0x06], [0x07], [0x08], [0x09], [0x0c], [0x0d], [0x0e], [0x11], [0x12], [0x13], [0x14], [0x80], [0xc1], [0xe0],
  [0x01], [0x01, 0x03, 0x01, 0x19, 0x08], [0x01, 0x02, 0x03, 0x01], [0x20], [0x23, 0x01],
] // prettier-ignore

/** A seeded source of what a confused or faulty host might do. */
export class Chaos extends Random {
  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)]
  }

  chance(odds: number) {
    return this.next() < odds
  }

  /** Mostly zeros and small numbers, which get further into a parser than noise does. */
  bytes(length: number) {
    return Uint8Array.from({ length }, () => (this.chance(0.7) ? 0 : this.below(this.pick([9, 256]))))
  }

  messages() {
    const tag = this.chance(0.4) ? [0x20 + this.below(3), this.below(16)] : []
    const more = this.chance(0.1) ? [...this.pick(MESSAGES), ...this.bytes(this.below(2))] : []
    return Uint8Array.from(this.chance(0.03) ? more : [this.pick([0xc0, 0xc0, 0xc0, 0x80]), ...tag, ...more])
  }

  host(): HostBehaviour | undefined {
    if (this.chance(0.8)) return undefined
    const phase = this.pick(['command', 'data-in', 'data-out', 'status', 'message-in'] as const)
    const times = 1 + this.below(5)
    return this.pick<HostBehaviour>([
      {
        attention: [
          { phase, afterBytes: this.pick([1, 2, 600]), messages: Uint8Array.from(this.pick(MESSAGES)), times },
        ],
      },
      { reject: [this.pick([0x00, 0x01, 0x02, 0x03, 0x04, 0x07, 0x0a, 0x20, 0x80])] },
      { badParity: { phase: this.pick([phase, 'message-out', 'selection']), byte: this.pick([0, 1, 600]), times } },
      { ignoreReselections: times },
      { anonymous: true },
    ])
  }

  /** Usually one of the drive's own commands, with a few of its fields set. */
  cdb({ dialect }: Drive) {
    if (this.chance(0.1)) return Uint8Array.of(this.below(256), ...this.bytes(this.below(12)))
    const { layout, opcode } = this.pick(dialect.commands.all)
    const cdb = new Uint8Array(layout.length)
    for (const field of layout.fields.filter(isNumeric)) {
      if (this.chance(field.key === 'lun' ? 0.97 : field.bits === 1 ? 0.8 : 0.3)) continue
      const most = field.key === 'lba' ? 2 ** field.bits : 600
      writeField(cdb, field, this.pick([1, 4, 8, 12, 16, 28, this.below(64), this.below(most)]))
    }
    cdb[0] = opcode
    return cdb
  }

  /** A real mode page or a list header with noise in it, or noise alone. */
  parameters(drive: Drive) {
    const page = this.pick(drive.modeViews(7))
    const changed = page.current.map((byte, index) =>
      index < 2 ? byte & 0x7f : byte ^ (this.bytes(1)[0] & page.changeable[index]),
    )
    const length = this.pick([4, 8, 16])
    return this.pick([
      Uint8Array.of(0, 0, 0, 0, ...changed),
      Uint8Array.of(0, this.pick([0, 0x80, 0xc0]), 0, length, ...this.bytes(length)),
      Uint8Array.of(0x40, 0, 0, 10, this.below(7), this.below(7), ...this.bytes(8)),
      this.bytes(40),
    ])
  }

  request(drive: Drive): CommandRequest {
    const cdb = this.cdb(drive)
    const out = this.parameters(drive)
    const list = drive.dialect.commands.byOpcode
      .get(cdb[0])
      ?.layout.fields.find(({ key }) => key === 'parameterListLength')
    if (list && this.chance(0.8)) writeField(cdb, list, out.length)
    const initiator = this.pick([7, 7, 6, 5].filter((id) => id !== drive.id))
    const parityError = this.chance(0.03) ? this.pick(['message-out', 'command', 'data-out'] as const) : undefined
    return { target: drive.id, initiator, cdb, out, parityError, messages: this.messages(), host: this.host() }
  }
}
