import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'
import type { Server } from './server.ts'

/** The workbench as a user drives it. A first launch has a drive of each family at IDs 0 to 3, the Quantum selected. */
export class Lab {
  readonly page: Page
  readonly server: Server

  constructor(page: Page, server: Server) {
    this.page = page
    this.server = server
  }

  /** The newest dialog. */
  get dialog(): Locator {
    return this.page.getByRole('dialog').last()
  }

  get answer(): Locator {
    return this.panel('Answer')
  }

  get cdb(): Locator {
    return this.page.getByLabel('CDB in hex', { exact: true }).first()
  }

  get toasts(): Locator {
    return this.page.getByRole('status', { name: 'Notifications' })
  }

  async open(): Promise<void> {
    await this.page.goto(this.server.url)
    await expect(this.panel('Bench')).toBeVisible()
  }

  /** Whether closing the page now would bring up the browser's question. A real one, cancelled, upsets the driver. */
  asksBeforeLeaving(): Promise<boolean> {
    return this.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
  }

  /** Leaves as soon as the page has nothing to lose. */
  async leave(): Promise<void> {
    await expect.poll(() => this.asksBeforeLeaving(), { message: 'the page has nothing to lose' }).toBe(false)
    await this.page.goto('about:blank')
  }

  /** Quits, starts again on the same data folder and opens the new address. */
  async restart(): Promise<void> {
    await this.leave()
    await this.server.stop()
    await this.server.start()
    await this.open()
  }

  panel(title: string): Locator {
    return this.page.getByRole('region', { name: title, exact: true })
  }

  /** Brings a tabbed panel forward. */
  async show(title: string): Promise<Locator> {
    await this.page.getByRole('tab', { name: title, exact: true }).first().click()
    return this.panel(title)
  }

  /** A drive's card on the bench, by any part of its name. */
  card(name: string): Locator {
    return this.panel('Bench').getByRole('list', { name: 'Drives along the cable' }).getByRole('listitem', { name })
  }

  async selectDrive(name: string): Promise<void> {
    await this.card(name).getByRole('button').first().click()
  }

  /** Runs the command palette's first match. */
  async run(action: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k')
    const palette = this.page.getByRole('dialog', { name: 'Command palette' })
    await palette.getByRole('combobox').fill(action)
    await palette.getByRole('option').first().click()
    await expect(palette).toBeHidden()
  }

  /** Clicks a dialog's button and waits for that dialog to close. */
  async confirm(button: string): Promise<void> {
    const id = await this.dialog.getAttribute('aria-labelledby')
    await this.dialog.getByRole('button', { name: button, exact: true }).click()
    await expect(this.page.locator(`[aria-labelledby="${id}"]`)).toBeHidden()
  }

  async pace(label: 'Pause' | '1×' | '10×' | 'Max'): Promise<void> {
    await this.page.getByRole('radiogroup', { name: 'Pace' }).getByLabel(label, { exact: true }).click()
  }

  /** Picks a command in the composer and fills in fields by their names. */
  async compose(command: string, fields: Record<string, string | number | boolean> = {}): Promise<void> {
    const panel = await this.show('Command')
    await panel.getByRole('button', { name: /^Command: / }).click()
    await this.page.getByRole('combobox', { name: 'Command', exact: true }).fill(command)
    await this.page.keyboard.press('Enter')
    await expect(panel.getByRole('button', { name: /^Command: / })).toBeFocused()
    await panel.getByRole('tab', { name: 'CDB' }).first().click()
    for (const [name, value] of Object.entries(fields)) {
      const field = panel.getByLabel(name, { exact: true })
      await (typeof value === 'boolean' ? field.setChecked(value) : field.fill(String(value)))
    }
  }

  /** Sends what the composer holds, or else this CDB, to the selected drive, and waits for the answer. */
  async send(cdb?: string): Promise<Locator> {
    const panel = await this.show('Command')
    if (cdb !== undefined) await this.cdb.fill(cdb)
    const before = await this.answer.textContent()
    await panel.getByRole('button', { name: 'Send', exact: true }).click()
    await expect(this.answer).not.toHaveText(before ?? '')
    await expect(this.answer).toHaveAttribute('aria-busy', 'false')
    return this.answer
  }

  /** Takes the selected drive's power-on unit attention out of the way. */
  async clearAttention(): Promise<void> {
    await this.send('00 00 00 00 00 00')
  }

  /** Fails on any serious or critical finding of axe in what is on the screen now. */
  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
    ).toEqual([])
  }
}
