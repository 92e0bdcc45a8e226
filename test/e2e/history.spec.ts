import { expect, test } from './fixture.ts'

test('history rows are searched, inspected, annotated and sent again, and earlier sessions reopen', async ({
  lab,
  page,
}) => {
  const history = lab.panel('History')
  const rows = history.getByRole('rowgroup').getByRole('row')
  await lab.send()
  await lab.clearAttention()
  await lab.send('25 00 00 00 00 00 00 00 00 00')
  await page.getByRole('button', { name: 'Bus reset' }).click()
  await expect(rows).toHaveText([/INQUIRY.*GOOD/, /TEST UNIT READY.*UNIT ATTENTION/, /READ CAPACITY/, /Reset/])

  await test.step('the keyboard selects and inspects', async () => {
    await history.getByRole('grid').press('Home')
    await expect(lab.answer).toContainText('INQUIRY')
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await expect(lab.dialog).toContainText('has been powered on')
    await lab.expectAccessible()
    await lab.confirm('Close')
    await expect(history.getByRole('grid')).toBeFocused()
  })

  await test.step('a note is found by the search', async () => {
    await history.getByRole('button', { name: 'Annotate' }).click()
    await lab.dialog.getByLabel('Note').fill('Same on the real one')
    await lab.confirm('Keep note')
    await history.getByLabel('Search the history').fill('real one')
    await expect(rows).toHaveText([/TEST UNIT READY.*Same on the real one/])
    await history.getByLabel('Show').selectOption('Good')
    await history.getByRole('button', { name: 'Clear the filter' }).click()
  })

  await test.step('a row of an earlier session is sent again', async () => {
    await lab.run('new test session')
    await lab.dialog.getByLabel('Name').fill('Second')
    await lab.confirm('Begin')
    await expect(history).toContainText('Nothing has happened yet')
    await history.getByRole('button', { name: 'Reopen Test session 1' }).click()
    await rows.first().click()
    await history.getByRole('button', { name: 'Resend' }).click()
    await history.getByLabel('Test session').selectOption('Second')
    await expect(rows).toHaveText([/INQUIRY.*GOOD/])
  })

  await test.step('the earlier session is pruned', async () => {
    await lab.run('size and pruning')
    await lab.dialog.getByLabel('Test session 1').check()
    await lab.dialog.getByRole('button', { name: 'Delete ticked' }).click()
    await expect(lab.dialog).toContainText('4 rows of history')
    await lab.confirm('Delete')
    await expect(lab.dialog).toContainText('1 row in 1 test session')
  })
})
