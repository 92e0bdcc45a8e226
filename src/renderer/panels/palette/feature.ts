import { Search } from '@lucide/vue'
import { type Action, type Feature, panels, panelsIn } from '../../frame/features.ts'
import { openDialog } from '../../kit/dialogs.ts'
import { theme, THEMES } from '../../kit/theme.ts'
import { useLayout } from '../../stores/layout.ts'
import CommandPalette from './CommandPalette.vue'

/** The action runs once the palette has closed and given the focus back. */
async function openPalette(): Promise<unknown> {
  let chosen: Action | undefined
  await openDialog(CommandPalette, { onChoose: (action: Action) => (chosen = action) })
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  return chosen?.run()
}

/** Moves the focus to the next or previous panel that is in view. */
function cycleFocus(step: number): void {
  const shown = [...document.querySelectorAll<HTMLElement>('[data-panel]')].filter((panel) => panel.checkVisibility())
  const from = shown.findIndex((panel) => panel.contains(document.activeElement))
  shown.at(((from < 0 && step < 0 ? 0 : from) + step) % shown.length)?.focus()
}

function navigation(): Action[] {
  const layout = useLayout()
  const numbered = [...panelsIn('main'), ...panelsIn('bottom')].map(({ id }) => id).slice(0, 10)
  return [
    ...panels().map(({ id, title }) => ({
      id: `show-${id}`,
      title: `Go to ${title}`,
      shortcut: numbered.includes(id) ? `Alt+${(numbered.indexOf(id) + 1) % 10}` : undefined,
      run: () => layout.focus(id),
    })),
    { id: 'next-panel', title: 'Focus the next panel', shortcut: 'F6', run: () => cycleFocus(1) },
    { id: 'previous-panel', title: 'Focus the previous panel', shortcut: 'Shift+F6', run: () => cycleFocus(-1) },
  ]
}

export default {
  actions: () => [
    { id: 'command-palette', title: 'Command palette', icon: Search, shortcut: 'Mod+K', run: openPalette },
    ...navigation(),
    ...THEMES.map((name) => ({ id: `theme-${name}`, title: `Theme: ${name}`, run: () => (theme.value = name) })),
  ],
} satisfies Feature
