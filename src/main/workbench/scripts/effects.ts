import { InputError } from '../../../engine/errors.ts'
import type { Script } from '../../../engine/script/parse.ts'
import type { Rig } from '../../../engine/script/set-up.ts'
import { everyStep } from '../../../engine/script/step-rules.ts'
import { dialectOf } from '../../../engine/profile/dialect.ts'
import { parseBytes } from '../../../engine/text/byte-text.ts'
import type { Workspace } from '../../store/workspace.ts'
import { trialRig } from './read-scripts.ts'

/** Commands that change what a drive holds, though they may send no data. */
const CHANGING = /FORMAT|REASSIGN|WRITE|SELECT|CHANGE/

function driveEffects(workspace: Workspace, script: Script, rig: Rig): string[] {
  return rig.drives.flatMap(({ id, profile }, index) => {
    const { variant, jumpers, quirks } = script.drives[index]
    const sameId = workspace.drives.filter(({ drive }) => drive.id === id)
    const used = sameId.find(
      ({ drive }) => drive.profile.id === profile.id && drive.variant === (variant ?? drive.variant),
    )
    const switches = Object.keys({ ...jumpers, ...quirks })
    const settings = switches.length > 0 ? `, and sets ${switches.join(', ')}` : ''
    return [
      used
        ? `Uses ${used.name} at ID ${id} with the data that it holds${settings}.`
        : `Adds a new ${profile.name} at ID ${id}.`,
      ...sameId.filter((other) => other !== used).map(({ name }) => `Switches off ${name}, which is at ID ${id} too.`),
    ]
  })
}

function changingCommands(script: Script, rig: Rig): string[] {
  return everyStep(script.steps).flatMap((step) => {
    const { cdb, command, out } = step
    if (rig.drives.length === 0) return []
    const opcode = cdb === undefined ? undefined : parseBytes(cdb)[0]
    const name = opcode === undefined ? command : dialectOf(rig.profileFor(step)).commands.byOpcode.get(opcode)?.name
    return name !== undefined && (out !== undefined || CHANGING.test(name)) ? [name] : []
  })
}

/** What these scripts would do to the workspace's bench, in sentences. */
export function effectsOn(workspace: Workspace, scripts: readonly Script[]): string[] {
  const saved = scripts.find(({ state }) => state !== undefined)
  if (saved) throw new InputError('this script brings a saved state, so it runs only on a fresh bench', saved)
  const rigs = scripts.map(trialRig)
  const steps = scripts.flatMap((script) => everyStep(script.steps))
  const commands = new Set(scripts.flatMap((script, index) => changingCommands(script, rigs[index])))
  const own = new Set(rigs.flatMap(({ drives }) => drives.map(({ id }) => id)))
  const others = workspace.drives.filter(
    ({ drive: { id } }) => !own.has(id) && steps.some(({ target }) => target === id),
  )
  const effects = [
    ...scripts.flatMap((script, index) => driveEffects(workspace, script, rigs[index])),
    ...others.map(({ name, drive }) => `Reaches ${name}, because a step names ID ${drive.id}.`),
    commands.size > 0 && `Can change data and settings with ${[...commands].join(', ')}.`,
    steps.some(({ inject }) => inject) && 'Injects faults, which stay afterwards.',
    steps.some(({ jumpers, quirks }) => jumpers ?? quirks) && 'Moves jumpers or quirk switches.',
    steps.some(({ power }) => power) && 'Switches power, which loses what is in a write cache.',
    steps.some(({ reset }) => reset) && 'Resets the bus, with every drive on it.',
  ]
  return [...new Set(effects.filter((effect) => effect !== false))]
}
