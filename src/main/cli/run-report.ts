import { toHex } from '../../engine/bytes.ts'
import { statusWord } from '../../engine/script/expectation-schema.ts'
import { failureLines, type ScriptResult, stepJson, type StepResult } from '../../engine/script/results.ts'
import { formatBytes } from '../../engine/text/byte-text.ts'
import { formatDuration } from '../../engine/text/durations.ts'
import { counted } from '../../engine/text/wording.ts'
import { print, warn } from './output.ts'

const DATA_SHOWN = 64

function stepLines({ line, label, startNs, endNs, command }: StepResult): string[] {
  const heading = `line ${line}: ${label}`
  const time = `${formatDuration(endNs - startNs)} from ${formatDuration(startNs)}`
  if (!command) return [`${heading} (${time})`]
  const { status, ending, data, sense, messagesIn, reason } = command.result
  const more = data.length > DATA_SHOWN ? ' …' : ''
  const details = [
    data.length > 0 && `data     ${formatBytes(data.subarray(0, DATA_SHOWN))}${more} (${counted(data.length, 'byte')})`,
    sense && `sense    ${toHex(sense, ' ')}`,
    messagesIn.length > 1 && `messages ${toHex(messagesIn, ' ')}`,
    reason && `reason   ${reason.text} (${[reason.condition, reason.section].filter(Boolean).join(', section ')})`,
  ]
  const outcome = status === null ? `none, ${ending}` : statusWord(status)
  return [`${heading}: ${outcome} (${time})`, ...details.flatMap((detail) => (detail ? `  ${detail}` : []))]
}

/** A line for each script as it ends, and below it what failed. */
export class TextReport {
  private readonly verbose: boolean
  private readonly counts = { passed: 0, failed: 0, 'could not be run': 0 }

  constructor(verbose: boolean) {
    this.verbose = verbose
  }

  add(result: ScriptResult): void {
    const { name, passed, error, steps } = result
    this.counts[passed ? 'passed' : error === undefined ? 'failed' : 'could not be run']++
    print(`${passed ? 'ok   ' : error === undefined ? 'FAIL ' : 'ERROR'} ${name}`)
    if (error !== undefined) warn(error)
    for (const line of [...(this.verbose ? steps.flatMap(stepLines) : []), ...failureLines(result)])
      print(`      ${line}`)
  }

  end(): void {
    const told = Object.entries(this.counts).filter(([outcome, count]) => count > 0 || outcome === 'passed')
    print(`\n${told.map(([outcome, count]) => `${count} ${outcome}`).join(', ')}`)
  }
}

/** One JSON document, written a step to a line, because a run's data may not fit in one string. */
export class JsonReport {
  private scripts = 0

  add({ name, passed, error, steps }: ScriptResult): void {
    if (error !== undefined) warn(error)
    const heading = JSON.stringify({ name, passed, error }).slice(0, -1)
    process.stdout.write(`${this.scripts++ === 0 ? '{"scripts":[' : ','}\n${heading},"steps":[`)
    steps.forEach((step, index) =>
      process.stdout.write(`${index === 0 ? '' : ','}\n  ${JSON.stringify(stepJson(step))}`),
    )
    process.stdout.write('\n]}')
  }

  end(): void {
    process.stdout.write(`${this.scripts === 0 ? '{"scripts":[' : ''}\n]}\n`)
  }
}
