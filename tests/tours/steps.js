// Steps for what the parity steps can't reach.
import assert from 'node:assert/strict'

const shown = locator => locator.filter({ visible: true }).last()

/** Waits for text in any case, since a theme may show it in capitals. */
export const read = text => Object.assign(page => shown(page.getByText(text)).waitFor(), { isView: true })

/** Replaces the text of a field that has a label but no name. */
export const fillLabelled = (label, text) => async page => {
  const field = shown(page.getByRole('textbox', { name: label }))
  // A window that has just opened takes the focus a moment later, and may do so in the middle of this.
  for (let attempt = 0; attempt < 5 && (await field.inputValue()) !== text; attempt += 1) await field.fill(text)
  assert.equal(await field.inputValue(), text)
  await field.press('Tab')
}
