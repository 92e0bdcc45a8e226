import { type Component, shallowReactive } from 'vue'
import ConfirmDialog from './ConfirmDialog.vue'
import PromptDialog from './PromptDialog.vue'

export interface OpenDialog {
  readonly id: number
  readonly component: Component
  readonly props: Record<string, unknown>
  readonly close: () => void
}

export interface Question {
  title: string
  text?: string
  /** What will be lost, an item a line. Given any, the action is drawn as dangerous. */
  loses?: readonly string[]
  /** The verb on the button that goes ahead. */
  action: string
}

export interface TextQuestion {
  title: string
  label: string
  action: string
  initial?: string
  hint?: string
  /** Takes an empty answer too. */
  optional?: boolean
  /** Uses the answer. What it throws is shown in the dialog, which then stays open. */
  submit: (text: string) => unknown
}

export const openDialogs = shallowReactive<OpenDialog[]>([])
let lastId = 0

/** Shows a component whose root is a `ModalDialog`, and resolves once it has closed. */
export function openDialog(component: Component, props: Record<string, unknown> = {}): Promise<void> {
  return new Promise((resolve) => {
    const close = (): void => {
      if (openDialogs.includes(dialog)) openDialogs.splice(openDialogs.indexOf(dialog), 1)
      resolve()
    }
    const dialog: OpenDialog = { id: ++lastId, component, props, close }
    openDialogs.push(dialog)
  })
}

export async function confirm(question: Question): Promise<boolean> {
  let agreed = false
  await openDialog(ConfirmDialog, { question, submit: () => (agreed = true) })
  return agreed
}

export function promptText(question: TextQuestion): Promise<void> {
  return openDialog(PromptDialog, { question })
}
