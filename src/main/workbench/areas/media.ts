import { existsSync } from 'node:fs'
import { DEFAULT_INITIATOR } from '../../../engine/bus/request.ts'
import { plainRetries } from '../../../engine/drive/commands/long.ts'
import type { Drive } from '../../../engine/drive/drive.ts'
import { InputError } from '../../../engine/errors.ts'
import { sectorHeader } from '../../../engine/media/defects/sector-header.ts'
import { isRecovered, readSector } from '../../../engine/media/defects/sector-read.ts'
import { Surface } from '../../../engine/media/surface.ts'
import type { Decoding, mediaCalls, SectorContent } from '../../../shared/api/media.ts'
import type { ImageTarget } from '../../../shared/media-files.ts'
import { describeBlocks } from '../../files/images/damaged-blocks.ts'
import { streamImage, unreadableList } from '../../files/images/export-image.ts'
import { imageFacts } from '../../files/images/image-facts.ts'
import { importImageFile } from '../../files/images/image-files.ts'
import type { TransferOptions } from '../../files/images/slices.ts'
import { type ExportPlan, planExport } from '../../files/images/targets.ts'
import { readTextFile } from '../../files/text/decode-text.ts'
import { writeOutputFile } from '../../files/text/output-file.ts'
import { reworkDrive } from '../../store/drive-edits.ts'
import type { Context } from '../context.ts'
import { indexOfPlace, trace } from '../defects/places.ts'
import type { Handlers } from '../handlers.ts'
import type { Job } from '../jobs.ts'
import { surfaceOf } from './defects.ts'

function contentOf({ store, code }: Surface, index: number): SectorContent {
  const data = store.read(index, 1).slice()
  const mark = store.markOf(index)
  return { data, check: mark?.check ?? code.encode(data), unreadable: mark?.unreadable }
}

function requireFit(surface: Surface, index: number, { data, check }: SectorContent): void {
  indexOfPlace(surface, { index })
  const { sectorSize, code } = surface
  if (data.length === sectorSize && check.length === code.checkBytes) return
  const has = `${sectorSize} data bytes and ${code.checkBytes} check bytes`
  throw new InputError(`A sector of this format has ${has}, not ${data.length} and ${check.length}`)
}

function decode(drive: Drive, index: number, { data, check, unreadable }: SectorContent): Decoding {
  const { surface, dataPath } = drive
  const rules = dataPath.settings(DEFAULT_INITIATOR).recovery.read
  const mark = { ...surface.store.markOf(index), check, unreadable }
  const sector = { stored: data, mark, damage: surface.damage.at(index) }
  for (let retries = 0; ; retries++) {
    const read = readSector(sector, surface.code, retries, rules.correctionSpan)
    const fault = read.outcome === 'seek-error' || read.outcome === 'id-field' ? read.outcome : 'data'
    const most = plainRetries(drive, rules, { index, fault })
    if (!isRecovered(read, { correct: true }) && retries < most) continue
    const properCheck = surface.code.encode(data)
    return { read, retries, mayCorrect: rules.correct, spanBits: rules.correctionSpan, properCheck }
  }
}

function transferOf(job: Job): TransferOptions {
  return { signal: job.signal, onProgress: (fraction) => job.report(fraction) }
}

function exportPlan({ workspace }: Context, to: { drive: number; target: ImageTarget; id?: number }): ExportPlan {
  const { drive, name } = workspace.roster.get(to.drive)
  return planExport(to.target, imageFacts(drive, name, to.id))
}

export const mediaHandlers: Handlers<typeof mediaCalls> = {
  sector({ drive, place }, context) {
    const surface = surfaceOf(context, drive)
    const index = indexOfPlace(surface, place)
    const header = surface.profile.defects.long.header ? sectorHeader(surface, index) : undefined
    return { trace: trace(surface, index), stored: contentOf(surface, index), header }
  },

  decode({ drive, index, content }, { workspace }) {
    const stored = workspace.roster.get(drive)
    requireFit(stored.drive.surface, index, content)
    return decode(stored.drive, index, content)
  },

  write: ({ drive, index, content }, { live }) =>
    live.act((workspace) => {
      const stored = workspace.roster.get(drive)
      const { surface, dataPath } = stored.drive
      // A format that is under way may change the size of a sector.
      workspace.settle()
      requireFit(surface, index, content)
      const { cylinder, head, sector, block } = surface.placeOf(index)
      const where = block === undefined ? `cylinder ${cylinder}, head ${head}, sector ${sector}` : `block ${block}`
      return workspace.edit(`Edited ${where} on the medium`, stored, () => {
        const before = contentOf(surface, index)
        dataPath.invalidate()
        surface.writeRaw(index, content.data, content.check)
        if (content.unreadable) surface.store.setMark(index, { ...surface.store.markOf(index), unreadable: true })
        return before
      })
    }),

  async importImage({ drive, file }, { live, jobs, files }) {
    const { path, name } = files.get(file, 'read')
    const stored = live.workspace.roster.get(drive)
    live.act((workspace) => workspace.settle())
    const { bytes, warnings } = await jobs.run(`Importing ${name}`, (job) =>
      reworkDrive(live.workspace, stored, `Imported the image ${name}`, (twin) =>
        importImageFile(twin, path, transferOf(job)),
      ),
    )
    live.changed()
    files.release(file)
    return { bytes, warnings }
  },

  planExport(to, context) {
    const { imageName, settings, notes } = exportPlan(context, to)
    return { imageName, settings: settings && { name: settings.name, text: settings.text() }, notes }
  },

  exportImage({ drive, file }, { live, store, jobs, files }) {
    const { path, name } = files.get(file, 'write')
    const stored = live.workspace.roster.get(drive)
    live.act((workspace) => workspace.settle())
    return jobs.run(`Exporting ${name}`, async (job) => {
      const copy = store.media.create(stored.medium.freeze())
      try {
        const surface = new Surface(stored.drive.profile, copy)
        const { bytes, pieces, unreadable } = streamImage({ surface }, transferOf(job))
        await writeOutputFile(path, pieces, { signal: job.signal })
        const warning = `${describeBlocks(unreadable)} could not be read. The image has the words UNREADABLE BLOCK there.`
        return { bytes, unreadable, warnings: unreadable.length > 0 ? [warning] : [] }
      } finally {
        if (!store.failure) store.media.drop(copy)
      }
    })
  },

  async exportSettings({ file, ...to }, context) {
    const { settings } = exportPlan(context, to)
    if (!settings) throw new InputError('This kind of image has no settings file')
    const { path } = context.files.get(file, 'write')
    await writeOutputFile(path, settings.text(existsSync(path) ? readTextFile(path) : undefined))
  },

  async exportUnreadable({ file, imageName, blocks }, { files }) {
    await writeOutputFile(files.get(file, 'write').path, unreadableList(imageName, blocks))
  },
}
