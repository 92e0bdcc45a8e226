import { Option, type Command } from 'commander'
import { InputError } from '../../../engine/errors.ts'
import type { Distribution } from '../../../engine/replay/distribution.ts'
import type { Replay } from '../../../engine/replay/replay.ts'
import type { Trace } from '../../../engine/replay/trace.ts'
import { counted } from '../../../engine/text/wording.ts'
import { print, printTable } from '../output.ts'

interface Options {
  model?: string
  profile?: string
  json?: boolean
}

const TIMES_A_WRITE = 4096

/** As one string, the times of a long trace would take more memory than replaying it. */
function printReplayJson({ serviceMs, ...figures }: Replay): void {
  const unclosed = JSON.stringify(figures, null, 2).slice(0, -'\n}'.length)
  process.stdout.write(`${unclosed},\n  "serviceMs": [\n    `)
  for (let from = 0; from < serviceMs.length; from += TIMES_A_WRITE) {
    const times = serviceMs.slice(from, from + TIMES_A_WRITE)
    process.stdout.write((from === 0 ? times : ['', ...times]).join(',\n    '))
  }
  print('\n  ]\n}')
}

function rowsOf({ meanMs, deviationMs, minMs, maxMs, percentilesMs }: Distribution): [string, number][] {
  const percentiles = Object.entries(percentilesMs).map(([rank, ms]): [string, number] => [`${rank}%`, ms])
  return [['mean', meanMs], ['deviation', deviationMs], ['least', minMs], ...percentiles, ['most', maxMs]]
}

function printReplay({ model, serviceMs, simulated, measured, meanPartsMs, demeritMs }: Replay): void {
  const figure = (ms: number): string => ms.toFixed(3).padStart(9)
  const measuredRows = measured && rowsOf(measured)
  print(`${counted(serviceMs.length, 'request')} on ${model}`)
  print()
  printTable([
    ['Response time (ms)', 'simulated', measured ? ' measured' : ''],
    ...rowsOf(simulated).map(([name, ms], row) => [name, figure(ms), measuredRows ? figure(measuredRows[row][1]) : '']),
  ])
  print()
  const parts = Object.entries({ ...meanPartsMs }).filter(([, ms]) => ms > 0)
  print(`Parts of the mean (ms): ${parts.map(([part, ms]) => `${part} ${ms.toFixed(3)}`).join(', ')}`)
  if (!measured || demeritMs === undefined) return
  const percent = (simulated.meanMs / measured.meanMs - 1) * 100
  print(`Mean against measured: ${percent >= 0 ? '+' : ''}${percent.toFixed(2)}%`)
  print(`Demerit: ${demeritMs.toFixed(3)} ms`)
}

export function register(program: Command): void {
  program
    .command('replay')
    .description('replay a block trace on a drive and print its response times')
    .argument('<trace>', 'lines of: R or W, buffer word, block, count, measured µs, pause µs')
    .addOption(new Option('--model <id>', 'a built-in model').conflicts('profile'))
    .option('--profile <file>', 'a profile file')
    .option('--json', "print JSON, with each request's time in serviceMs")
    .action(async (file: string, options: Options) => {
      const [{ builtInCatalogue, loadProfileFile }, { readTextFile }, { parseTrace }, { replay }] = await Promise.all([
        import('../../resources.ts'),
        import('../../files/text/decode-text.ts'),
        import('../../../engine/replay/trace.ts'),
        import('../../../engine/replay/replay.ts'),
      ])
      let profile
      if (options.profile !== undefined) profile = loadProfileFile(options.profile)
      else if (options.model !== undefined) profile = builtInCatalogue().get(options.model)
      else throw new InputError('replay needs a drive: give --model ID or --profile FILE')
      // In a function of its own, so that the text is let go of before the replay.
      const readTrace = (): Trace => parseTrace(readTextFile(file), file)
      const result = replay(readTrace(), profile)
      if (options.json) printReplayJson(result)
      else printReplay(result)
    })
}
