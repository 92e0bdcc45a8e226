import { z } from 'zod'
import type { DriveOptions } from '../bench-types.ts'
import { Bench, benchStateSchema } from '../bench.ts'
import type { Drive } from '../drive/drive.ts'
import { InputError } from '../errors.ts'
import { MemoryMedium } from '../media/memory-medium.ts'
import { type Catalogue, isProfilePath } from '../profile/catalogue.ts'
import type { Profile } from '../profile/schema.ts'
import { withVariant } from '../profile/variant.ts'
import { parseBytes } from '../text/byte-text.ts'
import { readTree } from '../text/document.ts'
import { treeOf } from '../text/tree.ts'
import { counted, quote, suggestion } from '../text/wording.ts'
import type { Script, ScriptDrive, Step } from './parse.ts'
import { blaming } from './place-errors.ts'
import { everyStep } from './step-rules.ts'
import { cdbOf } from './step-values.ts'

/** What a script's `medium` may fill, over all its drives, since it is held in memory. */
export const MAX_MEDIUM_BYTES = 256 * 1024 * 1024

/** The memory that even one written byte takes. */
const LEAST_PIECE_COST = 16 * 1024

const savedBench = z.object({ state: benchStateSchema })

/** What a script runs in. */
export interface ScriptHost {
  readonly catalogue: Catalogue
  /** Reads a `model` that is a path. Without this, such a script is refused. */
  readonly loadProfile?: (path: string) => Profile
  /** Default: a fresh one. On a given bench, a drive with the same ID and model is used as it is. */
  readonly bench?: Bench
  /** Puts a new drive on the given bench, in place of `bench.attach`. */
  readonly attach?: (options: DriveOptions, name: string | undefined) => Drive
  /** Goes around the set-up on a given bench. That sends no command, so a recording needs the state that it leaves. */
  readonly edit?: (change: () => Rig) => Rig
}

/** A bench with a script's drives on it. */
export class Rig {
  readonly bench: Bench
  /** In the script's order. */
  readonly drives: readonly Drive[]
  private readonly script: Script
  private readonly firstIds: readonly number[]

  constructor(script: Script, bench: Bench, drives: readonly Drive[]) {
    this.script = script
    this.bench = bench
    this.drives = drives
    this.firstIds = drives.map(({ id }) => id)
  }

  /** The drive that a step is for. IDs can move, so `target` is whichever has that ID now, or else began with it. */
  find({ drive, target, port }: Step): Drive | undefined {
    if (drive !== undefined) return this.drives[this.script.drives.findIndex(({ name }) => name === drive)]
    if (target === undefined) return this.drives.at(0)
    return (
      this.drives.find((own) => idOf(own, port) === target) ??
      this.bench.driveAt(target, port) ??
      this.drives.find((_, index) => this.firstIds[index] === target)
    )
  }

  require(step: Step): Drive {
    const drive = this.find(step)
    if (!drive) throw new InputError(step.target === undefined ? 'there is no drive' : `no drive has ID ${step.target}`)
    return drive
  }

  targetOf(step: Step): number {
    return step.target ?? idOf(this.require(step), step.port)
  }

  /** Whose tables give a command's name its meaning. An empty ID borrows the first drive's. */
  profileFor(step: Step): Profile {
    return (this.find(step) ?? this.drives.at(0) ?? this.require(step)).profile
  }
}

function idOf(drive: Drive, port: Step['port']): number {
  return (port === 'B' ? drive.switches.idPortB : undefined) ?? drive.id
}

export function profileOf({ model = '', profile }: ScriptDrive, host: ScriptHost): Profile {
  if (profile) return host.catalogue.loadTree(profile)
  if (!isProfilePath(model)) return host.catalogue.get(model)
  if (host.loadProfile) return host.loadProfile(model)
  throw new InputError(`${quote(model)} is a file, but a script that was not read from a folder can name only models`)
}

function optionsOf(spec: ScriptDrive, script: Script, host: ScriptHost): DriveOptions {
  const profile = profileOf(spec, host)
  // A script's default ID is 0, whatever the factory's is; ID jumpers that it names count from there.
  const idJumpers = Object.entries(withVariant(profile, spec.variant).jumpers).filter(([, { role }]) => role === 'id')
  const jumpers =
    spec.id === undefined
      ? { ...Object.fromEntries(idJumpers.map(([name]) => [name, false])), ...spec.jumpers }
      : spec.jumpers
  const { variant, id, quirks, primaryDefects, softErrorRate, seed = script.seed } = spec
  return { profile, variant, id, jumpers, quirks, primaryDefects, softErrorRate, seed }
}

