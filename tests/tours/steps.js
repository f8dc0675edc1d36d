// Steps for what the parity steps can't reach.

const shown = locator => locator.filter({ visible: true }).last()

/** Waits for text in any case, since a theme may show it in capitals. */
export const read = text => Object.assign(page => shown(page.getByText(text)).waitFor(), { isView: true })

/** Clicks something that has no text, by a class that the application gives it. */
export const clickOn = selector => page => shown(page.locator(selector)).click({ force: true })

export const expectOne = selector => page => shown(page.locator(selector)).waitFor()

/** Replaces the text of a field that has a label but no name. */
export const fillLabelled = (label, text) => async page => {
  const field = shown(page.getByRole('textbox', { name: label }))
  // A window that has just opened takes the focus a moment later, and may do so in the middle of this.
  for (let attempt = 0; attempt < 5 && (await field.inputValue()) !== text; attempt += 1) await field.fill(text)
  await field.press('Tab')
}

export const reload = page => page.reload()
