import { toDefect } from '../../../engine/media/defects/defect.ts'
import { describeDefect, describeSurface } from '../../../engine/media/defects/describe.ts'
import type { Surface } from '../../../engine/media/surface.ts'
import { changesSchema, type defectCalls, type ListReading, NO_CHANGES } from '../../../shared/api/defects.ts'
import { convertEntries, listedDefect, surfaceEntries } from '../../files/defect-lists/convert.ts'
import { FormNeededError, type Listing } from '../../files/defect-lists/entry.ts'
import { readDefectFile, readDefectList } from '../../files/defect-lists/read-defect-list.ts'
import { defectsAsCsv, defectsAsRaw } from '../../files/defect-lists/write-defect-list.ts'
import { writeOutputFile } from '../../files/text/output-file.ts'
import { pendingDefectsOf } from '../../store/drives.ts'
import type { Context } from '../context.ts'
import { editDamage } from '../defects/damage.ts'
import { applyFactoryEdit, planFactoryEdit, seed } from '../defects/factory.ts'
import { defectAtPlace, indexOfPlace, requireOnDisk, stampOf, trace } from '../defects/places.ts'
import { planFormatUnit } from '../defects/plan-format.ts'
import { planReassign } from '../defects/plan-reassign.ts'
import type { Handlers } from '../handlers.ts'

export function surfaceOf({ workspace }: Context, drive: number): Surface {
  return workspace.roster.get(drive).drive.surface
}

function placed({ entries, warnings }: Listing, surface: Surface): ListReading {
  const defects = surfaceEntries(entries, surface).map((entry) => toDefect(surface.layout, entry))
  return { entries: defects.map((defect, at) => ({ defect, list: entries[at].list })), warnings }
}

export const defectHandlers: Handlers<typeof defectCalls> = {
  view({ drive, known }, context) {
    const surface = surfaceOf(context, drive)
    const stamp = stampOf(surface)
    return stamp === known ? null : { ...describeSurface(surface), stamp }
  },

  trace({ drive, place }, context) {
    const surface = surfaceOf(context, drive)
    return trace(surface, indexOfPlace(surface, place))
  },

  locate: ({ drive, place }, context) => defectAtPlace(surfaceOf(context, drive), place),

  describe({ drive, defects }, context) {
    const surface = surfaceOf(context, drive)
    for (const defect of defects) requireOnDisk(surface.layout, defect)
    return defects.map((defect) => describeDefect(surface, defect))
  },

  seed: (args, { workspace }) => seed(workspace.roster.get(args.drive).drive, args.seed, args.count),

  read({ drive, source, as }, context) {
    const surface = surfaceOf(context, drive)
    try {
      if ('text' in source) return placed(readDefectList(source.text, surface, { as }), surface)
      return placed(readDefectFile(context.files.get(source.file, 'read').path, surface, as), surface)
    } catch (error) {
      if (!(error instanceof FormNeededError)) throw error
      return { question: context.files.inUsersTerms(error.message), choices: error.choices }
    }
  },

  async write({ drive, file, format, form, entries }, context) {
    const surface = surfaceOf(context, drive)
    for (const { defect } of entries) requireOnDisk(surface.layout, defect)
    const listed = entries.map(({ defect, list }) => ({ defect: listedDefect(defect), list }))
    const converted = convertEntries(listed, form, surface)
    const content = format === 'csv' ? defectsAsCsv(converted) : defectsAsRaw(converted)
    await writeOutputFile(context.files.get(file, 'write').path, content)
  },

  pending: ({ drive }, { workspace, store }) =>
    store.property(pendingDefectsOf(workspace.roster.get(drive)), changesSchema) ?? NO_CHANGES,

  keepPending: ({ drive, changes }, { live }) =>
    live.act(({ roster, store }) => {
      const stored = roster.get(drive)
      for (const { defect } of changes.add) requireOnDisk(stored.drive.surface.layout, defect)
      store.setProperty(pendingDefectsOf(stored), changes)
    }),

  plan({ drive, method, changes, choices }, { workspace }) {
    const stored = workspace.roster.get(drive)
    for (const { defect } of changes.add) requireOnDisk(stored.drive.surface.layout, defect)
    if (method === 'reassign') return planReassign(stored, changes)
    return method === 'format' ? planFormatUnit(stored, changes, choices) : planFactoryEdit(stored, changes)
  },

  factoryEdit: ({ drive, changes }, { live }) =>
    live.act((workspace) => {
      const stored = workspace.roster.get(drive)
      for (const { defect } of changes.add) requireOnDisk(stored.drive.surface.layout, defect)
      applyFactoryEdit(workspace, stored, changes)
    }),

  editDamage: ({ drive, add, remove }, { live }) =>
    live.act((workspace) => editDamage(workspace, workspace.roster.get(drive), add, remove)),
}
