import { expect, test } from './fixture.ts'

test('the first launch answers INQUIRY in one click, and explains the unit attention', async ({ lab, page }) => {
  const answer = await lab.send()
  await expect(answer.getByRole('status')).toContainText('GOOD')
  const vendor = answer.getByRole('row', { name: /Vendor identification/ })
  await expect(vendor).toContainText('QUANTUM')

  await test.step('pointing at a field lights its bytes, and the reverse', async () => {
    await vendor.hover()
    await expect(answer.locator('.digits .lit')).toHaveText(['51', '55', '41', '4e', '54', '55', '4d', '20'])
    await answer.locator('.digits [data-byte="17"]').hover()
    await expect(answer.locator('tr.lit')).toContainText('Product identification')
  })

  await test.step('TEST UNIT READY from the keyboard', async () => {
    await lab.run('compose test unit ready')
    await expect(lab.cdb).toHaveValue('00 00 00 00 00 00')
    await page.keyboard.press('ControlOrMeta+Enter')
    await expect(answer).toContainText('UNIT ATTENTION')
    await expect(answer).toContainText('has been powered on')
  })

  await test.step('every drive, side by side', async () => {
    await lab.compose('INQUIRY')
    await page.getByRole('button', { name: 'Send to every drive' }).click()
    const vendors = lab.dialog.getByRole('row', { name: /Vendor identification/ }).getByRole('cell')
    await expect(vendors).toHaveText([/QUANTUM/, /HP/, /FUJITSU/, /MAXTOR/])
    await expect(lab.dialog.getByRole('row', { name: /Peripheral device type/ })).toBeHidden()
  })
})

test('fields, bit grid and hex stay in step, and mistakes are told at the field', async ({ lab, page }) => {
  await lab.clearAttention()
  const panel = lab.panel('Command')
  const address = panel.getByLabel('Logical block address', { exact: true })

  await lab.compose('READ(10)', { 'Logical block address': '1000h', 'Transfer length': '0x2' })
  await expect(lab.cdb).toHaveValue('28 00 00 00 10 00 00 00 02 00')
  await panel.getByRole('button', { name: 'Byte 5 bit 0' }).click()
  await expect(address).toHaveValue('4097')
  await lab.cdb.fill('sg_raw -r 512 /dev/sg0 28 00 00 00 00 2A 00 00 01 00')
  await expect(address).toHaveValue('42')

  await test.step('a mistake stops the send', async () => {
    await address.fill('12g')
    await expect(panel.getByRole('alert')).toContainText('"12g" is not a whole number')
    await panel.getByRole('button', { name: 'Send', exact: true }).click()
    await expect(address).toBeFocused()
    await expect(lab.answer).toContainText('TEST UNIT READY')
    await address.fill('42')
  })

  await test.step('a reserved bit is flagged, sent, and lit in the refusal', async () => {
    await panel.getByRole('button', { name: 'Byte 6 bit 3 Reserved' }).click()
    await expect(panel).toContainText('Reserved bits are set in byte 6 (08h)')
    await expect(await lab.send()).toContainText('ILLEGAL REQUEST')
    await expect(lab.panel('Sense')).toContainText('At fault: byte 6, bit 3 of the CDB')
    await lab.expectAccessible()
  })

  await test.step('a favourite brings the whole request back', async () => {
    await lab.cdb.fill('28 00 00 00 00 07 00 00 01 00')
    await panel.getByRole('tab', { name: 'Host' }).click()
    await panel.getByLabel('Queue tag').selectOption('ORDERED QUEUE TAG')
    await panel.getByLabel('Tag number').fill('9')
    await panel.getByRole('button', { name: 'Favourites' }).click()
    await page.getByRole('menuitem', { name: 'Keep this command' }).click()
    await lab.dialog.getByLabel('Name').fill('<b>Block 7</b>')
    await lab.confirm('Keep')
    await panel.getByRole('button', { name: 'Reset' }).click()
    await lab.cdb.fill('00 00 00 00 00 00')
    await panel.getByRole('button', { name: 'Favourites' }).click()
    await page.getByRole('menuitem', { name: '<b>Block 7</b>', exact: true }).click()
    await expect(panel.getByLabel('MESSAGE OUT in hex')).toHaveValue('c0 22 09')
    await expect(lab.cdb).toHaveValue('28 00 00 00 00 07 00 00 01 00')
    await expect((await lab.send()).getByRole('status')).toContainText('GOOD')
  })
})

test('DATA OUT comes from a file, hex or a form, and a format asks first', async ({ lab, page }) => {
  await lab.clearAttention()
  const panel = lab.panel('Command')
  const dataTab = panel.getByRole('tab', { name: /^Data out \(/ })

  await test.step('a file sets the transfer length, and a typed digit edits it', async () => {
    await lab.compose('WRITE(10)', { 'Logical block address': 9 })
    await dataTab.click()
    await panel.getByLabel('File', { exact: true }).check()
    const buffer = Buffer.alloc(1024, 'Disk Lab')
    await panel
      .getByLabel('Choose or drop a file')
      .setInputFiles({ name: 'two.bin', mimeType: 'application/octet-stream', buffer })
    await expect(lab.cdb).toHaveValue('2a 00 00 00 00 09 00 00 02 00')
    await panel.getByRole('application', { name: 'Data out, editable' }).press('5')
    await page.keyboard.press('2')
    await lab.send()
    await expect(await lab.send('28 00 00 00 00 09 00 00 01 00')).toContainText('Risk Lab')
  })

  await test.step('a mode page as a form', async () => {
    await lab.compose('MODE SELECT(6)')
    await dataTab.click()
    await panel.getByRole('button', { name: 'Add to the list' }).click()
    await page.getByRole('menuitem', { name: 'Read-write error recovery' }).click()
    await panel.getByLabel('Read retry count').fill('3')
    await expect(lab.cdb).toHaveValue('15 10 00 00 10 00')
    await expect((await lab.send()).getByRole('status')).toContainText('GOOD')
    await lab.expectAccessible()
    await expect((await lab.send('1a 00 01 00 ff 00')).getByRole('row', { name: /Read retry count/ })).toContainText(
      /count\s*3/,
    )
  })

  await test.step('FORMAT UNIT', async () => {
    await lab.compose('FORMAT UNIT')
    await page.keyboard.press('ControlOrMeta+Enter')
    await expect(lab.dialog).toContainText('All data on Quantum')
    await lab.confirm('Cancel')
    await expect(await lab.send('28 00 00 00 00 09 00 00 01 00')).toContainText('Risk Lab')
  })
})
