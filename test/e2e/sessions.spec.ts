import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from './fixture.ts'

test('a test session is exported whole or in part, and its JSON opens again', async ({ lab, page }) => {
  const save = async (format: string) => {
    await lab.dialog.getByLabel('Format').selectOption(format)
    const download = page.waitForEvent('download')
    await lab.confirm('Export')
    const file = join(lab.server.folder, (await download).suggestedFilename())
    await (await download).saveAs(file)
    return file
  }
  const history = lab.panel('History')
  await lab.pace('Max')
  await lab.clearAttention()
  for (const cdb of ['12 00 00 00 24 00', '28 00 00 10 00 00 00 00 40 00', '28 00 ff ff ff ff 00 00 01 00'])
    await lab.send(cdb)

  await history.getByRole('row', { name: /INQUIRY/ }).click()
  await lab.run('Export the selected rows')
  await expect(lab.dialog.getByLabel('1 selected row')).toBeChecked()
  const rows = (await readFile(await save('csv'), 'utf8')).trim().split('\n')
  expect(rows).toEqual([expect.stringContaining('format'), expect.stringContaining('INQUIRY')])

  await lab.run('Export the test session')
  const json = await save('json')
  const chooser = page.waitForEvent('filechooser')
  await lab.run('Open an exported test session')
  await (await chooser).setFiles(json)
  await expect(lab.toasts).toContainText('Opened')
  await expect(history.getByRole('row', { name: /READ EXTENDED/ })).toHaveCount(2)

  await lab.run('Export the test session')
  const report = await save('html')
  await page.goto(pathToFileURL(report).href)
  await expect(page.getByRole('row', { name: /READ EXTENDED.*ILLEGAL REQUEST/ }).first()).toBeVisible()
})
