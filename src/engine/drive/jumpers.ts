import { z } from 'zod'
import { InputError } from '../errors.ts'
import type { JumperRole, JumperSpec } from '../profile/board-schema.ts'
import { quote, suggestion } from '../text/wording.ts'
import type { Drive } from './drive.ts'

export type JumperSettings = Readonly<Record<string, boolean>>

/** The shunts on the board, and what the drive made of them when it last looked. */
export class Jumpers {
  private readonly specs: Readonly<Record<string, JumperSpec>>
  private readonly board: string
  private placed: Record<string, boolean>
  private read: Record<string, boolean>

  constructor(drive: Drive) {
    this.specs = drive.profile.jumpers
    this.board = `the ${drive.variant} board of ${drive.profile.id}`
    this.placed = Object.fromEntries(Object.entries(this.specs).map(([name, { factory }]) => [name, factory]))
    this.read = { ...this.placed }
    drive.keep(
      'jumpers',
      z.record(z.string(), z.boolean()),
      () => this.read,
      (saved) => (this.read = { ...this.read, ...saved }),
    )
  }

  /** As they stand on the board. */
  get fitted(): JumperSettings {
    return this.placed
  }

  /** As the drive last read it; false for a jumper that this board does not have. */
  seen(name: string): boolean {
    return this.read[name] ?? false
  }

  /** Undefined if the board has no jumper for the role. */
  role(role: JumperRole): boolean | undefined {
    const names = this.withRole(role)
    return names.length > 0 ? names.some((name) => this.seen(name)) : undefined
  }

  id(role: 'id' | 'id-port-b'): number {
    return this.withRole(role).reduce((id, name) => id + (this.seen(name) ? (this.specs[name].weight ?? 0) : 0), 0)
  }

  /** The ID jumpers that give this ID. */
  forId(id: number): JumperSettings {
    const weights = this.withRole('id').map((name) => ({ name, weight: this.specs[name].weight ?? 0 }))
    const highest = weights.reduce((sum, { weight }) => sum + weight, 0)
    if (!Number.isInteger(id) || id < 0 || id > highest) {
      throw new InputError(`The jumpers of ${this.board} give SCSI IDs 0 to ${highest}, not ${id}`)
    }
    return Object.fromEntries(weights.map(({ name, weight }) => [name, (id & weight) !== 0]))
  }

  move(changes: JumperSettings): void {
    const unknown = Object.keys(changes).find((name) => !Object.hasOwn(this.specs, name))
    if (unknown !== undefined) {
      throw new InputError(
        `There is no jumper ${quote(unknown)} on ${this.board}${suggestion(unknown, Object.keys(this.specs))}`,
      )
    }
    this.placed = { ...this.placed, ...changes }
    this.sample('live')
  }

  sample(moment: 'power-on' | 'reset' | 'live'): void {
    const due = (sampled: JumperSpec['sampled']): boolean =>
      moment === 'power-on' || sampled === moment || sampled === 'live' || sampled === 'never'
    const fresh = Object.entries(this.placed).filter(([name]) => due(this.specs[name].sampled))
    this.read = { ...this.read, ...Object.fromEntries(fresh) }
  }

  private withRole(role: JumperRole): string[] {
    return Object.keys(this.specs).filter((name) => this.specs[name].role === role)
  }
}
