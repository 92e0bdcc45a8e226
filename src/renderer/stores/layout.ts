import { defineStore } from 'pinia'
import { nextTick, ref } from 'vue'
import { z } from 'zod'
import { type Area, panels, panelsIn } from '../frame/features.ts'
import { remembered } from '../kit/remembered.ts'

/** Which panels are in view. */
export const useLayout = defineStore('layout', () => {
  const tabs = remembered('tabs', z.record(z.string(), z.string()), {})
  /** The area that has the whole middle of the window, and the inspector that has the whole side. */
  const maximised = ref<Area>()
  const maximisedInspector = ref<string>()

  function active(area: Area): string {
    const there = panelsIn(area)
    return (there.find(({ id }) => id === tabs.value[area]) ?? there[0]).id
  }

  function show(id: string): void {
    const area = panels().find((panel) => panel.id === id)?.area
    if (area === 'inspector') maximisedInspector.value &&= id
    else if (area === 'main' || area === 'bottom') {
      tabs.value = { ...tabs.value, [area]: id }
      maximised.value &&= area
    }
  }

  /** Shows a panel and moves the keyboard's focus to it. */
  async function focus(id: string): Promise<void> {
    show(id)
    await nextTick()
    document.querySelector<HTMLElement>(`[data-panel="${id}"]`)?.focus()
  }

  return { maximised, maximisedInspector, active, show, focus }
})
