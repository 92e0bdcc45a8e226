import { test as base, expect } from '@playwright/test'
import { Lab } from './lab.ts'
import { Server } from './server.ts'

/**
 * Gives each test a first launch of the workbench. A test that has passed so far still fails on any console error, on
 * anything that the server wrote to stderr, and on a serious axe finding in the screen that it ends on.
 */
export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page }, use, testInfo) => {
    page.setDefaultTimeout(20_000)
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message))

    const lab = new Lab(page, new Server())
    try {
      await lab.server.start()
      await lab.open()
      await use(lab)
      if (testInfo.status === 'passed') await lab.expectAccessible()
      expect(errors, 'console errors').toEqual([])
      expect(lab.server.complaints, "the server's stderr").toBe('')
    } finally {
      await lab.server.dispose()
    }
  },
})

export { expect }
