import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import { convertFixture, visit } from '../support/fixture.js'

const fixture = name => path.join(import.meta.dirname, 'fixtures', name)

test('hand-written React renders converted views, updates their props and children, and removes them', async context => {
  const site = await convertFixture(context, fixture('views'), {
    modules: [fixture('page.jsx')],
    entry: 'src/page.jsx',
  })
  const { page, errors } = await visit(context, site)

  await page.getByText('Banner for everyone').waitFor()
  for (const [index, name] of ['Ada', 'Bert', 'Cleo'].entries()) {
    await page.getByText(`Greeted ${index}`).waitFor()
    await page.locator('input[name=who]').fill(name)
    await page.getByRole('button', { name: 'Greet' }).click()
  }
  await page.locator('input[name=who]').waitFor({ state: 'detached' })
  assert.deepEqual((await page.locator('#list').innerText()).split(/\s+/), ['Ada', 'Bert', 'Cleo', 'end'])
  assert.deepEqual(errors, [])
})
