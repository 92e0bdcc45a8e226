import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import type { TextFile } from '../../../shared/api/texts.ts'
import type { FileFilter } from '../../../shared/files.ts'
import { client } from '../../client.ts'
import { chooseText, saveText } from '../../editor/text-files.ts'
import { confirm } from '../../kit/dialogs.ts'
import { askBeforeLeaving } from '../../kit/leaving.ts'
import { remembered } from '../../kit/remembered.ts'
import { toast } from '../../kit/toasts.ts'
import { useBench } from '../../stores/bench.ts'
import { useLayout } from '../../stores/layout.ts'
import { useSelection } from '../../stores/selection.ts'

const SCRIPT_FILTER: FileFilter = { name: 'Lab scripts', extensions: ['yaml', 'yml', 'json'] }
/** A setting holds 1 MB of JSON. */
const MOST_REMEMBERED = 990_000

function starter(model = 'generic'): TextFile {
  const text = `# Ctrl+Space offers the keys that fit at the cursor.
disklab: 1
name: My script
drives:
  - model: ${model}
steps:
  - command: INQUIRY
    fields: { allocationLength: 36 }
    expect: { status: good }
`
  return { name: 'script.yaml', text }
}

/** The text in the Scripts panel. It is the user's own, so it is the same in every workspace and outlives the page. */
export const useScriptDocument = defineStore('script-document', () => {
  const kept = remembered(
    'script',
    z.object({ name: z.string(), text: z.string(), unsaved: z.boolean() }).nullable(),
    null,
  )
  const first = kept.value ?? { ...starter(useBench().drive?.model), unsaved: false }
  const name = ref(first.name)
  /** The text as it was opened or saved. */
  const saved = shallowRef(first.unsaved ? undefined : first.text)
  const text = shallowRef(first.text)
  const line = ref(1)
  /** Counts the texts that have been opened. */
  const openings = ref(0)
  const unsaved = computed(() => text.value !== saved.value)
  const tooLongToKeep = computed(() => JSON.stringify(text.value).length > MOST_REMEMBERED)

  askBeforeLeaving(() => unsaved.value && tooLongToKeep.value)
  watch([name, text, unsaved], () => {
    kept.value = tooLongToKeep.value ? null : { name: name.value, text: text.value, unsaved: unsaved.value }
  })

  /** False if the user would rather keep what is there. */
  async function open(file: TextFile): Promise<boolean> {
    const loses = [`Your changes to ${name.value}, which are in no file`]
    const atRisk = unsaved.value && text.value.trim() !== ''
    if (atRisk && !(await confirm({ title: `Open ${file.name}?`, loses, action: 'Discard and open' }))) return false
    name.value = file.name
    text.value = saved.value = file.text
    line.value = 1
    openings.value++
    useLayout().show('scripts')
    return true
  }

  async function openFile(): Promise<void> {
    const file = await chooseText(SCRIPT_FILTER)
    if (file) await open(file)
  }

  async function openShipped(path: string): Promise<boolean> {
    return open(await client.call('scripts.open', { path }))
  }

  async function openRows(): Promise<void> {
    const made = await client.call('scripts.fromHistory', { entries: await useSelection().rowKeys() })
    if (!(await open({ name: 'from-history.yaml', text: made.text })) || !made.withState) return
    toast('These rows depend on what came before them, so the script brings that along.', { tone: 'info' })
  }

  async function save(): Promise<void> {
    const file = { name: name.value, text: text.value }
    if (await saveText(file, SCRIPT_FILTER)) saved.value = file.text
  }

  const openNew = (): Promise<boolean> => open(starter(useBench().drive?.model))

  return { name, text, line, openings, unsaved, tooLongToKeep, open, openNew, openFile, openShipped, openRows, save }
})
