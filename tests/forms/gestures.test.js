// What a parity script can't do to a form, since it takes a file, a drag, or a control that has no text.
import assert from 'node:assert/strict'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { after, afterEach, describe, it } from 'node:test'
import { convertFixture, visit } from '../support/fixture.js'

async function answer(request, url) {
  if (url.pathname === '/api/upload') return { body: JSON.stringify({ success: true, received: await text(request) }) }
  if (url.pathname !== '/api/towns') return undefined
  const rows = [{ name: ['Oslo', 'Osaka'][url.searchParams.get('start')] }]
  return { body: JSON.stringify({ total: 2, rows }) }
}

const site = await convertFixture({ after }, path.join(import.meta.dirname, 'fixtures/gestures'))
const { page, errors } = await visit({ after }, { ...site, answer })

describe('a converted form', () => {
  const valueOf = name => page.evaluate(field => globalThis.form.getValues()[field], name)
  const button = name => page.getByRole('button', { name, exact: true })

  // The browser logs that it has blocked the script in the editor's content.
  afterEach(() =>
    assert.deepEqual(
      errors.filter(error => !error.startsWith('Blocked script')),
      [],
    ),
  )

  it('uploads files beside the other values', async () => {
    const choosing = page.waitForEvent('filechooser')
    await button('Browse...').click()
    await (await choosing).setFiles({ name: 'me.txt', mimeType: 'text/plain', buffer: Buffer.from('smile') })
    assert.match(await page.getByLabel('Photo').inputValue(), /me\.txt$/)
    await page.getByLabel('Scan').setInputFiles({ name: 'id.txt', mimeType: 'text/plain', buffer: Buffer.from('card') })
    const received = await page.evaluate(
      () => new Promise(done => globalThis.form.submit({ success: (_, action) => done(action.result.received) })),
    )
    assert.match(received, /name="photo"; filename="me.txt"[^]*smile/)
    assert.match(received, /name="scan"; filename="id.txt"[^]*card/)
    assert.match(received, /name="day"\s+03\/04\/2020/)
    assert.equal(await page.getByLabel('Photo').inputValue(), '')
  })

  it('snaps a dragged thumb to the increment, after a resize too', async () => {
    await page.evaluate(() => void globalThis.form.setWidth(800))
    const track = await page.locator('.e2r-slider').boundingBox()
    await page.getByRole('slider', { name: 'Level' }).hover()
    await page.mouse.down()
    await page.mouse.move(track.x + track.width * 0.41, track.y)
    await page.mouse.up()
    assert.equal(await valueOf('level'), 40)
  })

  it('spins while the button is held, up to the limit', async () => {
    await button('Increase').hover()
    await page.mouse.down()
    await page.getByRole('button', { name: 'Increase', disabled: true }).waitFor()
    await page.mouse.up()
    await button('Decrease').click()
    assert.equal(await valueOf('count'), '1')
  })

  it('quotes pasted markup in an error message as text', async () => {
    for (const label of ['Count', 'Day']) {
      const input = page.getByLabel(label)
      const before = await input.inputValue()
      await input.fill('<i>x</i>')
      await page.getByRole('alert').getByText('<i>x</i> is not a valid').waitFor({ state: 'attached' })
      await input.fill(before)
      await page.getByRole('alert').waitFor({ state: 'detached' })
    }
  })

  it('picks a day of another month and year', async () => {
    await page.getByLabel('Day').press('ArrowDown')
    for (const name of ['March 2020', 'Jul', '2022', 'OK']) await button(name).click()
    await page.keyboard.press('ArrowRight')
    await page.keyboard.press('Enter')
    assert.equal(await valueOf('day'), '07/05/2022')
  })

  it('makes tags of typed text, and removes them', async () => {
    await page.getByLabel('Tags').pressSequentially('mauve, teal')
    await page.keyboard.press('Enter')
    assert.deepEqual(await valueOf('tags'), ['mauve', 'teal'])
    await page
      .getByRole('button', { name: /remove/i })
      .first()
      .click()
    assert.deepEqual(await valueOf('tags'), ['teal'])
  })

  it("turns the pages of a combo box's list", async () => {
    await page.getByLabel('Town').click()
    await page.getByRole('option', { name: 'Oslo' }).waitFor()
    await button('Next page').click()
    await page.getByRole('option', { name: 'Osaka' }).click()
    assert.equal(await valueOf('town'), 'Osaka')
  })

  it('formats rich text, and runs no script in it', async () => {
    await page.frameLocator('iframe').locator('body').click()
    await page.keyboard.press('Control+A')
    await page.keyboard.type('Hello')
    await page.keyboard.press('Control+A')
    await button('Bold').click()
    assert.equal(await valueOf('body'), '<b>Hello</b>')
    assert.equal(await page.evaluate(() => globalThis.ran), undefined)
  })

  it('takes no typing in rich text while it is disabled', async () => {
    const retype = async (disabled, words) => {
      await page.evaluate(flag => void globalThis.form.down('htmleditor').setDisabled(flag), disabled)
      await page.evaluate(() => globalThis.form.down('htmleditor').getWin().focus())
      await page.keyboard.press('Control+A')
      await page.keyboard.type(words)
      return page.frameLocator('iframe').locator('body').innerText()
    }
    assert.equal(await retype(true, 'Lost'), 'Hello')
    assert.equal(await retype(false, 'Kept'), 'Kept')
  })
})
