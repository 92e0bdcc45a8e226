import { type Component, defineAsyncComponent } from 'vue'
import { shortcutText } from './shortcuts.ts'
import type { MenuEntry } from '../kit/types.ts'

export type Area = 'bench' | 'main' | 'bottom' | 'inspector'

export interface Panel {
  id: string
  title: string
  area: Area
  /** Its place in the area, lowest first. */
  order: number
  component: Component
  /** It is shown only with a drive selected, and is given that as the props `drive` and `profile`. */
  needsDrive?: boolean
}

export type Menu = 'workspace' | 'session' | 'drive' | 'history'

/** Something the user can do from the command palette, and perhaps a shortcut, a menu or the desktop's menu bar. */
export interface Action {
  /** A native menu's command runs the action of the same id. */
  id: string
  title: string
  icon?: Component
  /** Such as `Mod+Shift+Enter`, where Mod is Ctrl or Cmd. */
  shortcut?: string
  /** The shortcut works only while this panel is in view, and then before any other action's. */
  panel?: string
  /** `drive` is on the selected drive's card; `history` acts on the selected rows. */
  menu?: Menu
  disabled?: boolean
  run: () => unknown
}

/** `drive-card` is given the prop `drive`; `welcome` is on the first screen, where the first answer will be. */
export type Place = 'drive-card' | 'bench' | 'welcome' | 'top-bar'

/** What a folder under `panels/` adds to the workbench, as the default export of its `feature.ts`. */
export interface Feature {
  panels?: Panel[]
  /** Called whenever the actions are needed, so it may read stores. */
  actions?: () => Action[]
  places?: Partial<Record<Place, Component>>
  /** Opens files that are dropped on the window, by their extensions without the dot. */
  drops?: { extensions: string[]; open: (file: File) => unknown }[]
}

let features: readonly Feature[] = []

export function installFeatures(found: readonly Feature[]): void {
  features = found
}

/** A component that is fetched when it is first shown. */
export function lazy(load: () => Promise<{ default: Component }>): Component {
  return defineAsyncComponent(load)
}

export function panels(): Panel[] {
  return features.flatMap((feature) => feature.panels ?? []).sort((a, b) => a.order - b.order)
}

export function panelsIn(area: Area): Panel[] {
  return panels().filter((panel) => panel.area === area)
}

export function actions(): Action[] {
  return features.flatMap((feature) => feature.actions?.() ?? [])
}

export function findAction(id: string): Action | undefined {
  return actions().find((action) => action.id === id)
}

export function menuEntries(menu: Menu): MenuEntry[] {
  return actions()
    .filter((action) => action.menu === menu)
    .map(({ title, icon, shortcut, disabled, run }) => ({
      label: title,
      icon,
      hint: shortcut && shortcutText(shortcut),
      disabled,
      run,
    }))
}

export function componentsAt(place: Place): Component[] {
  return features.map((feature) => feature.places?.[place]).filter((component) => component !== undefined)
}

export function dropHandlers(): NonNullable<Feature['drops']> {
  return features.flatMap((feature) => feature.drops ?? [])
}
