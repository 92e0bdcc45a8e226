import { ref } from 'vue'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import { InputError } from '../../../engine/errors.ts'
import { counted } from '../../../engine/text/wording.ts'
import type { CommandEntry, HistoryEntry } from '../../../shared/api/history.ts'
import { client } from '../../client.ts'
import { lazy } from '../../frame/features.ts'
import { confirm, openDialog, promptText } from '../../kit/dialogs.ts'
import { addressOf, initiatorNumber } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useLayout } from '../../stores/layout.ts'
import { useSelection } from '../../stores/selection.ts'
import { useSender } from '../../stores/sender.ts'
import { useComposer } from '../command/composer.ts'

const MOST_RESENT = 100

const EntryDialog = lazy(() => import('./EntryDialog.vue'))

/** Counts changes to notes, which come with no event. */
export const notesRevision = ref(0)

async function selectedEntries(): Promise<HistoryEntry[]> {
  const keys = await useSelection().rowKeys()
  return Promise.all(keys.map((entry) => client.call('history.entry', { entry })))
}

async function selectedCommands(): Promise<CommandEntry[]> {
  const commands = (await selectedEntries()).filter((entry) => entry.kind === 'command')
  if (commands.length === 0) throw new InputError('Only commands can be sent again; this is another kind of event.')
  const cut = commands.find(({ truncated, request }) => truncated && truncated.out > (request.out?.length ?? 0))
  if (cut)
    throw new InputError(`The history holds only the head of the data of #${cut.number}, so it cannot be sent again.`)
  return commands
}

/** The same drive gets it, even if its ID has changed since. */
function requestAgain({ request, drive, number }: CommandEntry): CommandRequest {
  if (!drive) return request
  const present = useBench().drives.find(({ key }) => key === drive.key)
  if (!present)
    throw new InputError(
      `#${number} went to ${drive.name}, which has left the bench. Edit it in the composer to send it to another drive.`,
    )
  return { ...request, ...addressOf(present.view, initiatorNumber(request)) }
}

export async function inspect(): Promise<void> {
  const entry = (await selectedEntries()).at(0)
  if (entry) await openDialog(EntryDialog, { entry })
}

export async function resend(): Promise<void> {
  if ((useSelection().rows?.indexes.length ?? 0) > MOST_RESENT) {
    throw new InputError(`At most ${MOST_RESENT} rows can be sent again at once. Turn more into a script.`)
  }
  const requests = (await selectedCommands()).map(requestAgain)
  const question = {
    title: `Send ${counted(requests.length, 'command')} again?`,
    text: 'They go in their first order, writes included.',
    action: 'Send',
  }
  if (requests.length > 1 && !(await confirm(question))) return
  for (const request of requests) if (!(await useSender().send(request))) return
}

export async function editInComposer(): Promise<void> {
  const [{ request, drive }] = await selectedCommands()
  const bench = useBench()
  if (drive && bench.drives.some(({ key }) => key === drive.key)) bench.selectedKey = drive.key
  useComposer().load(request)
  await useLayout().focus('command')
}

export async function annotate(): Promise<void> {
  const entry = (await selectedEntries()).at(0)
  if (!entry) return
  await promptText({
    title: `Note on #${entry.number} ${entry.title}`,
    label: 'Note',
    initial: entry.note,
    hint: 'It is searched and exported with the row. Leave it empty to remove it.',
    action: 'Keep note',
    optional: true,
    submit: (note) => client.call('history.annotate', { entry: entry.key, note }),
  })
  notesRevision.value++
}
