// The built page in Chromium while a workload runs unpaced, with each of the bottom panels in view.
import { chromium, expect } from '@playwright/test'
import { chromiumOptions } from '../../scripts/chromium.ts'
import type { Lab } from '../e2e/lab.ts'
import { FRAME_TARGET_MS, frameTimes, report, withLab } from './page.ts'

const WATCH_MS = 2000
const ANSWER_TARGET_MS = 100

/** From a click on another drive's Send, in the page, until its answer is shown. */
function answerTime(lab: Lab) {
  return lab.answer.evaluate(async (answer) => {
    const [before, start] = [answer.textContent, performance.now()]
    document.querySelector<HTMLElement>('[data-panel="command"] button.primary')?.click()
    while (answer.textContent === before || answer.ariaBusy === 'true') await new Promise(requestAnimationFrame)
    return performance.now() - start
  })
}

async function measure(lab: Lab) {
  const { page } = lab
  await lab.pace('Max')
  await lab.run('Run a workload')
  await lab.dialog.getByLabel('Commands', { exact: true }).fill('1000000')
  await lab.dialog.getByLabel('Queue depth').fill('8')
  await expect(lab.dialog).toContainText('1,000,000 commands')
  await lab.confirm('Run')
  const cancel = page.getByRole('button', { name: /^Cancel: Random access/ }).first()

  for (const panel of ['Timing', 'History', 'Bus']) {
    await lab.show(panel)
    const times = await frameTimes(page, () => page.waitForTimeout(WATCH_MS))
    report(`Frames during an unpaced workload, ${panel} in view`, times, `none over ${FRAME_TARGET_MS} ms`)
  }

  await lab.selectDrive('C30')
  const times: number[] = []
  while (times.length < 20) times.push(await answerTime(lab))
  report('Send to another drive during an unpaced workload', times, `under ${ANSWER_TARGET_MS} ms`)

  // The figures count only if it was running all along.
  await expect(cancel).toBeVisible()
  await cancel.click()
  await expect(cancel).toBeHidden()
}

const browser = await chromium.launch(chromiumOptions())
try {
  await withLab(browser, measure)
} finally {
  await browser.close()
}
