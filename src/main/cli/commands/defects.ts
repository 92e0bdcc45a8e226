import { type Command, Option } from 'commander'
import { InputError } from '../../../engine/errors.ts'
import { counted, either } from '../../../engine/text/wording.ts'
import {
  DEFECT_FORMS,
  type DefectForm,
  FormNeededError,
  type Listing,
  WHOLE_TRACK,
} from '../../files/defect-lists/entry.ts'
import type { DefectTable } from '../../files/defect-lists/write-defect-list.ts'
import { print, printJson, printTable, warn } from '../output.ts'

interface Options {
  model: string
  variant?: string
  as?: DefectForm
  to?: DefectForm
  json?: boolean
  out?: string
  format?: 'csv' | 'raw'
}

async function readList(file: string, options: Options): Promise<Listing> {
  const { loadProfile } = await import('../../resources.ts')
  const { withVariant } = await import('../../../engine/profile/variant.ts')
  const { MemoryMedium } = await import('../../../engine/media/memory-medium.ts')
  const { Surface } = await import('../../../engine/media/surface.ts')
  const { readDefectFile } = await import('../../files/defect-lists/read-defect-list.ts')
  const { convertEntries } = await import('../../files/defect-lists/convert.ts')
  const surface = new Surface(withVariant(loadProfile(options.model), options.variant), new MemoryMedium())
  try {
    const { entries, warnings } = readDefectFile(file, surface, options.as)
    return { entries: options.to ? convertEntries(entries, options.to, surface, file) : entries, warnings }
  } catch (error) {
    if (!(error instanceof FormNeededError)) throw error
    throw new InputError(`${error.message}; add ${either(error.choices.map((form) => `--as ${form}`))}`)
  }
}

async function showDefects(file: string, options: Options): Promise<void> {
  const { out, format, json } = options
  if (format && out === undefined) throw new InputError('--format needs --out FILE')
  const { entries, warnings } = await readList(file, options)
  const { defectsAsCsv, defectsAsRaw, defectTable } = await import('../../files/defect-lists/write-defect-list.ts')
  for (const warning of warnings) warn(`${file}: ${warning}`)
  if (out !== undefined) {
    const { writeOutputFile } = await import('../../files/text/output-file.ts')
    const raw = format ? format === 'raw' : /\.(bin|raw)$/i.test(out)
    await writeOutputFile(out, raw ? defectsAsRaw(entries) : defectsAsCsv(entries), { inputs: [file, options.model] })
  }
  if (json) printJson({ defects: entries.map(({ defect }) => defect) })
  else if (out === undefined) printDefects(defectTable(entries))
  else print(`Wrote ${counted(entries.length, 'defect')} to ${out}`)
}

function printDefects({ header, rows }: DefectTable): void {
  const shown = rows.map((row) => row.map((cell) => (cell === WHOLE_TRACK ? 'whole track' : String(cell))))
  if (rows.length > 0) printTable([header, ...shown])
  print(counted(rows.length, 'defect'))
}

export function register(program: Command): void {
  program
    .command('defects')
    .description('read a defect list, check it against a drive, and print or convert it')
    .argument('<file>', 'CSV, a typed label, a block list, the output of sginfo, camcontrol or Sun format, or raw data')
    .requiredOption('--model <id>', 'a built-in model or a profile file')
    .option('--variant <name>', 'its board, where that changes the sector size')
    .addOption(new Option('--as <form>', 'what the numbers are, where the file does not say').choices(DEFECT_FORMS))
    .addOption(new Option('--to <form>', 'convert every entry to this form').choices(DEFECT_FORMS))
    .option('--json', 'print JSON')
    .option('--out <file>', 'write the list to a file')
    .addOption(
      new Option('--format <format>', 'of that file (default: raw for .bin and .raw, else csv)').choices([
        'csv',
        'raw',
      ]),
    )
    .action(showDefects)
}
