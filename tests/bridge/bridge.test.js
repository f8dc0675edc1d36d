import assert from 'node:assert/strict'
import path from 'node:path'
import { it } from 'node:test'
import { convertFixture, visit } from '../support/fixture.js'
import { ext6Sdk, ext6Tags } from '../support/sdk.js'
import { playSteps } from '../support/steps.js'

const fixture = name => path.join(import.meta.dirname, 'fixtures', name)

async function open(t, site) {
  const { page, errors } = await visit(t, site)
  return { page, errors, play: steps => playSteps(page, steps, errors) }
}

it('real Ext JS hosts a component that has no counterpart', async t => {
  const site = await convertFixture(t, fixture('hosted'), { config: `sdk = ${JSON.stringify(ext6Sdk())}` })
  const { page, play } = await open(t, site)
  await play([
    ['see', 'Heard true, chosen: Pear'],
    ['click', 'Apple'],
    ['see', 'Heard true, chosen: Apple'],
    ['see', 'Bound to Apple.'],
    ['click', 'More'],
    ['see', 'Quince'],
    ['left', 'More', 'Remove'],
  ])
  const heights = () =>
    page.evaluate(() => window.Ext.ComponentQuery.query('multiselect').map(each => each.getHeight()))
  const [height] = await heights()
  assert.ok(height > 500, `the component is ${height}px high, and should fill the space that its flex gives it`)
  // The store is shared, and outlasts the first component that used it.
  await play([
    ['click', 'Replace'],
    ['see', 'Sloe'],
    ['click', 'Remove'],
  ])
  assert.deepEqual(await heights(), [])
})

it('without an SDK, the same component is a marked gap', async t => {
  const site = await convertFixture(t, fixture('hosted'))
  const { page, errors } = await open(t, site)
  assert.match(site.diagnostics, /Ext\.ux\.form\.MultiSelect/)
  assert.match(await page.locator('[data-gap]').innerText(), /Ext\.ux\.form\.MultiSelect was not converted/)
  assert.ok(errors.some(error => error.includes('Ext.ux.form.MultiSelect')))
  assert.equal(await page.evaluate(() => 'Ext' in window), false)
})

it('a view whose parent is unknown is a marked gap too', async t => {
  const { page } = await open(t, await convertFixture(t, fixture('unknown-parent')))
  await page.getByText('The rest').waitFor()
  assert.equal(await page.locator('[data-gap]').innerText(), 'Ext.ux.Globe was not converted')
})

it('a converted view runs inside the original application', async t => {
  const site = await convertFixture(t, fixture('beside'), { modules: [fixture('beside.jsx')], entry: 'src/beside.jsx' })
  const { play } = await open(t, {
    ...site,
    html: `${ext6Tags('classic')}<script src="app.js"></script>${site.html}`,
    mounts: [...site.mounts, ['/ext/', ext6Sdk()], ['/', fixture('beside')]],
  })
  await play([
    ['click', 'Open converted'],
    ['count', 'input.bp6-input', 1],
    ['above', 'Greeter', 'Greet'],
    ['fill', 'who', 'Grace'],
    ['click', 'Greet'],
    ['see', 'Hello Grace'],
    ['click', 'Close tab'],
    ['see', 'The view is gone'],
    ['click', 'Open original'],
    ['value', 'who', 'Ada'],
    ['count', 'input.bp6-input', 0],
  ])
})

it('a hand-written React component stands in for an xtype', async t => {
  const options = { config: '[components]\ncounter = "./Counter"', modules: [fixture('Counter.jsx')] }
  const { play } = await open(t, await convertFixture(t, fixture('mapped'), options))
  await play([
    ['see', 'Stock: 1 boxes'],
    ['click', 'More'],
    ['see', 'The model has 2.'],
    ['click', 'More'],
    ['see', 'Full at 3: 3 boxes'],
    ['count', 'p[data-props]:not([data-props~=width])', 1],
  ])
})
