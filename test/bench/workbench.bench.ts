// The built page in Chromium, against `disklab serve`. Every time is taken inside the page.
import { type Browser, chromium, expect } from '@playwright/test'
import { chromiumOptions } from '../../scripts/chromium.ts'
import { buildCdb } from '../../src/engine/scsi/build-cdb.ts'
import { builtInCatalogue } from '../../src/main/resources.ts'
import { Workspace } from '../../src/main/store/workspace.ts'
import type { Lab } from '../e2e/lab.ts'
import { FRAME_TARGET_MS, frameTimes, report, withLab } from './page.ts'

const HISTORY_ROWS = 1_000_000

/** From the start of navigation to the frame that has the composer's Send button, with nothing cached. */
async function loadTime(browser: Browser, url: string) {
  const page = await browser.newPage()
  await page.goto(url, { waitUntil: 'commit' })
  const usable = await page.waitForFunction(
    () => document.querySelector('[data-panel="command"] button.primary') && performance.now(),
  )
  const time = Number(await usable.jsonValue())
  await page.close()
  return time
}

/** From the click on Send until the frame with the new answer has been drawn. */
function sendTime(lab: Lab) {
  return lab.answer.evaluate(
    (answer) =>
      new Promise<number>((resolve) => {
        const shown = () => /#[\d,]+/.exec(answer.textContent)?.[0]
        const before = shown()
        const start = performance.now()
        const observer = new MutationObserver(() => {
          if (shown() === before) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)))
        })
        observer.observe(answer, { subtree: true, childList: true, characterData: true })
        document.querySelector<HTMLElement>('[data-panel="command"] button.primary')?.click()
      }),
  )
}

async function repeated(count: number, measure: () => Promise<number>) {
  const times: number[] = []
  while (times.length < count) times.push(await measure())
  return times
}

async function loadAndSend(browser: Browser, lab: Lab) {
  report('Page load to usable', await repeated(5, () => loadTime(browser, lab.server.url)), 'under 1,500 ms')
  await lab.pace('Max')
  await lab.clearAttention()
  for (const command of ['INQUIRY', 'READ(10)', 'MODE SENSE(6)']) {
    await lab.compose(command)
    report(`Send to the decoded answer, ${command}`, await repeated(40, () => sendTime(lab)), 'under 50 ms')
  }
}

function recordHistory(path: string) {
  const workspace = Workspace.open(path, { create: true, session: 'Long' })
  workspace.attach({ profile: builtInCatalogue().get('quantum-xp34301s'), id: 0 })
  workspace.edit('Started', undefined, () => workspace.bench.startReady())
  workspace.source = 'workload'
  for (let lba = 0; lba < HISTORY_ROWS; lba++) {
    workspace.bench.send({ target: 0, cdb: buildCdb('READ(10)', { lba, blocks: 1 }) })
    if (lba % 10_000 === 0) workspace.commit()
  }
  workspace.close()
}

async function scrollHistory(lab: Lab) {
  const history = lab.panel('History')
  await history.getByLabel('Test session').selectOption('Long')
  const grid = history.getByRole('grid')
  await expect(grid).toContainText(`LBA ${HISTORY_ROWS - 1},`)
  const scroll = (by: 'wheel' | 'thumb') =>
    grid.evaluate(async (element, how) => {
      for (let frame = 0; frame < 300; frame++) {
        if (how === 'wheel') element.dispatchEvent(new WheelEvent('wheel', { deltaY: -120, cancelable: true }))
        else element.scrollTop -= element.scrollHeight / 290
        await new Promise(requestAnimationFrame)
      }
    }, by)
  for (const by of ['wheel', 'thumb'] as const) {
    const times = await frameTimes(lab.page, () => scroll(by))
    report(`Frames while scrolling 1,000,000 commands by the ${by}`, times, `none over ${FRAME_TARGET_MS} ms`)
  }
  await expect(grid).toContainText('LBA 0,')
}

const browser = await chromium.launch(chromiumOptions())
try {
  await withLab(browser, (lab) => loadAndSend(browser, lab))
  await withLab(browser, scrollHistory, recordHistory)
} finally {
  await browser.close()
}
