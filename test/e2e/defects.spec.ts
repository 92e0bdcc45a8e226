import { readFileSync } from 'node:fs'
import { expect, test } from './fixture.ts'
import type { Lab } from './lab.ts'

async function openPanel(lab: Lab) {
  const panel = await lab.show('Defects')
  const grid = panel.getByRole('grid', { name: 'Defects' })
  return {
    panel,
    grid,
    rows: (text: string) => grid.getByRole('row').filter({ hasText: text }),
    press: (name: string | RegExp) => panel.getByRole('button', { name }).first().click(),
    sector: panel.getByRole('group', { name: 'The sector in hand' }),
  }
}

test('damages a block, undoes and redoes that, reassigns it and traces it to its spare', async ({ lab, page }) => {
  const { panel, rows, press, sector } = await openPanel(lab)
  await press('Inject…')
  await lab.dialog.getByLabel('Block', { exact: true }).fill('99999999')
  await lab.dialog.getByRole('button', { name: 'Inject' }).click()
  await expect(lab.dialog.getByRole('alert')).toContainText('There is no block 99999999')
  await lab.dialog.getByLabel('Block', { exact: true }).fill('1000h')
  await lab.dialog.getByLabel('Fault').selectOption('Needs retries')
  await lab.dialog.getByLabel('Tries that fail').fill('3')
  await lab.expectAccessible()
  await lab.confirm('Inject')
  await expect(rows('Damage')).toContainText(/4096\s*Needs retries, fails 3 times/)

  await rows('Damage').dblclick()
  await lab.dialog.getByLabel('Fault').selectOption('Unrecoverable')
  await lab.dialog.getByLabel('Cause').selectOption('No sync byte')
  await lab.confirm('Change')
  await expect(rows('Damage')).toContainText('Unrecoverable (No sync byte)')
  await press('Undo: Edit a fault')
  await expect(rows('Damage')).toContainText('Needs retries')
  await page.keyboard.press('ControlOrMeta+Shift+z')
  await expect(rows('Damage')).toContainText('Unrecoverable')

  await rows('Damage').click()
  await press('Reassign…')
  await expect(lab.dialog).toContainText('07 00 00 00 00 00')
  await expect(lab.dialog).toContainText('The data of 1 block (4096)')
  await lab.expectAccessible()
  await lab.confirm('Send REASSIGN BLOCKS')
  await expect(rows('G list')).toContainText('Moved to a spare')
  await expect(rows('Damage')).toHaveCount(0)
  await expect(sector).toContainText('block 4096 has moved to cylinder 1, head 19')
  await sector.getByLabel('Block').fill('4096')
  await expect(sector).toContainText('A spare that holds block 4096')
  await expect(sector.getByLabel('Head')).toHaveValue('19')
  await sector.getByLabel('Head').fill('20')
  await expect(sector).toContainText('Head 20 is not in the range 0 to 19')

  await press('READ DEFECT DATA')
  await page.getByRole('menuitem', { name: 'G list' }).first().click()
  await expect(lab.dialog).toContainText('GOOD')
  await expect(lab.dialog).toContainText('Defect 1')
  await lab.confirm('Close')

  const map = panel.getByRole('application', { name: 'Surface map' })
  await sector.getByLabel('Block').fill('0')
  await expect(sector).toContainText('Holds block 0.')
  await map.press('ArrowDown')
  await expect(sector).toContainText('Holds block 1.')
  await map.press('n')
  await expect(rows('G list')).toHaveAttribute('aria-selected', 'true')
  for (let step = 0; step < 12; step++) await map.press('+')
  await expect(map).toHaveAccessibleName('Surface map, cylinders 1 to 1')
  await panel.getByLabel('Unrolled').click()
  await map.click({ position: { x: 100, y: 22 } })
  await expect(sector.getByLabel('Head')).toHaveValue('0')
  await expect(sector.getByLabel('Cylinder')).toHaveValue('1')
  await map.press('0')
  await map.hover()
  await page.mouse.wheel(0, -160)
  await expect(map).toHaveAccessibleName(/cylinders [1-9]\d+ to [23]\d{3}$/)
})

test('imports a list that needs asking about, formats with it, and edits the P list', async ({ lab, page }) => {
  await lab.selectDrive('Maxtor')
  const { panel, grid, rows, press } = await openPanel(lab)
  await lab.run('Import a defect list')
  await lab.dialog.getByLabel('Or paste').fill('cyl,head,sector\n10,1,3\n9999,1,3')
  await expect(lab.dialog.getByRole('alert')).toContainText('line 3')
  await lab.dialog.getByLabel('Or paste').fill('100 3 9000\n101 4 20\n103 0 5')
  await expect(lab.dialog.getByRole('button', { name: 'Import' })).toBeDisabled()
  await lab.dialog.getByLabel('Bytes from index').click()
  await expect(lab.dialog).toContainText('3 defects found')
  await lab.expectAccessible()
  await lab.confirm('Import')
  await expect(rows('To add')).toHaveCount(3)
  await rows('To add').last().click()
  await grid.press('Delete')
  await expect(rows('To add')).toHaveCount(2)

  await press('Apply 2 changes')
  await lab.dialog.getByRole('radio', { name: 'FORMAT UNIT' }).click()
  await expect(lab.dialog).toContainText('04 14 00 00 00 00')
  await expect(lab.dialog).toContainText('All data on Maxtor')
  await lab.confirm('Send FORMAT UNIT')
  await expect(lab.toasts).toContainText('FORMAT UNIT ended in GOOD')
  await expect(rows('G list')).toHaveCount(2)
  await expect(rows('To add')).toHaveCount(0)
  await expect(lab.panel('Bench')).toContainText('Before FORMAT UNIT')
  await expect(page.getByRole('radio', { name: '1×' })).toBeChecked()

  await rows('G list').first().dblclick()
  await lab.dialog.getByLabel('List').selectOption('P list')
  await lab.confirm('Change')
  await expect(rows('To delete')).toHaveCount(1)
  await press('Apply 2 changes')
  await lab.confirm('Make the factory edit')
  await expect(lab.panel('History')).toContainText('Factory edit: P list +1, G list −1')

  await panel.getByRole('radio', { name: 'G 1' }).click()
  await expect(grid.getByRole('row')).toHaveCount(2)
  await lab.run('Export defects')
  await lab.dialog.getByLabel('What').selectOption('G list (1)')
  await lab.dialog.getByLabel('Form').selectOption('Bytes from index')
  const download = page.waitForEvent('download')
  await lab.confirm('Export')
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(
    'list,cylinder,head,bytesFromIndex\r\ngrown,101,4,20\r\n',
  )

  await lab.run('Seed factory defects')
  await lab.dialog.getByLabel('Defects').fill('5')
  await lab.dialog.getByLabel('Seed').fill('77')
  await lab.confirm('Add to the P list')
  await expect(panel.getByRole('button', { name: 'Apply 5 changes' })).toBeVisible()
  await page.reload()
  await expect(panel.getByRole('button', { name: 'Apply 5 changes' })).toBeVisible()
  await lab.selectDrive('Quantum')
  await expect(panel.getByRole('button', { name: 'Apply' })).toBeHidden()
  await lab.selectDrive('Maxtor')
  await press('Discard')
  await expect(panel.getByRole('button', { name: 'Apply' })).toBeHidden()
})
