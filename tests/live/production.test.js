// `npm run build` in the output. Minified code can fail where development builds work.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { launchBrowser, openPage } from '../support/browser.js'
import { convert } from '../support/convert.js'
import { root, withScratch } from '../support/paths.js'

const ORIGIN = 'http://127.0.0.1'

test('the production build runs, with its styles', t =>
  withScratch(async scratch => {
    const out = path.join(scratch, 'out')
    convert(path.join(import.meta.dirname, 'fixtures/greeter'), out)
    fs.symlinkSync(path.join(root, 'node_modules'), path.join(out, 'node_modules'))
    execFileSync('npm', ['run', 'build'], { cwd: out, stdio: 'pipe' })

    const browser = await launchBrowser()
    t.after(() => browser.close())
    const { page, errors } = await openPage(browser, ORIGIN)
    await page.route(`${ORIGIN}/**`, route => {
      const file = path.join(out, 'dist', new URL(route.request().url()).pathname)
      return route.fulfill(fs.existsSync(file) ? { path: file } : { status: 404 })
    })
    await page.goto(`${ORIGIN}/index.html`)
    assert.deepEqual(errors, [])
    const button = page.getByRole('button', { name: 'Greet' })
    assert.equal(await button.evaluate(node => getComputedStyle(node).cursor), 'pointer')
  }))
