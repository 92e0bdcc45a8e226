import { concat, toHex } from '../../../engine/bytes.ts'
import { type Defect, sectorsOf, slotsOf } from '../../../engine/media/defects/defect.ts'
import {
  ADDRESS_FORMATS,
  encodeBlockAddress,
  encodePhysicalAddress,
  type PhysicalFormat,
} from '../../../engine/media/defects/descriptors.ts'
import { planFormat } from '../../../engine/media/defects/format-plan.ts'
import { SectorMap } from '../../../engine/media/defects/sector-map.ts'
import { sameParameters } from '../../../engine/media/layout/parameters.ts'
import { TrackLayout } from '../../../engine/media/layout/track-layout.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import type { AddressFormat, DefectsSpec } from '../../../engine/profile/medium-schema.ts'
import { buildCdb } from '../../../engine/scsi/build-cdb.ts'
import { FORMAT_HEADER } from '../../../engine/scsi/defect-lists.ts'
import { pack } from '../../../engine/scsi/fields.ts'
import { counted, grouped } from '../../../engine/text/wording.ts'
import { type Changes, FORMAT_SWITCHES, type FormatChoices, type Plan } from '../../../shared/api/defects.ts'
import type { StoredDrive } from '../../store/drives.ts'
import { allData, forecast, inList, keptOf } from './factory.ts'

type Rules = DefectsSpec['format']
/** The descriptors of a defect. There are none if this list format has no name for its place. */
type Encoder = (defect: Defect) => Uint8Array[]

/** Physical addresses count in the format that is about to be laid down. */
function physicalEncoder({ profile, selected }: Surface, format: PhysicalFormat): Encoder {
  const layout = new TrackLayout(profile.geometry, selected)
  const size = layout.rawSectorBytes
  return (defect) => {
    const { cylinder, head, bytesFromIndex } = defect
    const asItIs = bytesFromIndex === undefined ? profile.defects.format.wholeTracks : format === 'bytes-from-index'
    if (asItIs) return [encodePhysicalAddress(format, defect)]
    return slotsOf(layout, defect).map((slot) => {
      const sector = layout.sectorNumber(cylinder, head, slot)
      return encodePhysicalAddress(format, { cylinder, head, sector, bytesFromIndex: slot * size + (size >> 1) })
    })
  }
}

function blockEncoder(surface: Surface, complete: boolean): Encoder {
  const { profile, selected, sectorsPerBlock } = surface
  const flawless = complete && profile.defects.physicalBlocks
  const map = flawless ? new SectorMap(new TrackLayout(profile.geometry, selected)) : surface.map
  return (defect) =>
    sectorsOf(map.layout, defect)
      .flatMap((index) => map.logicalAt(index) ?? [])
      // A block address stands for the block's first sector.
      .filter((logical) => logical % sectorsPerBlock === 0)
      .map((logical) => encodeBlockAddress(logical / sectorsPerBlock))
}

/** Of the drive's list formats, the one that keeps most of what is known about the defects. */
function bestFormat({ listFormats }: Rules, defects: readonly Defect[]): AddressFormat {
  const physical: AddressFormat[] = ['sector', 'bytes-from-index']
  if (defects.some(({ exact }) => exact)) physical.reverse()
  return physical.find((format) => listFormats.includes(format)) ?? listFormats.at(0) ?? 'block'
}

/** Descriptors are big-endian, so their hex gives their order. */
function ascending(descriptors: readonly Uint8Array[]): Uint8Array[] {
  const byHex = new Map(descriptors.map((bytes) => [toHex(bytes), bytes]))
  return [...byHex].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, bytes]) => bytes)
}

