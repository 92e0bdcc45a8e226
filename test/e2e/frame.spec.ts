import { join } from 'node:path'
import { expect, test } from './fixture.ts'

test('workspaces are copied, made, opened and found again, and the look is remembered', async ({ lab, page }) => {
  const menu = page.getByRole('button', { name: /^Workspace: / })
  const choose = async (item: string) => {
    await menu.click()
    await page.getByRole('menuitem', { name: item, exact: true }).click()
  }
  const copy = join(lab.server.folder, 'Downloaded.disklab')

  const usual = await lab.panel('Bench').boundingBox()
  await page.getByRole('separator', { name: 'Resize the middle pane' }).press('ArrowRight')
  const widened = await lab.panel('Bench').boundingBox()

  expect(widened).not.toEqual(usual)

  const download = page.waitForEvent('download')
  await choose('Save a copy…')
  await (await download).saveAs(copy)

  await choose('New workspace…')
  await lab.dialog.getByLabel('Name').fill('Empty')
  await lab.confirm('Create')
  await expect(lab.panel('Command')).toContainText('The bench is empty')
  await lab.expectAccessible()

  await test.step('a file that is no workspace is refused, and changes nothing', async () => {
    const chooser = page.waitForEvent('filechooser')
    await choose('Open workspace…')
    await (
      await chooser
    ).setFiles({ name: 'notes.disklab', mimeType: 'text/plain', buffer: Buffer.from('Not a database at all') })
    await expect(lab.toasts).toContainText('notes')
    await expect(menu).toHaveText('Empty')
  })

  const chooser = page.waitForEvent('filechooser')
  await choose('Open workspace…')
  await (await chooser).setFiles(copy)
  await expect(lab.card('')).toHaveCount(4)
  await choose('Empty')
  await expect(lab.card('')).toHaveCount(0)
  await choose('My bench')
  await expect(lab.card('')).toHaveCount(4)

  await test.step('theme, tab and pane sizes outlast a restart', async () => {
    await page.getByRole('button', { name: 'Dark theme' }).click()
    await page.keyboard.press('Alt+2')
    await expect(lab.panel('Jumpers')).toBeFocused()

    await lab.restart()
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
    await expect(lab.panel('Jumpers').getByRole('switch', { name: 'Jumper WS' })).toBeVisible()
    expect(await lab.panel('Bench').boundingBox()).toEqual(widened)
  })
})

test('the page asks before it closes on changes that a busy server has not stored yet', async ({ lab, page }) => {
  test.skip(process.platform === 'win32', 'Windows has no signal that freezes a process')
  await expect(lab.cdb).toBeVisible()

  await lab.server.whileFrozen(async () => {
    await page.getByRole('button', { name: 'Dark theme' }).click()
    await lab.cdb.fill('03 00 00 00 12 00')
    await lab.cdb.fill('1a 00 3f 00 ff 00')
    expect(await lab.asksBeforeLeaving()).toBe(true)
  })
  await lab.restart()

  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await expect(lab.cdb).toHaveValue(/^1a 00 3f 00 ff 00$/i)
})

test('a paused bench holds a command, and a lost connection is shown and recovers', async ({ lab, page }) => {
  let reachable = true
  let hangUp = () => Promise.resolve()
  await page.routeWebSocket(/./, async (socket) => {
    if (!reachable) return socket.close()
    const server = socket.connectToServer()
    // A cut line drops what is sent on it; passing that on to a closing socket would make the browser complain.
    socket.onMessage((message) => reachable && server.send(message))
    hangUp = async () => {
      await socket.close()
      await server.close()
    }
  })
  await lab.open()

  await lab.pace('Pause')
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect(lab.answer).toContainText('the clock is paused')
  await lab.answer.getByRole('button', { name: 'Run', exact: true }).click()
  await expect(lab.answer).toContainText('QUANTUM')

  reachable = false
  await hangUp()
  const banner = page.getByRole('alert').filter({ hasText: 'connection to Disk Lab is lost' })
  await expect(banner).toBeVisible()
  await page.getByRole('button', { name: 'Dark theme' }).click()
  expect(await lab.asksBeforeLeaving()).toBe(true)
  reachable = true
  await expect(banner).toBeHidden()
  await expect(await lab.send('00 00 00 00 00 00')).toContainText('UNIT ATTENTION')
  await expect(lab.panel('History')).toContainText('2 rows')

  await test.step('a change made without a connection is stored when it is back', async () => {
    await lab.restart()
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  })
})
