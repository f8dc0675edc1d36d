import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { after, before, it } from 'node:test'
import { launchBrowser, openPage } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { withScratch } from '../support/paths.js'
import { ext6Sdk, ext6Tags } from '../support/sdk.js'
import { serve } from '../support/server.js'
import { playSteps } from '../support/steps.js'

const fixture = name => path.join(import.meta.dirname, 'fixtures', name)

let browser
before(async () => {
  browser = await launchBrowser()
})
after(() => browser.close())

/** Converts a fixture, adds hand-written modules to the output, and calls `use` with its page. */
function withPage(name, { config = '', modules = [], entry, adapt = site => site }, use) {
  return withScratch(async scratch => {
    const out = path.join(scratch, 'out')
    fs.writeFileSync(path.join(scratch, 'e2r.toml'), config)
    const diagnostics = convert(fixture(name), out, { args: ['--config', path.join(scratch, 'e2r.toml')] })
    for (const file of modules) fs.copyFileSync(fixture(file), path.join(out, 'src', file))
    const site = adapt(await bundle(out, path.join(scratch, 'dist'), { entry }))
    const server = await serve(site)
    const { page, errors } = await openPage(browser, server.origin, { mapStack: site.mapStack })
    try {
      await page.goto(server.origin)
      await use({ page, errors, diagnostics, play: steps => playSteps(page, steps, errors) })
    } finally {
      await page.close()
      server.close()
    }
  })
}

it('real Ext JS hosts a component that has no counterpart', () =>
  withPage('hosted', { config: `sdk = ${JSON.stringify(ext6Sdk())}` }, async ({ page, play }) => {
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
    await play([['click', 'Remove']])
    assert.deepEqual(await heights(), [])
  }))

it('without an SDK, the same component is a marked gap', () =>
  withPage('hosted', {}, async ({ page, errors, diagnostics }) => {
    assert.match(diagnostics, /Ext\.ux\.form\.MultiSelect/)
    assert.match(await page.locator('[data-gap]').innerText(), /Ext\.ux\.form\.MultiSelect was not converted/)
    assert.ok(errors.some(error => error.includes('Ext.ux.form.MultiSelect')))
    assert.equal(await page.evaluate(() => 'Ext' in window), false)
  }))

it('a converted view runs inside the original application', () => {
  const adapt = site => ({
    ...site,
    html: `${ext6Tags('classic')}<script src="app.js"></script>${site.html}`,
    mounts: [...site.mounts, ['/ext/', ext6Sdk()], ['/', fixture('beside')]],
  })
  return withPage('beside', { modules: ['beside.jsx'], entry: 'src/beside.jsx', adapt }, ({ play }) =>
    play([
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
    ]),
  )
})

it('a hand-written React component stands in for an xtype', () =>
  withPage('mapped', { config: '[components]\ncounter = "./Counter"', modules: ['Counter.jsx'] }, ({ play }) =>
    play([
      ['see', 'Stock: 1 boxes'],
      ['click', 'More'],
      ['see', 'The model has 2.'],
      ['click', 'More'],
      ['see', 'Full at 3: 3 boxes'],
    ]),
  ))
