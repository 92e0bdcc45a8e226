import { code } from '../bytes.ts'
import { fieldMask, fieldOf, fieldEnd, type Field } from '../scsi/fields.ts'
import { MODE_PAGE_HEADER } from '../scsi/mode-data.ts'
import { parseBytes } from '../text/byte-text.ts'
import type { JumperSpec } from './board-schema.ts'
import type { Trait } from './command-schema.ts'
import { dialectOf, type Command } from './dialect.ts'
import type { Profile } from './schema.ts'
import { withVariant } from './variant.ts'

/** A table of plain text, for the docs and the workbench alike. */
export interface SupportTable {
  readonly title: string
  readonly columns: readonly string[]
  readonly rows: readonly (readonly string[])[]
}

const TRAIT_WORDS: Readonly<Record<Trait, string>> = {
  'while-not-ready': 'runs while not ready',
  'while-reserved': 'passes a reservation',
  'ignores-attention': 'passes a unit attention',
  'any-lun': 'any LUN',
  'after-failed-self-test': 'runs after a failed self-test',
  'refused-if-protected': 'refused if write protected',
  'needs-format': 'needs a good format',
  'empties-cache': 'empties the cache',
  'keeps-sense': 'keeps pending sense',
  'never-queued': 'never queued',
}

const SAMPLED_WORDS: Readonly<Record<JumperSpec['sampled'], string>> = {
  'power-on': 'at power-on',
  reset: 'at power-on and reset',
  live: 'at once',
  never: 'never',
}

function commandRow({ opcode, title, spec, fullLayout }: Command): string[] {
  const names = (keys: string[]): string => keys.map((key) => fieldOf(fullLayout, key).name).join(', ')
  const rules = spec.traits.map((trait) => TRAIT_WORDS[trait]).join(', ')
  return [code(opcode), title, rules, names(spec.refuses), names(spec.ignores), spec.note ?? '', spec.section ?? '']
}

function modePageRows(profile: Profile): string[][] {
  return Object.entries(profile.modePages)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([key, spec]) => {
      const layout = dialectOf(profile).modePages.get(parseInt(key, 16))
      const mask = parseBytes(spec.changeable)
      const changeable = (field: Field): boolean =>
        mask.some((bits, index) => {
          const byte = index + MODE_PAGE_HEADER.length
          return byte < fieldEnd(field) && (bits & fieldMask(field, byte)) !== 0
        })
      const fields = (layout?.fields ?? []).filter(changeable).map(({ name }) => name)
      const saved = !spec.savable ? 'no' : spec.savedBy === 'format' ? 'by FORMAT UNIT' : 'by SP'
      const scope = spec.scope === 'initiator' ? ', per initiator' : ''
      return [
        code(parseInt(key, 16)),
        layout?.name ?? '',
        fields.join(', ') || 'nothing',
        saved + scope,
        spec.section ?? '',
      ]
    })
}

/** A jumper that means the same on several boards has one row. */
function jumperRows(profiles: readonly Profile[]): string[][] {
  const boards = profiles.flatMap((profile) =>
    Object.keys(profile.variants).map((variant) => ({ variant, jumpers: withVariant(profile, variant).jumpers })),
  )
  const allVariants = new Set(boards.map(({ variant }) => variant))
  const rows = new Map<string, { cells: string[]; variants: Set<string> }>()
  for (const { variant, jumpers } of boards) {
    for (const [name, { effect, factory, sampled, section }] of Object.entries(jumpers)) {
      const cells = [name, effect, factory ? 'fitted' : 'open', SAMPLED_WORDS[sampled], section ?? '']
      const row = rows.get(cells.join()) ?? { cells, variants: new Set() }
      rows.set(cells.join(), { cells, variants: row.variants.add(variant) })
    }
  }
  return [...rows.values()].map(({ cells: [name, ...rest], variants }) => [
    name,
    variants.size === allVariants.size ? 'all' : [...variants].join(', '),
    ...rest,
  ])
}

/** What a drive supports, read from its profile. Further models of its family add their jumpers and assumptions. */
export function supportMatrix(profile: Profile, ...relatives: Profile[]): SupportTable[] {
  const family = [profile, ...relatives]
  const assumed = family
    .flatMap(({ provenance }) => Object.entries(provenance))
    .filter(([, { source }]) => source === 'assumed')
    .map(([path, { note }]): [string, string[]] => [`${path} ${note ?? ''}`, [path, note ?? '']])
  const tables: SupportTable[] = [
    {
      title: 'Commands',
      columns: ['Code', 'Command', 'Rules', 'Refused fields', 'Ignored fields', 'Note', 'Section'],
      rows: dialectOf(profile).commands.all.map(commandRow),
    },
    {
      title: 'Messages from the host',
      columns: ['Message'],
      rows: ['IDENTIFY', ...profile.bus.messages].map((name) => [name]),
    },
    { title: 'Mode pages', columns: ['Page', 'Name', 'Changeable', 'Saved', 'Section'], rows: modePageRows(profile) },
    {
      title: 'Jumpers',
      columns: ['Name', 'Boards', 'When fitted', 'Factory', 'Read', 'Section'],
      rows: jumperRows(family),
    },
    {
      title: 'Quirks',
      columns: ['Name', 'When on', 'Default'],
      rows: Object.entries(profile.quirks).map(([name, { on, effect }]) => [name, effect, on ? 'on' : 'off']),
    },
    { title: 'Assumed values', columns: ['Profile path', 'Note'], rows: [...new Map(assumed).values()] },
  ]
  return tables.filter(({ rows }) => rows.length > 0)
}
