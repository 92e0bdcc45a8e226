import { basename, dirname, resolve } from 'node:path'
import { InputError } from '../../engine/errors.ts'
import { isProfilePath } from '../../engine/profile/catalogue.ts'
import type { Script } from '../../engine/script/parse.ts'
import type { ScriptResult } from '../../engine/script/results.ts'
import { type RunOptions, runScript } from '../../engine/script/run.ts'
import { quote } from '../../engine/text/wording.ts'
import { junitLines, scriptCase, type TestCase, type TestSuite } from '../files/junit.ts'
import { readScriptFile, scriptHostFor } from '../files/script-file.ts'
import { workspaceHost } from '../store/script-host.ts'
import { writeOutputFile } from '../files/text/output-file.ts'
import type { Workspace } from '../store/workspace.ts'
import { EXIT_BAD_INPUT, EXIT_FAILED } from './exit-status.ts'
import { JsonReport, TextReport } from './run-report.ts'

/** A long script is stored as it goes, so that neither memory nor what a kill would lose grows with it. */
const COMMIT_EVERY_MS = 200

export interface RunFlags {
  json?: boolean
  junit?: string
  workspace?: string
  only?: string
  verbose?: boolean
}

interface ScriptFile {
  readonly path: string
  readonly scripts: readonly Script[]
  readonly error?: string
}

function readFile(path: string, only = ''): ScriptFile {
  try {
    return { path, scripts: readScriptFile(path).filter(({ name }) => name.toLowerCase().includes(only.toLowerCase())) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { path, scripts: [], error: error.message }
  }
}

function inputsOf({ path, scripts }: ScriptFile): string[] {
  const models = scripts.flatMap(({ drives }) => drives.flatMap(({ model }) => model ?? []))
  return [path, ...new Set(models.filter(isProfilePath).map((model) => resolve(dirname(path), model)))]
}

async function openWorkspace(path: string, files: readonly ScriptFile[]): Promise<Workspace | undefined> {
  const scripts = files.flatMap((file) => file.scripts)
  if (scripts.length === 0) return undefined
  const { Workspace } = await import('../store/workspace.ts')
  const session = scripts.length === 1 ? scripts[0].name : files.map((file) => basename(file.path)).join(', ')
  const workspace = Workspace.open(path, { create: true, session })
  workspace.source = 'script'
  return workspace
}

function runInWorkspace(script: Script, options: RunOptions, workspace: Workspace): ScriptResult {
  let committed = performance.now()
  const result = runScript(script, { ...options, ...workspaceHost(workspace, script) }, () => {
    if (performance.now() - committed < COMMIT_EVERY_MS) return
    workspace.commit()
    committed = performance.now()
  })
  workspace.commit()
  return result
}

function* resultsOf(
  { path, scripts, error }: ScriptFile,
  flags: RunFlags,
  workspace?: Workspace,
): Generator<ScriptResult> {
  if (error !== undefined) yield { name: path, file: path, line: undefined, passed: false, error, steps: [] }
  const options = { ...scriptHostFor(path), keepCommands: Boolean(flags.json ?? flags.verbose) }
  for (const script of scripts)
    yield workspace ? runInWorkspace(script, options, workspace) : runScript(script, options)
}

export async function runScriptFiles(paths: readonly string[], flags: RunFlags): Promise<void> {
  const files = paths.map((path) => readFile(path, flags.only))
  if (files.every(({ scripts, error }) => scripts.length === 0 && error === undefined)) {
    throw new InputError(`no script has ${quote(flags.only ?? '')} in its name`)
  }
  const workspace = flags.workspace === undefined ? undefined : await openWorkspace(flags.workspace, files)
  const report = flags.json ? new JsonReport() : new TextReport(flags.verbose ?? false)
  const suites: TestSuite[] = []
  let status = 0
  try {
    for (const file of files) {
      const cases: TestCase[] = []
      for (const result of resultsOf(file, flags, workspace)) {
        report.add(result)
        cases.push(scriptCase(result))
        if (!result.passed) status = Math.max(status, result.error === undefined ? EXIT_FAILED : EXIT_BAD_INPUT)
      }
      suites.push({ name: file.path, cases })
    }
  } finally {
    report.end()
    workspace?.close()
  }
  process.exitCode = status
  if (flags.junit === undefined) return
  const inputs = [...files.flatMap(inputsOf), ...(flags.workspace === undefined ? [] : [flags.workspace])]
  await writeOutputFile(flags.junit, junitLines(suites), { inputs })
}
