// The surface map of the built page in Chromium, zoomed by the wheel from every cylinder to one and back.
import { chromium, expect } from '@playwright/test'
import { chromiumOptions } from '../../scripts/chromium.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { Workspace } from '../../src/main/store/workspace.ts'
import { addDrive } from '../../src/main/workbench/areas/bench.ts'
import type { Lab } from '../e2e/lab.ts'
import { FRAME_TARGET_MS, frameTimes, report, withLab } from './page.ts'

const DEFECTS = 10_000
const STEPS = 100

function seedDrive(path: string) {
  const workspace = Workspace.open(path, { create: true })
  addDrive(workspace, builtInCatalogue().get('quantum-xp34301s'), { factoryDefects: { count: DEFECTS, seed: 1 } })
  workspace.close()
}

async function zoomMap(lab: Lab) {
  const panel = await lab.show('Defects')
  await expect(panel.getByRole('radio', { name: 'All 10,000' })).toBeVisible()
  const map = panel.getByRole('application', { name: 'Surface map' })
  const turnWheel = (deltaY: number) =>
    map.evaluate(
      async (element, { deltaY, steps }) => {
        const { left, top, width, height } = element.getBoundingClientRect()
        const pointer = { clientX: left + width * 0.7, clientY: top + height * 0.6 }
        for (let step = 0; step < steps; step++) {
          element.dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true, ...pointer }))
          await new Promise(requestAnimationFrame)
        }
      },
      { deltaY, steps: STEPS },
    )
  for (const view of ['Platter', 'Unrolled']) {
    await panel.getByRole('radio', { name: view }).click()
    await map.hover()
    const inward = await frameTimes(lab.page, () => turnWheel(-20))
    const [first, last] = String(await map.getAttribute('aria-label'))
      .split(/\D+/)
      .slice(1)
      .map(Number)
    expect(last - first).toBeLessThanOrEqual(1)
    const outward = await frameTimes(lab.page, () => turnWheel(20))
    await expect(map).toHaveAccessibleName('Surface map, cylinders 0 to 4075')
    const what = `Frames while zooming a map of 10,000 defects, ${view.toLowerCase()}`
    report(what, [...inward, ...outward], `none over ${FRAME_TARGET_MS} ms`)
  }
}

const browser = await chromium.launch(chromiumOptions())
try {
  await withLab(browser, zoomMap, seedDrive)
} finally {
  await browser.close()
}
