import { expect, test } from './fixture.ts'

test('a READ is followed from its phases down to its edges, and measured', async ({ lab, page }) => {
  const bus = await lab.show('Bus')
  await expect(bus).toContainText('The bus has been free so far')
  await lab.clearAttention()
  await lab.send('28 00 00 10 00 00 00 00 08 00')

  const timeline = bus.getByRole('application', { name: 'Bus timeline' })
  const readout = bus.getByRole('status', { name: 'Selected phase' })
  const cursors = bus.getByRole('status', { name: 'Cursors' })
  await expect(readout).toContainText('READ EXTENDED')
  await expect(bus.getByRole('switch', { name: 'Follow latest' })).toBeChecked()

  for (const told of ['ID 7 wins the bus', 'ID 7 selects ID 0', 'IDENTIFY (LUN 0, may disconnect)']) {
    await timeline.press('ArrowDown')
    await expect(readout).toContainText(told)
  }
  await expect(bus.getByRole('switch', { name: 'Follow latest' })).not.toBeChecked()

  // SEL follows BSY by SCSI-2's arbitration delay.
  await bus.getByLabel('Signals').check()
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter', '1', '2', 'Shift+ArrowLeft']) await timeline.press(key)
  await expect(cursors).toHaveText('Δ 2.4 µs')
  await lab.expectAccessible()

  await page.getByRole('button', { name: 'Enlarge Bus' }).click()
  const phases = bus.getByRole('grid', { name: 'Phases of the command' })
  await phases.getByRole('row', { name: /28 00 00 10/ }).dblclick()
  await expect(readout).toContainText('LBA 1048576')
  const lasts = /([\d.]+ .s) from/.exec(await readout.innerText())?.[1]
  await bus.getByRole('button', { name: 'Put the cursors on the phase' }).click()
  await expect(cursors).toHaveText(`Δ ${lasts}`)

  // The phase fills the view but for a margin, so a drag from near one end to near the other snaps to its ends.
  await bus.getByRole('button', { name: 'Clear the cursors' }).click()
  const { x, y, width } = await timeline.evaluate((element) => element.getBoundingClientRect())
  const margin = (width - 132) / 27
  await page.mouse.move(x + 132 + margin - 2, y + 8)
  await page.mouse.down()
  await page.mouse.move(x + width - margin + 2, y + 8, { steps: 3 })
  await page.mouse.up()
  await expect(cursors).toHaveText(`Δ ${lasts}`)

  await page.mouse.wheel(0, 2000)
  await expect(bus.getByTitle('The time in view')).toContainText('ms')

  await timeline.press('End')
  await lab.run('Reset the bus')
  await expect(readout).toContainText(/reset/i)
  await timeline.press('Home')
  await expect(bus.getByTitle('The time in view')).toHaveText('27.0 µs')
})

test('a command picked in History is shown, with its autosense decoded', async ({ lab }) => {
  await lab.clearAttention()
  await lab.send('12 00 00 00 24 00')
  await lab
    .panel('History')
    .getByRole('row', { name: /TEST UNIT READY/ })
    .click()
  const bus = await lab.show('Bus')
  const readout = bus.getByRole('status', { name: 'Selected phase' })
  await expect(readout).toContainText('TEST UNIT READY')
  for (let step = 0; step < 3; step++) await bus.getByRole('button', { name: 'Previous phase' }).click()
  await expect(readout).toContainText(/DATA IN.*UNIT ATTENTION.*autosense/)
})
