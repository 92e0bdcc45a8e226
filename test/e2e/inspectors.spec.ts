import { expect, test } from './fixture.ts'

test('the inspectors watch without sending, and each can send the real command', async ({ lab }) => {
  const [sense, logs, state, history] = ['Sense', 'Logs', 'State', 'History'].map((title) => lab.panel(title))

  await test.step('Sense, for each initiator', async () => {
    await expect(sense).toContainText('Pending attention')
    await expect(history).toContainText('Nothing has happened yet')
    await sense.getByRole('button', { name: 'REQUEST SENSE' }).click()
    await expect(lab.answer).toContainText('UNIT ATTENTION')
    await expect(sense).toContainText('Nothing is pending')
    await sense.getByLabel('Initiator', { exact: true }).selectOption('6')
    await sense.getByRole('button', { name: 'Bytes' }).click()
    await expect(sense.getByRole('row', { name: /Sense key/ })).toContainText('UNIT ATTENTION')
  })

  await test.step('State', async () => {
    await lab.send('16 00 00 00 00 00')
    await expect(state).toContainText(/Reservation\s*Initiator 7/)
    await lab.panel('Command').getByRole('tab', { name: 'Host' }).click()
    await lab.panel('Command').getByLabel('Negotiate the rate').check()
    await lab.send('28 00 00 10 00 00 00 00 04 00')
    await expect(state).toContainText('10 MB/s, 8-bit, synchronous')
    await expect(state).toContainText('1048576–')
    await state.getByRole('button', { name: 'READ CAPACITY' }).click()
    await expect(lab.answer).toContainText('8,410,200 blocks')
  })

  await test.step('Logs', async () => {
    await logs.getByLabel('Log', { exact: true }).selectOption('Read error counters')
    await expect(logs.getByRole('row', { name: /Total bytes processed/ })).toContainText('2,048')
    await logs.getByRole('button', { name: 'LOG SENSE' }).click()
    await expect(lab.answer).toContainText('Read error counters')
    await lab.selectDrive('Maxtor')
    await expect(logs).toContainText('This drive has no log command')
  })
})

test('a mode page is edited, previewed, sent and saved', async ({ lab, page }) => {
  const modes = await lab.show('Mode pages')
  const retries = modes.getByRole('row', { name: /Read retry count/ }).getByRole('cell')
  await modes.getByLabel('Read retry count').fill('0x10')

  await test.step('an edit outlasts the unit attention', async () => {
    await modes.getByRole('button', { name: 'Preview' }).click()
    await expect(lab.dialog).toContainText('15 10 00 00 10 00')
    await lab.expectAccessible()
    await lab.confirm('Send')
    await expect(modes.getByRole('status')).toContainText('UNIT ATTENTION')
    await modes.getByRole('button', { name: 'Send', exact: true }).click()
    await expect(retries).toHaveText(['Read retry count', '16', '8', '8', 'yes'])
  })

  await modes.getByRole('button', { name: 'Send and save' }).click()
  await expect(retries).toHaveText(['Read retry count', '16', '16', '8', 'yes'])

  await test.step('a fixed field is refused, with the reason', async () => {
    await modes.getByLabel('Edit fixed fields').check()
    await modes.getByLabel('Head offset count').fill('1')
    await page.keyboard.press('ControlOrMeta+Enter')
    await expect(modes.getByRole('status')).toContainText('ILLEGAL REQUEST')
    await expect(modes.getByRole('status')).toContainText('of the parameter list')
    await lab.expectAccessible()
  })

  await test.step('the browser asks before the refused edit is lost', async () => {
    const asked: string[] = []
    page.once('dialog', (dialog) => {
      asked.push(dialog.type())
      void dialog.accept()
    })
    await page.reload()
    await expect(retries).toHaveText(['Read retry count', '16', '16', '8', 'yes'])
    expect(asked).toEqual(['beforeunload'])
  })
})
