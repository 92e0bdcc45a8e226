import { expect, test } from './fixture.ts'

test('a command is split up, and the seek curve and the rate by zone are measured', async ({ lab, page }) => {
  await lab.pace('Max')
  const timing = await lab.show('Timing')
  await expect(timing).toContainText('No command to split up yet')
  await lab.clearAttention()
  await lab.send('2b 00 00 80 54 57 00 00 00 00')
  const parts = timing.getByRole('list', { name: "Parts of the command's time" }).getByRole('listitem')
  await expect(parts.filter({ hasText: 'Seek' })).toContainText('18.0 ms')
  await expect(parts.filter({ hasText: 'Rotation' })).toContainText('none')

  await lab.selectDrive('XT-3')
  await timing.getByLabel('Seek curve').check()
  await timing.getByRole('button', { name: 'Run a workload…' }).click()
  await lab.confirm('Run')
  await expect(timing.getByRole('img', { name: 'Seek time by distance' })).toBeVisible()
  await expect(timing.getByRole('row', { name: /One track/ })).toHaveText(/^One track\s*4\.00\s*4\.00$/)
  await expect(timing.getByRole('row', { name: /Full stroke/ })).toContainText('assumed')
  await lab.expectAccessible()

  await lab.selectDrive('XP3')
  await expect(timing).toContainText('Not yet measured')
  await lab.run('Run a workload')
  await lab.dialog.getByLabel('Rate by zone').check()
  await lab.confirm('Run')
  await page.getByRole('button', { name: 'Enlarge Timing' }).click()
  const rates = timing.getByRole('row').getByRole('cell').filter({ hasText: '.' })
  await expect(rates.first()).toBeVisible()
  expect(Number(await rates.first().innerText())).toBeGreaterThan(Number(await rates.last().innerText()))
})

test('a workload that writes warns first, can be cancelled, and shows on the bus', async ({ lab }) => {
  const timing = await lab.show('Timing')
  await lab.run('Run a workload')
  const fields = {
    Commands: '100000',
    'Writes (%)': '50',
    'Queue depth': '8',
    'First block': '0x1000',
    'Last block': '4100',
  }
  for (const [name, value] of Object.entries(fields)) await lab.dialog.getByLabel(name, { exact: true }).fill(value)
  await expect(lab.dialog.getByRole('alert')).toContainText('no room for 8 blocks')
  await lab.dialog.getByLabel('Last block').fill('99999')
  await expect(lab.dialog).toContainText('Data between blocks 4,096 and 99,999')
  await lab.expectAccessible()
  await lab.confirm('Overwrite and run')
  await expect(lab.panel('Bench')).toContainText('Before a workload')

  const bus = await lab.show('Bus')
  await expect(bus.getByRole('status', { name: 'Selected phase' })).toContainText(/(READ|WRITE) EXTENDED/)
  await lab.show('Timing')
  await timing.getByRole('button', { name: /^Cancel/ }).click()
  await expect(timing).toContainText(/It was cancelled\. [\d,]+ of 100,000 commands/)
  await expect(timing.getByRole('img', { name: 'Distribution of the response times' })).toBeVisible()

  await lab.pace('Max')
  await lab.run('Run a workload')
  await lab.dialog.getByLabel('Block trace', { exact: true }).check()
  const choose = (text: string) =>
    lab.dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'disk.trace', mimeType: 'text/plain', buffer: Buffer.from(text) })
  await choose('R Miss 5000 2 14000 900\nX Miss 1 1 1 1\n')
  await expect(lab.dialog.getByRole('alert')).toContainText('starts with R or W')
  await choose('R Miss 5000 2 14000 900\nR Hit 5002 2 1000 900\n')
  await expect(lab.dialog).toContainText('2 commands')
  await lab.confirm('Run')
  await expect(
    timing.getByRole('table', { name: 'Response times' }).getByRole('row', { name: /^Trace/ }),
  ).toContainText('7.50')
  await expect(timing).toContainText('Demerit')
})
