import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { LaunchOptions } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
  const path = process.env.DISKLAB_CHROMIUM ?? onPath
  if (path === undefined) throw new Error('Chromium is not on PATH. Install it, or set DISKLAB_CHROMIUM to its path.')
  return path
}

/** How tests, benchmarks and screenshots start the machine's own Chromium: Playwright never downloads one. */
export function chromiumOptions(): LaunchOptions {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] }
}
