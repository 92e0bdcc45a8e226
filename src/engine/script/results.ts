import { toHex } from '../bytes.ts'
import type { CommandRequest, CommandResult } from '../bus/request.ts'

/** An expectation that did not hold. */
export interface Failure {
  /** Of its step, which may be one inside a repeat. */
  readonly line: number
  /** The expectation's key, such as `asc` or `dataAt 16`. */
  readonly key: string
  readonly expected: string
  readonly actual: string
  /** Inside repeats: the pass of each, from 1, outermost first. */
  readonly passes?: readonly number[]
  /** Why the drive answered as it did, if it said. */
  readonly reason?: string
}

/** One step of the script. A repeat is one step, with the failures of all its passes. */
export interface StepResult {
  readonly line: number
  /** The step in a few words. */
  readonly label: string
  startNs: number
  endNs: number
  /** Of a command, once it has ended. A background command's stands in its `await` too. */
  command?: { readonly request: CommandRequest; readonly result: CommandResult }
  /** A command whose DATA OUT could not be made, or the `await` of one. */
  unsent?: boolean
  /** The first ones; `failureCount` has them all. */
  readonly failures: Failure[]
  failureCount: number
}

export interface ScriptResult {
  readonly name: string
  readonly file: string | undefined
  readonly line: number | undefined
  readonly passed: boolean
  /** Why the script could not be run. It then has no steps. */
  readonly error?: string
  /** It was stopped before its end, and so has not passed. */
  readonly stopped?: boolean
  readonly steps: readonly StepResult[]
}

export function failureText({ key, expected, actual, passes }: Failure): string {
  return `${passes ? `pass ${passes.join('.')}: ` : ''}${key}: expected ${expected}, got ${actual}`
}

export function failureTexts({ failures, failureCount }: StepResult): string[] {
  const untold = failureCount - failures.length
  return [...failures.map(failureText), ...(untold > 0 ? [`and ${untold} more`] : [])]
}

/** Each failure of a script with its place, and below it the drive's reason. */
export function failureLines({ file, steps }: ScriptResult): string[] {
  return steps.flatMap((step) =>
    failureTexts(step).flatMap((text, index) => {
      const { line = step.line, reason } = step.failures.at(index) ?? {}
      const isLastOfCommand = step.failures.at(index + 1)?.reason !== reason
      const why = reason !== undefined && isLastOfCommand ? [`  The drive's reason: ${reason}`] : []
      return [`${file === undefined ? 'line ' : `${file}:`}${line}: ${text}`, ...why]
    }),
  )
}

/** A step as `disklab run --json` prints it. */
export function stepJson(step: StepResult): object {
  const { startNs, endNs, command } = step
  const common = { startNs, endNs, failures: failureTexts(step) }
  if (step.unsent) return { status: null, data: '', sense: null, messagesIn: '', ...common }
  if (!command) return common
  const { status, data, sense, messagesIn } = command.result
  return { status, data: toHex(data), sense: sense && toHex(sense), messagesIn: toHex(messagesIn), ...common }
}
