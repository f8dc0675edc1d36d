// What the parity steps can't do: dragging and hovering.
import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import { convertFixture, visit } from '../support/fixture.js'

test('components answer to the pointer', async t => {
  const { page, errors } = await visit(t, await convertFixture(t, path.join(import.meta.dirname, 'fixtures/pointer')))
  const boxOf = selector => page.locator(selector).boundingBox()
  const drag = async ([x, y], [dx, dy]) => {
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x + dx, y + dy, { steps: 3 })
    await page.mouse.up()
  }
  const windowAt = point => page.evaluate(([x, y]) => document.elementFromPoint(x, y).closest('.x-window').id, point)
  await page.getByText('Other').waitFor()

  await t.test('a window moves by its header, and comes to the front', async () => {
    assert.equal(await windowAt([750, 380]), 'other')
    await drag([600, 215], [30, 20])
    assert.deepEqual(await boxOf('#box'), { x: 530, y: 220, width: 300, height: 200 })
    assert.equal(await windowAt([750, 380]), 'box')
  })

  await t.test('a window grows from the edge that is dragged', async () => {
    await drag([532, 320], [-50, 0])
    assert.deepEqual(await boxOf('#box'), { x: 480, y: 220, width: 350, height: 200 })
  })

  await t.test('a window stays in place once it has reached its greatest size', async () => {
    await drag([482, 320], [-150, 0])
    assert.deepEqual(await boxOf('#box'), { x: 430, y: 220, width: 400, height: 200 })
  })

  await t.test('a splitter resizes its region within the limits, and its grip collapses it', async () => {
    await drag([203, 100], [400, 0])
    assert.equal((await boxOf('#side')).width, 300)
    assert.equal((await boxOf('#middle')).x, 306)
    await page.locator('.x-collapse-el').click()
    assert.ok((await boxOf('#side')).width < 50)
  })

  await t.test("a tool takes its tooltip from the panel's `toolDefaults`", async () => {
    await page.locator('#middle .x-tool').hover()
    assert.equal(await page.getByRole('tooltip').innerText(), 'Any tool')
    await page.mouse.move(400, 600)
    await page.getByRole('tooltip').waitFor({ state: 'detached' })
  })

  await t.test('a tooltip shows while the pointer is on its button', async () => {
    await page.getByText('Hover').hover()
    assert.equal(await page.getByRole('tooltip').innerText(), 'A tip')
    await page.mouse.move(400, 600)
    await page.getByRole('tooltip').waitFor({ state: 'detached' })
  })

  await t.test('a button repeats until the browser takes the pointer away', async () => {
    await page.getByText('Hold').hover()
    await page.mouse.down()
    await page.waitForFunction(() => window.repeats > 2)
    const [before, after] = await page.evaluate(async () => {
      document.dispatchEvent(new PointerEvent('pointercancel'))
      const count = window.repeats
      await new Promise(done => setTimeout(done, 50))
      return [count, window.repeats]
    })
    await page.mouse.up()
    assert.equal(after, before)
  })

  assert.deepEqual(errors, [])

  await t.test('a view that has failed shows again once its data is good', async () => {
    await page.evaluate(() => window.showUser(null))
    await page.getByRole('alert').waitFor()
    await page.evaluate(() => window.showUser({ name: 'Grace' }))
    await page.getByText('Grace').waitFor()
    assert.equal(await page.getByRole('alert').count(), 0)
  })
})
