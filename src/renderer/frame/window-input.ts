import { InputError } from '../../engine/errors.ts'
import { either } from '../../engine/text/wording.ts'
import { client } from '../client.ts'
import { useLayout } from '../stores/layout.ts'
import { type Action, actions, dropHandlers, findAction } from './features.ts'
import { matchesShortcut } from './shortcuts.ts'

const dialogIsOpen = (): boolean => document.querySelector('[role="dialog"]') !== null

function run(action: Action | undefined): void {
  if (action && !action.disabled) void Promise.resolve().then(action.run)
}

function onKey(event: KeyboardEvent): void {
  const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !/^F\d+$/.test(event.key)
  if (plain || event.defaultPrevented || dialogIsOpen()) return
  const layout = useLayout()
  const inView = [layout.active('main'), layout.active('bottom')]
  const matching = actions().filter(({ shortcut }) => shortcut && matchesShortcut(event, shortcut))
  const action = matching.find(({ panel }) => panel && inView.includes(panel)) ?? matching.find(({ panel }) => !panel)
  if (!action) return
  event.preventDefault()
  run(action)
}

async function openDropped(file: File): Promise<void> {
  const handlers = dropHandlers()
  const handler = handlers.find(({ extensions }) =>
    extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`)),
  )
  if (!handler) {
    const known = new Set(handlers.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`)))
    throw new InputError(
      `${file.name} cannot be opened by dropping it here. Drop a file that ends in ${either([...known])}.`,
    )
  }
  await handler.open(file)
}

/** Shortcuts, the desktop's menu bar and files dropped on the window. */
export function listenToWindow(): void {
  window.addEventListener('keydown', onKey)
  client.transport.onMenu((command) => {
    if (!dialogIsOpen()) run(findAction(command))
  })
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
  })
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files.item(0)
    if (!file) return
    event.preventDefault()
    void openDropped(file)
  })
}
