import type { Locator, Page } from '@playwright/test'

/** Replaces all that the editor in a panel holds, as pasting does. */
export async function replaceText(panel: Locator, text: string): Promise<void> {
  const input = panel.getByRole('textbox', { name: /to leave the editor/ })
  await input.focus()
  await input.press('ControlOrMeta+a')
  await input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)
}

export async function dropFile(page: Page, name: string, text: string): Promise<void> {
  await page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([content], fileName))
      window.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))
    },
    [name, text],
  )
}
