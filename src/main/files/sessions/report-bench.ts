import { describeSurface, type DefectView, type SurfaceView } from '../../../engine/media/defects/describe.ts'
import type { Medium } from '../../../engine/media/medium.ts'
import { Surface } from '../../../engine/media/surface.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { defaultVariant } from '../../../engine/profile/variant.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { Checkpoint } from '../../store/drive-state.ts'
import { markup, table, type Content, type Markup } from './html.ts'
import type { SessionSource } from './source.ts'

export function profileFacts(profile: Profile): Markup {
  const { identity, variants, manual, provenance } = profile
  const assumed = Object.keys(provenance).filter((path) => provenance[path].source === 'assumed')
  return markup`<dl>
<dt>Profile</dt><dd>${profile.name} (${profile.id}), ${variants[defaultVariant(profile)].label}</dd>
<dt>Identity</dt><dd>${identity.vendor} ${identity.product}, revision ${identity.revision}</dd>
<dt>Follows</dt><dd>${manual ?? 'No manual'}</dd>
<dt>Assumed values</dt><dd>${assumed.join(', ') || 'None'}</dd>
</dl>\n`
}

function defectTable({ primary, grown, damage, sparesLeft, spareUnit }: SurfaceView): Markup {
  const row = (list: string, { cylinder, head, sector, block, movedBlock, mappedOut }: DefectView): Content[] => [
    ...[list, cylinder, head, sector ?? 'whole track', block ?? movedBlock, mappedOut ? 'yes' : 'no'],
  ]
  const rows = [
    ...primary.map((defect) => row('P list', defect)),
    ...grown.map((defect) => row('G list', defect)),
    ...damage.map((defect) => row(`Damage: ${defect.fault.kind}`, defect)),
  ]
  const listed = rows.length > 0 && table(['List', 'Cylinder', 'Head', 'Sector', 'Block', 'Mapped out'], rows)
  return markup`<p>${rows.length === 0 && 'No defects. '}${counted(sparesLeft, `spare ${spareUnit}`)} left.</p>${listed}`
}

function driveSection(source: SessionSource, drive: Checkpoint['drives'][number], medium: Medium): Markup {
  const profile = source.store.profiles.get(drive.profile)
  const { jumpers, quirks } = drive.setup
  const surface = describeSurface(new Surface(profile, medium, {}))
  const present = source.workspace.drives.find(({ key }) => key === drive.key)
  const jumperRows = Object.entries(profile.jumpers).map(([name, { factory, effect }]) => {
    const fitted = jumpers[name] ?? factory
    return [name, fitted ? 'fitted' : 'open', fitted === factory ? '' : 'changed', effect]
  })
  const quirksOn = Object.keys(quirks).filter((name) => quirks[name])
  return markup`<h3>${drive.name}</h3>
${profileFacts(profile)}
<p>${counted(surface.blocks, 'block')} of ${surface.blockSize} bytes.${quirksOn.length > 0 && ` Quirks: ${quirksOn.join(', ')}.`}</p>
<h4>Jumpers when it joined the session</h4>${table(['Jumper', 'Setting', 'From factory', 'When fitted'], jumperRows)}
<h4>Defects when it joined the session</h4>${defectTable(surface)}
${present && markup`<h4>Defects when this report was made</h4>${defectTable(describeSurface(present.drive.surface))}`}`
}

/** Each drive as the first of these checkpoints has it. */
export function* benchSections(source: SessionSource, checkpoints: readonly number[]): Generator<Markup> {
  const shown = new Set<string>()
  for (const id of checkpoints) {
    const checkpoint = source.store.sessions.checkpoint(id)
    const drives = checkpoint.drives.filter(({ key, profile }) => !shown.has(`${key} ${profile}`))
    for (const { key, profile } of drives) shown.add(`${key} ${profile}`)
    yield* source.withMedia({ ...checkpoint, drives }, (media) =>
      drives.map((drive, index) => driveSection(source, drive, media[index])),
    )
  }
}