function mediumOf({ medium: saved }: ScriptDrive, budget: { bytes: number }): MemoryMedium | undefined {
  if (!saved) return undefined
  const medium = new MemoryMedium()
  medium.erase(saved.fill)
  for (const [key, record] of Object.entries(saved.records)) medium.save(key, () => record)
  for (const { offset, bytes } of saved.sectors) {
    const data = parseBytes(bytes)
    budget.bytes -= Math.max(data.length, LEAST_PIECE_COST)
    if (budget.bytes < 0) throw new InputError(`the sectors are over the limit of ${counted(MAX_MEDIUM_BYTES, 'byte')}`)
    medium.write(offset, data)
  }
  return medium
}

function freshRig(script: Script, options: readonly DriveOptions[]): Rig {
  const bench = new Bench()
  if (script.state) bench.restore(blaming(script, () => readTree(treeOf({ state: script.state }), savedBench).state))
  const budget = { bytes: MAX_MEDIUM_BYTES }
  const drives = script.drives.map((spec, index) =>
    blaming(spec.place, () => {
      const drive = bench.attach({ ...options[index], medium: mediumOf(spec, budget) })
      if (spec.state !== undefined) drive.restore(spec.state)
      const clashes = bench.drives.some((other) => other !== drive && other.id === drive.id)
      // A recording may hold a clash, because the workbench allows one.
      if (clashes && script.state === undefined) throw new InputError(`two drives have ID ${drive.id}; give each an id`)
      return drive
    }),
  )
  return new Rig(script, bench, drives)
}

/** Finds unknown names in the steps before the first one changes anything. */
function checkStep(step: Step, rig: Rig): void {
  if (step.command !== undefined) {
    cdbOf(step.command, step, rig.profileFor(step), (spec) => {
      if (typeof spec === 'number') return spec
      return 'random' in spec ? spec.random[0] : spec.start
    })
  }
  for (const kind of ['jumper', 'quirk'] as const) {
    const names = Object.keys(step[`${kind}s`] ?? {})
    const profile = names.length > 0 ? rig.find(step)?.profile : undefined
    if (!profile) continue
    const known = Object.keys(profile[`${kind}s`])
    const unknown = names.find((name) => !known.includes(name))
    if (unknown !== undefined)
      throw new InputError(`${profile.id} has no ${kind} ${quote(unknown)}${suggestion(unknown, known)}`)
  }
}

function reuse(bench: Bench, drive: Drive, { jumpers = {}, quirks = {}, softErrorRate }: ScriptDrive): void {
  const view = drive.view()
  const named = view.jumpers.filter(({ name }) => name in jumpers)
  if (named.some(({ name, seen }) => seen !== jumpers[name])) bench.power(drive, false)
  if (named.some(({ name, fitted }) => fitted !== jumpers[name])) bench.setJumpers(drive, jumpers)
  if (Object.entries(quirks).some(([name, on]) => view.quirks[name] !== on)) bench.setQuirks(drive, quirks)
  if (softErrorRate !== undefined) drive.softErrorRate = softErrorRate
}

/** Moves a script that is known to set up, as `trial`, onto a bench that is in use. */
function sharedRig(trial: Rig, script: Script, options: readonly DriveOptions[], bench: Bench, host: ScriptHost): Rig {
  // Cached writes reach the medium before any drive is switched off.
  bench.settle()
  const drives = script.drives.map((spec, index) => {
    const { id, profile } = trial.drives[index]
    const sameId = bench.drives.filter((other) => other.id === id)
    const found = sameId.find(
      (other) => other.profile.id === profile.id && other.variant === (spec.variant ?? other.variant),
    )
    for (const other of sameId) if (other !== found || script.start === 'off') bench.power(other, false)
    if (found) reuse(bench, found, spec)
    return found ?? host.attach?.(options[index], spec.name) ?? bench.attach(options[index])
  })
  return new Rig(script, bench, drives)
}

function started(rig: Rig, { state, start }: Script): Rig {
  if (!state && start !== 'off') rig.bench.startReady(rig.drives)
  return rig
}

/** Attaches and starts a script's drives. If it cannot, it throws `InputError` and a given bench is as it was. */
export function setUp(script: Script, host: ScriptHost): Rig {
  const options = script.drives.map((spec) => blaming(spec.place, () => optionsOf(spec, script, host)))
  const fresh = freshRig(script, options)
  for (const step of everyStep(script.steps))
    blaming({ file: script.file, line: step.line }, () => checkStep(step, fresh))
  const { bench, edit = (change: () => Rig) => change() } = host
  if (!bench) return started(fresh, script)
  if (script.state !== undefined || script.drives.some(({ state, medium }) => state !== undefined || medium)) {
    throw new InputError(
      'this script brings a saved state, so it runs only on a fresh bench, not in a workspace',
      script,
    )
  }
  return edit(() => started(sharedRig(fresh, script, options, bench, host), script))
}
