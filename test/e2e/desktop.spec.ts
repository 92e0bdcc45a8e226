import { _electron as electron, expect, test } from '@playwright/test'
import { electronBinary, hasDisplay } from '../../src/main/desktop/electron-binary.ts'
import { packageRoot } from '../../src/main/package-root.ts'

// Given no path, Playwright would load the `electron` package, which downloads the binary.
const executablePath = electronBinary()

test.skip(executablePath === undefined || !hasDisplay(), "Needs a display and Electron's binary")

test('the desktop app shows the bench in an isolated page and quits cleanly', async () => {
  const app = await electron.launch({
    executablePath,
    args: [packageRoot()],
    env: { ...process.env, DISKLAB_HOME: test.info().outputPath('home') },
  })
  const child = app.process()
  try {
    const page = await app.firstWindow()
    // The name comes from the workspace, so showing it takes the scheme, the preload script, IPC and SQLite.
    await expect(page.getByText('XP34301S').first()).toBeVisible()
    expect(page.url()).toBe('disklab://workbench/')
    expect(await page.evaluate('[disklab.kind, typeof require, typeof process]')).toEqual([
      'electron',
      'undefined',
      'undefined',
    ])
    expect(await page.evaluate('window.open("about:blank") === null')).toBe(true)
    expect(await page.pageErrors()).toEqual([])
  } finally {
    await app.close()
  }
  expect(child.exitCode).toBe(0)
})