/** The header's options. FOV is set only to depart from the drive's defaults. */
function switchesOf(rules: Rules, chosen: FormatChoices['switches']): { fov: boolean; switches: typeof chosen } {
  const defaults = { dpry: false, dcrt: !rules.certifies, stpf: rules.stopsAtUnreadableList, dsp: false }
  const offered = FORMAT_SWITCHES.filter((name) => rules.options.includes(name))
  const switches = Object.fromEntries(offered.map((name) => [name, chosen[name] ?? defaults[name]]))
  return { fov: offered.some((name) => switches[name] !== defaults[name]), switches }
}

/** FORMAT UNIT changes only the G list: it adds to it or, to delete from it, replaces it. */
export function planFormatUnit(stored: StoredDrive, changes: Changes, choices: FormatChoices): Plan {
  const { surface, dialect, dataPath } = stored.drive
  const rules = surface.profile.defects.format
  const kept = keptOf(surface, changes, 'grown')
  const complete = kept.length < surface.grown.size
  const wanted = [...(complete ? kept : []), ...inList(changes.add, 'grown')]
  const listFormat = rules.listFormats.find((format) => format === choices.listFormat) ?? bestFormat(rules, wanted)
  const encode = listFormat === 'block' ? blockEncoder(surface, complete) : physicalEncoder(surface, listFormat)
  const encoded = new Map(wanted.map((defect) => [defect, rules.listFormats.length > 0 ? encode(defect) : []]))
  const isSent = (defect: Defect): boolean => Boolean(encoded.get(defect)?.length)
  const list = concat(ascending([...encoded.values()].flat()))

  const { fov, switches } = switchesOf(rules, choices.switches)
  const certifies = switches.dcrt === undefined ? rules.certifies : !switches.dcrt
  const left = {
    add: [...changes.add.keys()].filter((at) => !isSent(changes.add[at].defect)),
    remove: [...changes.remove.keys()].filter((at) => changes.remove[at].list === 'primary'),
  }
  const format = { listFormat, switches, durationNs: dataPath.formatNs(certifies ? 2 : 1) }
  const refusal = (obstacle: string): Plan => ({ commands: [], obstacle, loses: [], notes: [], left, format })
  if (!dialect.commands.byName.has('FORMAT UNIT')) return refusal('This drive has no FORMAT UNIT.')
  const { code, descriptor } = ADDRESS_FORMATS[listFormat]
  if (list.length > rules.maxListBytes) {
    const most = counted(Math.floor(rules.maxListBytes / descriptor.length), 'descriptor')
    const needed = grouped(list.length / descriptor.length)
    return refusal(`This drive takes at most ${most} in this list format, and the changes need ${needed}.`)
  }

  const grown = [...(complete ? [] : kept), ...wanted.filter(isSent)]
  const { primary, selected: parameters } = surface
  const mapped = [...(switches.dpry ? [] : primary), ...grown]
  const { obstacle, notes } = forecast(planFormat(surface.profile, { parameters, primary, grown, mapped }))
  if (certifies) notes.push('Certification adds any damage that it finds to the G list.')
  if (!fov && Object.values(switches).includes(true)) notes.push("These options are the drive's own, so FOV is clear.")
  if (complete) notes.push('To delete from the G list, the command sends all the rest of it, with CmpLst.')
  if (!sameParameters(parameters, surface.parameters)) notes.push('It uses the format that MODE SELECT has asked for.')
  const undone = left.add.length + left.remove.length
  if (undone > 0) {
    notes.push(`${counted(undone, 'change')} left out: those to the P list, and places that this list cannot name.`)
  }
  const loses = [allData(stored)]
  const forgotten = complete ? kept.filter((defect) => !isSent(defect)).length : 0
  if (forgotten > 0) loses.push(`${counted(forgotten, 'other defect')} in the G list, which this list cannot name`)

  const cdb = buildCdb('FORMAT UNIT', { fmtData: true, cmpLst: complete, defectListFormat: code }, dialect)
  const header = pack(FORMAT_HEADER, { fov, ...(fov ? switches : {}), defectListLength: list.length })
  return { commands: [{ cdb, out: concat([header, list]) }], obstacle, loses, notes, left, format }
}
