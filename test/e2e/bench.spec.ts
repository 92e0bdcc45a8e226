import { expect, test } from './fixture.ts'

const READ_BLOCK = '08 00 00 05 01 00'

test('drives are renamed, copied, restored from a snapshot and removed', async ({ lab, page }) => {
  await lab.run('rename drive')
  await lab.dialog.getByLabel('Name').fill('Unit A')
  await lab.confirm('Rename')
  await lab.clearAttention()
  await lab.panel('Bench').getByRole('button', { name: 'Take a snapshot' }).click()
  await lab.dialog.getByLabel('Name').fill('Blank')
  await lab.confirm('Take snapshot')
  await lab.send('0a 00 00 05 01 00')
  await lab.pace('Max')

  await test.step('a copy has the data', async () => {
    await lab.card('Unit A').getByRole('button', { name: 'More for' }).click()
    await page.getByRole('menuitem', { name: 'Duplicate drive' }).click()
    const copy = lab.card('').last()
    await expect(copy).toContainText('Off')
    await copy.getByRole('button', { name: 'Power on' }).click()
    await expect(copy).toContainText('Ready')
    await lab.clearAttention()
    await expect(await lab.send(READ_BLOCK)).toContainText('a5a5a5')

    await lab.run('remove drive')
    await expect(lab.dialog).toContainText('All data on it')
    await lab.expectAccessible()
    await lab.confirm('Remove')
    await expect(lab.card('')).toHaveCount(4)
  })

  await test.step('the snapshot has not', async () => {
    await lab.selectDrive('Unit A')
    await page.getByRole('button', { name: 'Restore Blank' }).click()
    await expect(lab.dialog).toContainText('Data written since')
    await lab.confirm('Restore')
    await expect(lab.toasts).toContainText('Restored')
    await expect(lab.card('Unit A')).toContainText('Ready')
    await lab.clearAttention()
    await expect((await lab.send(READ_BLOCK)).getByRole('status')).toContainText('GOOD')
    await expect(lab.answer).not.toContainText('a5')
  })
})

test('a jumper waits for a power cycle, and bus faults spoil a command', async ({ lab }) => {
  const jumpers = await lab.show('Jumpers')
  const idBit = jumpers.getByRole('switch', { name: 'Jumper A0' })
  await idBit.click()
  await expect(jumpers.getByRole('status')).toContainText('has not read A0 yet')
  await lab.expectAccessible()
  await jumpers.getByRole('button', { name: 'Power-cycle' }).click()
  await expect(lab.card('Quantum')).toContainText('ID clash')
  await expect(lab.card('Quantum')).toContainText(/, \d+\.\d s/)

  await test.step('factory settings can be undone', async () => {
    await jumpers.getByRole('button', { name: 'Factory settings' }).click()
    await expect(idBit).not.toBeChecked()
    await lab.toasts.getByRole('button', { name: 'Undo' }).click()
    await expect(idBit).toBeChecked()
    await idBit.press('Space')
    await lab.pace('Max')
    await jumpers.getByRole('button', { name: 'Power-cycle' }).click()
    await expect(lab.card('Quantum')).toContainText('Ready')
  })

  await test.step('a quirk is recorded', async () => {
    await jumpers.getByRole('switch', { name: 'Reports thresholds' }).click()
    await expect(lab.panel('History').getByRole('row').last()).toContainText('Quirks')
  })

  await test.step('bad parity', async () => {
    await lab.clearAttention()
    await (await lab.show('Jumpers')).getByRole('switch', { name: 'Bad parity in a whole phase' }).click()
    await expect(await lab.send(READ_BLOCK)).toContainText('ABORTED COMMAND')
    await expect(lab.panel('Command')).toContainText('Bus faults on')
  })
})
