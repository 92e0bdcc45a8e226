import type { Exchange } from '../bus/exchange.ts'
import type { Finished } from './expectations.ts'

/** A command's result, which later steps can refer to before it has ended, or even begun. */
export class Outcome {
  exchange: Exchange | undefined
  /** Stays undefined for a command that was never sent. */
  finished: Finished | undefined
  private waiting: (() => void)[] | undefined = []

  /** Calls `action` once every one of `outcomes` is settled. */
  static whenSettled(outcomes: readonly Outcome[], action: () => void): void {
    const open = outcomes.find((outcome) => outcome.waiting)
    if (open) open.waiting?.push(() => Outcome.whenSettled(outcomes, action))
    else action()
  }

  settle(finished?: Finished): void {
    const { waiting = [] } = this
    this.finished = finished
    this.waiting = undefined
    for (const action of waiting) action()
  }
}

/** The commands by their `as`. A name that is given again stands for the latest. */
export class Names {
  private readonly given = new Map<string, Outcome>()
  /** Those that a `before` or `sameAs` has asked for ahead of their step. */
  private readonly expected = new Map<string, Outcome>()

  has(name: string): boolean {
    return this.given.has(name)
  }

  get(name: string): Outcome {
    const known = this.given.get(name) ?? this.expected.get(name)
    if (known) return known
    const outcome = new Outcome()
    this.expected.set(name, outcome)
    return outcome
  }

  give(name: string): Outcome {
    const outcome = this.expected.get(name) ?? new Outcome()
    this.expected.delete(name)
    this.given.set(name, outcome)
    return outcome
  }

  forget(name: string): void {
    this.given.delete(name)
  }

  /** At the script's end: the steps that are still expected will never come. */
  close(): void {
    for (const outcome of this.expected.values()) outcome.settle()
    this.expected.clear()
  }
}
