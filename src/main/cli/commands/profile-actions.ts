import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { InputError } from '../../../engine/errors.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import { profileJsonSchema } from '../../../engine/profile/json-schema.ts'
import { listValues } from '../../../engine/profile/listing.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { withVariant } from '../../../engine/profile/variant.ts'
import type { DumpKind } from '../../../engine/scsi/decode/index.ts'
import { DocumentError, type Problem } from '../../../engine/text/problems.ts'
import { counted } from '../../../engine/text/wording.ts'
import { parseTree } from '../../../engine/text/yaml-trees.ts'
import { cloneDrive, type CloneOptions } from '../../files/profiles/clone.ts'
import { compareSides } from '../../files/profiles/compare.ts'
import type { MadeProfile } from '../../files/profiles/draft.ts'
import { readDumpFile, type Dump } from '../../files/profiles/dump-file.ts'
import { pickDrive, readImportSource } from '../../files/profiles/import.ts'
import { problemsOf } from '../../files/profiles/problems.ts'
import { unusedZones } from '../../files/profiles/unused-zones.ts'
import { wholeText } from '../../files/profiles/whole-text.ts'
import { readTextFile } from '../../files/text/decode-text.ts'
import { fileError } from '../../files/text/file-error.ts'
import { writeOutputFile, writeOutputFiles } from '../../files/text/output-file.ts'
import { builtInCatalogue, loadProfile, loadProfileFile, MAX_PROFILE_BYTES } from '../../resources.ts'
import { EXIT_BAD_INPUT, EXIT_FAILED } from '../exit-status.ts'
import { print, printJson, printTable, warn } from '../output.ts'

const WIDEST_CELL = 60

async function deliver(text: string, out: string | undefined, inputs: readonly string[] = []): Promise<void> {
  if (out === undefined) print(text.trimEnd())
  else await writeOutputFile(out, text, { inputs })
}

function tellNotes({ profile, notes }: MadeProfile): void {
  for (const note of notes) warn(`${profile.id}: ${note}`)
}

function checkFile(file: string): { file: string; profile?: Profile; error?: InputError; warnings?: Problem[] } {
  try {
    if (builtInCatalogue().has(file)) return { file, profile: loadChecked(file) }
    const profile = loadProfileFile(file)
    return { file, profile, warnings: unusedZones(profile, parseTree(readTextFile(file), file)) }
  } catch (error) {
    if (error instanceof InputError) return { file, error }
    throw error
  }
}

/** The catalogue trusts its own models, so checking one takes a profile that extends it. */
function loadChecked(model: string): Profile {
  return builtInCatalogue().load({ text: stringify({ extends: model }) })
}

export function check(files: string[], { json }: { json?: boolean }): void {
  const results = files.map(checkFile)
  if (results.some(({ error }) => error)) process.exitCode = EXIT_BAD_INPUT
  for (const { file, profile, error, warnings = [] } of results) {
    if (error) warn(error.message)
    if (warnings.length > 0) warn(`Warning: ${new DocumentError(warnings).message}`)
    if (profile && !json) print(`${file}: ${profile.id} is a valid profile`)
  }
  if (!json) return
  printJson({
    files: results.map(({ file, profile, error, warnings = [] }) => ({
      file,
      id: profile?.id,
      valid: !error,
      problems: error ? problemsOf(error) : [],
      warnings,
    })),
  })
}

export function show(
  model: string,
  options: { variant?: string; only?: string; yaml?: boolean; json?: boolean },
): void {
  const whole = loadProfile(model)
  const profile = options.variant === undefined ? whole : withVariant(whole, options.variant)
  const values = listValues(profile).filter(({ source }) => options.only === undefined || source === options.only)
  if (options.json) printJson(profile)
  else if (options.yaml) print(wholeText(profile).trimEnd())
  else printTable(values.map(({ path, text, source = '' }) => [source, path, text]))
}

export async function schema({ out }: { out?: string }): Promise<void> {
  await deliver(`${JSON.stringify(profileJsonSchema(), null, 2)}\n`, out)
}

interface CloneArguments extends CloneOptions {
  inquiry: string
  vpd?: string[]
  modes?: string
  changeable?: string
  capacity?: string
  out?: string
}

export async function clone({
  inquiry,
  vpd = [],
  modes,
  changeable,
  capacity,
  out,
  ...options
}: CloneArguments): Promise<void> {
  const read = (path: string | undefined, kind: DumpKind): Dump | undefined =>
    path === undefined ? undefined : readDumpFile(path, kind)
  const dumps = {
    inquiry: readDumpFile(inquiry, 'inquiry'),
    vpd: vpd.map((path) => readDumpFile(path, 'vpd')),
    modes: read(modes, 'mode'),
    changeable: read(changeable, 'mode'),
    capacity: read(capacity, 'capacity'),
  }
  const made = cloneDrive(builtInCatalogue(), dumps, options)
  await deliver(
    made.text,
    out,
    [inquiry, ...vpd, modes, changeable, capacity].filter((path) => path !== undefined),
  )
  tellNotes(made)
}

interface ImportArguments {
  drive?: string
  blocks?: number
  id?: string
  out?: string
  outDir?: string
  list?: boolean
}

export async function importProfiles(
  file: string,
  { drive, out, outDir, list, ...options }: ImportArguments,
): Promise<void> {
  const source = readImportSource(builtInCatalogue(), readTextFile(file, { maxBytes: MAX_PROFILE_BYTES }), file)
  if (drive === undefined && source.skipped.length > 0) warn(`Not disks, so left out: ${source.skipped.join(', ')}`)
  if (list) {
    printTable(source.drives.map(({ id, name }) => [id, name]))
    return
  }
  const chosen = drive === undefined ? source.drives : [pickDrive(source, drive)]
  if (chosen.length > 1 && outDir === undefined) {
    const advice = 'choose one with --drive, write all with --out-dir, or see them with --list'
    throw new InputError(`has ${counted(chosen.length, 'disk')}: ${advice}`, { file })
  }
  const made = chosen.map((entry) => entry.make(options))
  if (outDir === undefined) await deliver(made[0].text, out, [file])
  else {
    const files = made.map(({ profile, text }) => ({ path: join(outDir, `${profile.id}.yaml`), content: text }))
    await mkdir(outDir, { recursive: true }).catch((error: unknown) => {
      throw fileError(error, outDir, 'write')
    })
    await writeOutputFiles(files, { inputs: [file] })
    for (const { path } of files) print(path)
  }
  made.forEach(tellNotes)
}

function readSide(name: string, kind: DumpKind | undefined): Profile | Uint8Array {
  if (builtInCatalogue().has(name) || /\.(ya?ml|json)$/i.test(name)) return loadProfile(name)
  if (kind !== undefined) return readDumpFile(name, kind).bytes
  if (existsSync(name)) throw new InputError('to compare a dump, say with --as what it holds', { file: name })
  return loadProfile(name)
}

function cell(text = '-'): string {
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text
}

export function compare(left: string, right: string, options: { as?: DumpKind; model?: string; json?: boolean }): void {
  const dialect = options.model === undefined ? undefined : dialectOf(loadProfile(options.model))
  const differences = compareSides(readSide(left, options.as), readSide(right, options.as), options.as, dialect)
  if (differences.length > 0) process.exitCode = EXIT_FAILED
  const rows = differences.map((found) => [
    found.field ? `${found.where}: ${found.field}` : found.where,
    cell(found.left),
    cell(found.right),
  ])
  if (options.json) printJson({ left, right, differences })
  else if (rows.length === 0) print('No differences')
  else printTable([['WHERE', left, right], ...rows])
}
