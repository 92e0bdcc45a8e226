import { buildCdb } from '../../src/engine/scsi/build-cdb.ts'
import { Host, keyText } from '../main/iscsi/host.ts'
import { expect, test } from './fixture.ts'

test('a shared drive shows its URL, its hosts and their commands', async ({ lab }) => {
  const card = lab.card('Maxtor XT-3280')
  const shared = card.getByRole('switch', { name: 'Share' })
  await shared.click()
  await expect(lab.dialog).toContainText('No host is logged in')
  const url = await lab.dialog.getByLabel('URL').innerText()

  const host = await Host.connect(url)
  await host.loginStep(keyText({ InitiatorName: 'iqn.2026-01.localhost.test:host', TargetName: url.split('/')[3] }))
  await host.command(buildCdb('INQUIRY', { evpd: 1, allocationLength: 64 }), { read: 64 })
  await expect(lab.dialog.getByRole('row', { name: '6 iqn.2026-01.localhost.test:host' })).toBeVisible()
  await lab.expectAccessible()
  await lab.confirm('Close')
  await expect(card).toContainText('1 host logged in')
  await expect(await lab.show('History')).toContainText('Answered in place of the drive')

  await shared.click()
  await lab.confirm('Stop sharing')
  await host.closed
  await expect(shared).not.toBeChecked()
})
