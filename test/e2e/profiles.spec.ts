import { DEMO } from '../main/files/profiles/demo-drive.ts'
import { dropFile, replaceText } from './editor.ts'
import { expect, test } from './fixture.ts'

const REVISED = `id: revised
name: Revised Grand Prix
extends: quantum-xp34301s
identity:
  revision: 0405
`

test('a dropped profile is mended, compared, loaded onto a drive and attached', async ({ lab, page }) => {
  await dropFile(page, 'revised.yaml', REVISED.replace('revision', 'revison'))
  const panel = lab.panel('Profiles')
  const check = panel.getByRole('status', { name: 'Check of the profile' })
  await expect(check).toContainText(/Line 5: .*revison/)
  await replaceText(panel, REVISED)
  await expect(check).toContainText('No mistakes')
  await lab.expectAccessible()
  await panel.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(panel.getByRole('option', { name: 'Revised Grand Prix', exact: true, selected: true })).toBeVisible()

  await panel.getByRole('tab', { name: 'Compare' }).click()
  await panel.getByLabel('Compare with').selectOption('quantum-xp34301s')
  await expect(panel.getByRole('row', { name: /identity.revision/ })).toContainText('0405')
  await panel.getByRole('tab', { name: 'Support' }).click()
  await expect(panel.getByRole('group', { name: 'Commands' })).toContainText('WRITE LONG')
  await panel.getByRole('tab', { name: 'Values' }).click()
  await panel.getByLabel('Search the values').fill('microcodeDate')
  await expect(panel.getByRole('grid')).toContainText('assumed')

  await panel.getByRole('button', { name: 'Load onto drive…' }).click()
  await lab.dialog.getByLabel('Drive', { exact: true }).selectOption({ index: 1 })
  await expect(lab.dialog.getByRole('alert')).toContainText(/geometry of revised differs.*heads/)
  await expect(lab.dialog.getByRole('button', { name: 'Load', exact: true })).toBeDisabled()
  await lab.dialog.getByLabel('Drive', { exact: true }).selectOption({ index: 0 })
  await expect(lab.dialog).toContainText('The geometry is the same')
  await lab.expectAccessible()
  await lab.confirm('Load')
  await expect(await lab.send('12 00 00 00 24 00')).toContainText('0405')

  await lab.run('Download microcode')
  await lab.dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'code.bin', mimeType: 'application/octet-stream', buffer: Buffer.alloc(0xc000, 1) })
  await lab.confirm('Download')
  await expect(lab.answer).toContainText(/GOOD\s*WRITE/)

  await lab.restart()
  await lab.show('Profiles')
  await panel.getByRole('button', { name: 'Attach…' }).click()
  await expect(lab.dialog.getByLabel('Model')).toHaveValue('revised')
  await lab.confirm('Add')
  await expect(lab.card('Revised Grand Prix')).toHaveCount(2)
})

test("a real drive is cloned from dumps and compared with one, PiSCSI's file is imported and sense is decoded", async ({
  lab,
  page,
}) => {
  const panel = await lab.show('Profiles')
  await lab.run('Clone a real drive')
  await lab.dialog.getByLabel('INQUIRY (required)', { exact: true }).fill(DEMO.inquiry)
  const chooser = page.waitForEvent('filechooser')
  await lab.dialog.getByRole('button', { name: 'File of Capacity' }).click()
  await (await chooser).setFiles({ name: 'capacity.hex', mimeType: 'text/plain', buffer: Buffer.from(DEMO.capacity) })
  await expect(lab.dialog.getByLabel('Capacity', { exact: true })).toHaveValue(DEMO.capacity)
  await lab.expectAccessible()
  await lab.confirm('Clone')
  await panel.getByLabel('Search the values').fill('identity.product')
  await expect(panel.getByRole('grid')).toContainText(/DEMO100\s*observed/)

  await panel.getByRole('tab', { name: 'Compare' }).click()
  await panel.getByLabel('Compare with').selectOption({ label: 'A dump of a real drive' })
  await panel.getByLabel('Dump', { exact: true }).fill(DEMO.inquiry)
  await expect(panel).toContainText('No differences')
  await panel.getByLabel('Dump', { exact: true }).fill(DEMO.inquiry.replace('0405', '0406'))
  await expect(panel.getByRole('group', { name: 'Differences' })).toContainText(/0405.*0406/)

  await dropFile(
    page,
    'disk.properties',
    JSON.stringify({ vendor: 'ACME', product: 'TINY', revision: '1', block_size: 512 }),
  )
  await lab.confirm('Import')
  await expect(panel.getByRole('option', { name: /TINY/, selected: true })).toBeVisible()
  await expect(panel).toContainText('gives no capacity')

  await panel.getByRole('button', { name: 'Decode…' }).click()
  await lab.dialog
    .getByLabel('Bytes', { exact: true })
    .fill('0x70,0x00,0x03,0x00,0x00,0x00,0x00,0x0a,0x00,0x00,0x00,0x00,0x11,0x00')
  await expect(lab.dialog).toContainText(/MEDIUM ERROR.*Unrecovered read error/i)
})
