import { readFile } from 'node:fs/promises'
import { expect, test } from './fixture.ts'

const BLOCK = 5000

test('a Grand Prix is jumpered, started, damaged, repaired and exported, and is the same after a restart', async ({
  lab,
  page,
}) => {
  test.slow()
  const card = lab.card('Unit 4')
  const status = lab.answer.getByRole('status').last()
  const uncorrected = lab
    .panel('Logs')
    .getByRole('table', { name: 'Read error counters' })
    .getByRole('row', { name: /uncorrected/ })
  const grown = lab.panel('Defects').getByRole('row', { name: /G list/ })
  const jumper = lab.panel('Jumpers').getByRole('switch', { name: 'Jumper WS' })
  const read = async (block: number) => {
    await lab.compose('READ(10)', { 'Logical block address': block, 'Transfer length': 1 })
    return lab.send()
  }

  await test.step('add a Grand Prix', async () => {
    await lab.pace('Max')
    await page.getByRole('button', { name: 'Add drive' }).click()
    await lab.dialog.getByLabel('Model').selectOption('Quantum Grand Prix XP32151S')
    await lab.dialog.getByLabel('Name').fill('Unit 4')
    await lab.expectAccessible()
    await lab.confirm('Add')
    await expect(card).toContainText('Ready')
    await lab.panel('Bench').getByRole('button', { name: 'Terminate only the last' }).click()
    await expect(lab.card('').filter({ hasText: 'terminated' })).toHaveText([/Unit 4/])
  })

  await test.step('move its WS jumper and power-cycle it', async () => {
    await lab.show('Jumpers')
    await jumper.click()
    await expect(lab.panel('Jumpers')).toContainText('has not read WS yet')
    await page.getByRole('button', { name: 'Power-cycle' }).click()
    await expect(card).toContainText('Stopped')
  })

  await test.step('TEST UNIT READY tells why it is not ready', async () => {
    await lab.compose('TEST UNIT READY')
    await expect(await lab.send()).toContainText('UNIT ATTENTION')
    await expect(await lab.send()).toContainText('NOT READY')
    await expect(lab.panel('Sense')).toContainText('02h 04h 02h')
  })

  await test.step('start it, write two blocks and read one back', async () => {
    await lab.compose('START STOP UNIT')
    await lab.send()
    await expect(card).toContainText('Ready')
    await lab.compose('WRITE(10)', { 'Logical block address': BLOCK, 'Transfer length': 2 })
    await page.getByRole('tab', { name: /^Data out \(/ }).click()
    await page.getByLabel('Bytes to repeat').fill("'Keep me!'")
    await lab.send()
    await expect(status).toContainText('GOOD')
    await expect(await read(BLOCK)).toContainText('Keep me!')
  })

  await test.step('damage the block, and watch the sense and the log', async () => {
    await (await lab.show('Defects')).getByRole('button', { name: 'Inject…' }).first().click()
    await lab.dialog.getByLabel('Block', { exact: true }).fill(String(BLOCK))
    await lab.confirm('Inject')
    await expect(uncorrected).toBeHidden()
    await expect(await read(BLOCK)).toContainText('MEDIUM ERROR')
    await expect(lab.panel('Sense')).toContainText('information 5,000')
    await expect(uncorrected.getByRole('cell').last()).toHaveText('1')
  })

  await test.step('reassign it, and see it in the G list', async () => {
    const defects = await lab.show('Defects')
    await defects
      .getByRole('row', { name: /Damage/ })
      .first()
      .click()
    await defects.getByRole('button', { name: 'Reassign…' }).click()
    await lab.confirm('Send REASSIGN BLOCKS')
    await expect(grown).toHaveCount(1)
    await read(BLOCK)
    await expect(status).toContainText('GOOD')
  })

  await test.step('export the test session', async () => {
    await page.getByRole('button', { name: 'Export', exact: true }).click()
    await lab.dialog.getByLabel('Format').selectOption('json')
    const download = page.waitForEvent('download')
    await lab.confirm('Export')
    const exported = JSON.stringify(JSON.parse(await readFile(await (await download).path(), 'utf8')))
    expect(exported).toMatch(/TEST UNIT READY.*MEDIUM ERROR.*REASSIGN BLOCKS/)
  })

  await test.step('quit, start again, and find everything as it was', async () => {
    await lab.restart()

    await expect(card).toContainText('Ready')
    await expect(uncorrected.getByRole('cell').last()).toHaveText('1')
    await expect(await read(BLOCK + 1)).toContainText('Keep me!')
    await lab.show('Jumpers')
    await expect(jumper).toBeChecked()
    await lab.show('Defects')
    await expect(grown).toHaveCount(1)

    await lab.panel('History').getByLabel('Search the history').fill('reassign')
    await expect(lab.panel('History').getByRole('row').last()).toContainText('REASSIGN BLOCKS')
  })
})
