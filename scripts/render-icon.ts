// Renders the icon's PNG from its SVG. electron-builder makes each platform's own format from the PNG.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { chromiumOptions } from './chromium.ts'

const SIZE = 512
const folder = join(import.meta.dirname, '../resources/icons')

const browser = await chromium.launch(chromiumOptions())
try {
  const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } })
  await page.setContent(`<body style="margin: 0">${readFileSync(join(folder, 'disklab.svg'), 'utf8')}</body>`)
  await page.screenshot({ path: join(folder, 'disklab.png'), omitBackground: true })
} finally {
  await browser.close()
}
