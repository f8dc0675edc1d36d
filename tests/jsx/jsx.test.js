import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { launchBrowser, openPage } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { withScratch } from '../support/paths.js'
import { serve } from '../support/server.js'

test('hand-written React renders converted views, updates their props and children, and removes them', context =>
  withScratch(async scratch => {
    const out = path.join(scratch, 'out')
    convert(path.join(import.meta.dirname, 'fixtures/views'), out)
    fs.copyFileSync(path.join(import.meta.dirname, 'fixtures/page.jsx'), path.join(out, 'src/page.jsx'))
    const site = await bundle(out, path.join(scratch, 'dist'), { entry: 'src/page.jsx' })
    const [server, browser] = [await serve(site), await launchBrowser()]
    context.after(() => (server.close(), browser.close()))
    const { page, errors } = await openPage(browser, server.origin, { mapStack: site.mapStack })
    await page.goto(server.origin)

    await page.getByText('Banner for everyone').waitFor()
    for (const [index, name] of ['Ada', 'Bert', 'Cleo'].entries()) {
      await page.getByText(`Greeted ${index}`).waitFor()
      await page.locator('input[name=who]').fill(name)
      await page.getByRole('button', { name: 'Greet' }).click()
    }
    await page.locator('input[name=who]').waitFor({ state: 'detached' })
    assert.deepEqual((await page.locator('#list').innerText()).split(/\s+/), ['Ada', 'Bert', 'Cleo', 'end'])
    assert.deepEqual(errors, [])
  }))
