import { readFileSync } from 'node:fs'
import { replaceText } from './editor.ts'
import { expect, test } from './fixture.ts'

const SCRIPT = `disklab: 1
name: Past the end
drives: [{ model: hp-c3010 }]
steps:
  - command: READ(10)
    lba: 9000000
    blocks: 1
    expect: { asc: 0x24 }
`

const LONG_SCRIPT = `disklab: 1
name: Some hundred gigabytes
drives: [{ model: hp-c3010 }]
steps:
  - repeat: 9000
    steps: [{ command: READ(10), lba: 0, blocks: 16000 }]
`

test('a guided experiment is stepped through, then run on the bench and recorded', async ({ lab, page }) => {
  await lab.answer.getByRole('button', { name: 'Lose data to the write cache' }).click()
  const panel = lab.panel('Scripts')
  const results = lab.panel('Results')
  const step = panel.getByRole('button', { name: 'Step', exact: true })

  await step.click()
  await expect(results).toContainText('Stepping')
  await expect(results.getByRole('group', { name: 'The selected step' })).toContainText('WCE')
  await expect(panel.locator('.line-note.good').first()).toContainText('GOOD')
  await page.keyboard.press('ControlOrMeta+Shift+Enter')
  await expect(results.getByRole('row')).toHaveCount(3)
  await lab.expectAccessible()
  await panel.getByRole('button', { name: 'Stop' }).click()
  await expect(results).toContainText('Stopped')
  await expect(lab.panel('History')).not.toContainText('MODE SENSE')

  await panel.getByLabel('Where to run').selectOption({ label: 'On this bench, recorded' })
  await panel.getByRole('button', { name: 'Run', exact: true }).click()
  await expect(lab.dialog).toContainText(/Uses .*XP34301S.* at ID 0/)
  await expect(lab.dialog).toContainText('Switches power')
  await lab.confirm('Run here')
  await expect(results).toContainText('Passed')
  await expect(lab.panel('History')).toContainText('Power on')
})

test('a script is written with help, fails with the actual value, is compared, saved and kept', async ({
  lab,
  page,
}) => {
  const panel = await lab.show('Scripts')
  const check = panel.getByRole('status', { name: 'Check of the script' })
  const input = panel.getByRole('textbox', { name: /^Script/ })

  await replaceText(panel, SCRIPT.replace('hp-c3010', 'hp-c3001'))
  await expect(check).toContainText(/Line 3: unknown model .*did you mean/)
  await replaceText(panel, SCRIPT)
  await expect(check).toContainText('1 script, no mistakes')

  await page.keyboard.press('Home')
  await page.keyboard.type('  - pow')
  await expect(page.getByRole('option', { name: /^power/ })).toBeVisible()
  await page.keyboard.press('Tab')
  await page.keyboard.type('cycle')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Escape')
  await expect(panel.locator('.view-lines')).toContainText(/power:\scycle/)
  await page.keyboard.press('Tab')
  await expect(input).not.toBeFocused()

  await replaceText(panel, SCRIPT)
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect(lab.panel('Results')).toContainText('Failed')
  await expect(panel.getByRole('group', { name: 'Failed expectations' })).toContainText(/asc.*24.*21/)
  await lab.expectAccessible()

  await panel.getByRole('button', { name: 'Models…' }).click()
  await expect(lab.dialog).toContainText('The models differ in 1 of 1 step')
  await lab.expectAccessible()
  await lab.confirm('Close')

  await lab.restart()
  await expect(panel).toContainText('script.yaml (edited)')
  const download = page.waitForEvent('download')
  await panel.getByRole('button', { name: 'Save to a file…' }).click()
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(SCRIPT)
})

test('history rows become a script that passes, and a conformance suite runs', async ({ lab, page }) => {
  await lab.send('00 00 00 00 00 00')
  await lab.send('25 00 00 00 00 00 00 00 00 00')
  await expect(lab.panel('History')).toContainText('READ CAPACITY')
  await lab.panel('History').getByRole('grid').focus()
  await page.keyboard.press('ControlOrMeta+a')
  await lab.run('selected rows into a script')
  const panel = lab.panel('Scripts')
  await expect(panel).toContainText('from-history.yaml')
  await panel.getByRole('button', { name: 'Run', exact: true }).click()
  await expect(lab.panel('Results')).toContainText('Passed')
  await expect(lab.panel('Results')).toContainText('READ CAPACITY')

  await panel.getByRole('button', { name: 'Open', exact: true }).click()
  await page.getByRole('menuitem', { name: 'hp/modes.yaml' }).click()
  await panel.getByRole('button', { name: 'Run all' }).click()
  await expect(lab.panel('Results')).toContainText(/In all: \d+ passed(?!,)/)
})

test('a long comparison shows its progress in its dialog, and ends with it', async ({ lab, page }) => {
  const panel = await lab.show('Scripts')
  const progress = page.getByRole('progressbar', { name: 'Comparing the models', includeHidden: true })
  await replaceText(panel, LONG_SCRIPT)
  await expect(panel.getByRole('status', { name: 'Check of the script' })).toContainText('no mistakes')

  await panel.getByRole('button', { name: 'Models…' }).click()
  await lab.dialog.getByRole('button', { name: 'Cancel: Comparing the models' }).click()
  await expect(lab.dialog).toContainText('Comparing the models was cancelled')
  await expect(progress).toHaveCount(0)

  await lab.dialog.getByLabel('hp-c3007').check()
  await expect(lab.dialog.getByRole('progressbar')).toBeVisible()
  await lab.confirm('Close')
  await expect(progress).toHaveCount(0)
})
