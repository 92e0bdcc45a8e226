import type { profileCalls } from '../../../shared/api/profiles.ts'
import { cloneDrive } from '../../files/profiles/clone.ts'
import { compareSides } from '../../files/profiles/compare.ts'
import type { MadeProfile } from '../../files/profiles/draft.ts'
import { type Dump, readDumpFile } from '../../files/profiles/dump-file.ts'
import { pickDrive, readImportSource } from '../../files/profiles/import.ts'
import { downloadMicrocode } from '../../files/profiles/microcode.ts'
import { planSwap, swapFirmware } from '../../files/profiles/swap-firmware.ts'
import { wholeText } from '../../files/profiles/whole-text.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Handlers } from '../handlers.ts'
import { ProfileShelf } from '../profile-shelf.ts'
import { checkEdited, readEdited, shelve } from '../shelving.ts'
import { sendRecorded } from './command.ts'

function named(bytes: Uint8Array | undefined, file: string): Dump | undefined {
  return bytes && { bytes, file }
}

export const profileHandlers: Handlers<typeof profileCalls> = {
  list(_args, { store }) {
    const shelf = new ProfileShelf(store)
    return shelf.ids.map((id) => ({ id, name: (shelf.find(id) ?? shelf.get(id)).name, builtIn: !shelf.find(id) }))
  },

  get({ id }, { store }) {
    const shelf = new ProfileShelf(store)
    const text = shelf.find(id)?.text
    if (text !== undefined) return { text, ...checkEdited(shelf, text, id) }
    return { text: wholeText(shelf.get(id)), profile: shelf.get(id), problems: [] }
  },

  check: ({ text, replaces }, { store }) => checkEdited(new ProfileShelf(store), text, replaces),

  save({ text, replaces }, { store }) {
    const shelf = new ProfileShelf(store)
    const { id, name } = readEdited(shelf, text, replaces)
    shelf.put([{ id, name, text }], replaces)
    return id
  },

  load: ({ text, file }, { store }) =>
    shelve(new ProfileShelf(store), [{ text, profile: builtInCatalogue().load({ text, file }), notes: [] }], file)[0],
  remove: ({ id }, { store }) => new ProfileShelf(store).remove(id),

  compare({ left, right }, { store }) {
    const shelf = new ProfileShelf(store)
    return compareSides(shelf.get(left), shelf.get(right))
  },
  compareDump: ({ dump, kind, model }, { store }) => compareSides(dump, new ProfileShelf(store).get(model), kind),

  readDump({ file, kind }, { files }) {
    const { path, name } = files.get(file, 'read')
    const { bytes } = readDumpFile(path, kind, name)
    files.release(file)
    return bytes
  },

  clone({ dumps: { inquiry, vpd, modes, changeable, capacity }, ...options }, { store }) {
    const dumps = {
      inquiry: { bytes: inquiry, file: 'INQUIRY' },
      vpd: vpd && [{ bytes: vpd, file: 'VPD pages' }],
      modes: named(modes, 'Mode pages'),
      changeable: named(changeable, 'Changeable bits'),
      capacity: named(capacity, 'Capacity'),
    }
    return shelve(new ProfileShelf(store), [cloneDrive(builtInCatalogue(), dumps, options)])[0]
  },

  listForeign({ text, file }) {
    const { drives, skipped } = readImportSource(builtInCatalogue(), text, file)
    return { drives: drives.map(({ id, name }) => ({ id, name })), skipped }
  },

  importForeign: ({ text, file, drives, blocks }, { store, jobs }) =>
    jobs.run({ title: `Importing ${file}`, kind: 'profile-import' }, async (job) => {
      const source = readImportSource(builtInCatalogue(), text, file)
      const made: MadeProfile[] = []
      for (const id of drives) {
        made.push(pickDrive(source, id).make({ blocks }))
        await job.pause(made.length / drives.length)
      }
      return shelve(new ProfileShelf(store), made)
    }),

  lossOfLoading: ({ drive, model, variant }, { workspace, store }) =>
    planSwap(workspace, workspace.roster.get(drive), new ProfileShelf(store).get(model), variant).loses,

  loadOnto: ({ drive, model, variant }, { live, store }) =>
    live.act((workspace) => {
      const stored = workspace.roster.get(drive)
      swapFirmware(workspace, stored, planSwap(workspace, stored, new ProfileShelf(store).get(model), variant))
    }),

  microcode: ({ drive, file, save }, { live, files, workspace }) =>
    downloadMicrocode(workspace.roster.get(drive).drive, files.get(file, 'read').path, save, (request) =>
      sendRecorded(live, request),
    ),
}
