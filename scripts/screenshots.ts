// Makes the pictures in docs/images from the built page: npm run screenshots
// With --review DIR it takes every panel instead, in both themes and at both sizes, for looking over.
import { join } from 'node:path'
import { chromium, expect } from '@playwright/test'
import { program } from 'commander'
import { Lab } from '../test/e2e/lab.ts'
import { Server } from '../test/e2e/server.ts'
import { chromiumOptions } from './chromium.ts'

const IMAGES = join(import.meta.dirname, '../docs/images')
const SMALL = { width: 1280, height: 720 }
const LARGE = { width: 1920, height: 1080 }

async function shoot(lab: Lab, path: string, colorScheme: 'light' | 'dark'): Promise<void> {
  await lab.page.emulateMedia({ colorScheme })
  // Panels are fetched and drawn a moment after they are shown, and nothing tells when all of them are done.
  await lab.page.waitForTimeout(800)
  await lab.page.screenshot({ path, caret: 'hide', style: '.toasts { display: none }' })
}

/** Leaves the Grand Prix with a bad block, and a read that has just failed on it. */
async function stage(lab: Lab): Promise<void> {
  await lab.send()
  await lab.clearAttention()
  await lab.compose('WRITE(10)', { 'Logical block address': 5000, 'Transfer length': 8 })
  await lab.send()
  await (await lab.show('Defects')).getByRole('button', { name: 'Inject…' }).first().click()
  await lab.dialog.getByLabel('Block', { exact: true }).fill('5000')
  await lab.confirm('Inject')
  await lab.compose('READ(10)')
  await expect(await lab.send()).toContainText('MEDIUM ERROR')
}

async function forTheDocs(lab: Lab): Promise<void> {
  await lab.answer.getByRole('row', { name: /Sense key/ }).hover()
  await shoot(lab, join(IMAGES, 'workbench.png'), 'light')

  await lab.show('Defects')
  await shoot(lab, join(IMAGES, 'defects.png'), 'light')

  await (await lab.show('Jumpers')).getByRole('switch', { name: 'Jumper WS' }).click()
  await shoot(lab, join(IMAGES, 'jumpers.png'), 'dark')

  await lab.compose('INQUIRY')
  await lab.page.getByRole('button', { name: 'Send to every drive' }).click()
  await expect(lab.dialog).toContainText('MAXTOR')
  await shoot(lab, join(IMAGES, 'every-drive.png'), 'dark')
}

async function forReview(lab: Lab, folder: string): Promise<void> {
  const tabs = lab.page.getByRole('tablist', { name: /^(Panels|Records)$/ }).getByRole('tab')
  for (const title of await tabs.allInnerTexts()) {
    await lab.show(title)
    for (const size of [SMALL, LARGE]) {
      await lab.page.setViewportSize(size)
      for (const theme of ['light', 'dark'] as const)
        await shoot(lab, join(folder, `${title}-${size.width}-${theme}.png`), theme)
    }
  }
}

const { review } = program
  .name('npm run screenshots --')
  .option('--review <dir>', 'write a picture of every panel there, in both themes and at both sizes')
  .parse()
  .opts<{ review?: string }>()

const browser = await chromium.launch(chromiumOptions())
const server = new Server()
try {
  await server.start()
  const lab = new Lab(await browser.newPage({ viewport: SMALL }), server)
  await lab.open()
  await stage(lab)
  await (review === undefined ? forTheDocs(lab) : forReview(lab, review))
} finally {
  await browser.close()
  await server.dispose()
}
