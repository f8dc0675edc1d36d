// The HTML report in a browser, on a project of 2,000 files.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { after, afterEach, before, test } from 'node:test'
import { launchBrowser, openPage } from '../support/browser.js'
import { e2r } from '../support/convert.js'
import { withScratch } from '../support/paths.js'

const FILES = 2000
const MARKUP = '</script><img src=x onerror="window.hasRun = true"><!--'

function reportOn(folder) {
  const define = (name, members) =>
    fs.writeFileSync(path.join(folder, `${name}.js`), `Ext.define('App.${name}', {\n  ${members}\n});\n`)
  define('Ping', `note: '${MARKUP}', other: function () { return new App.Pong(); }`)
  define('Pong', "extend: 'App.Ping'")
  define('C0', "extend: 'Lost.Base'")
  for (let number = 1; number < FILES - 2; number++) define(`C${number}`, `extend: 'App.C${Math.floor(number / 8)}'`)
  return execFileSync(e2r, ['report', '--format', 'html'], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity })
}

let browser, page, errors
const requested = []

before(async () => {
  const html = await withScratch(reportOn)
  browser = await launchBrowser()
  ;({ page, errors } = await openPage(browser, 'none'))
  page.on('request', request => requested.push(request.url()))
  await page.setContent(html)
})

after(() => browser?.close())

afterEach(() => {
  assert.deepEqual(errors, [])
  assert.deepEqual(requested, [], 'the report is not self-contained')
})

async function openFile(name) {
  await page.getByRole('link', { name: 'Files', exact: true }).click()
  await page.getByPlaceholder('Find a file').fill(name)
  await page.locator('.picker a:visible').click()
}

test('a gap leads to its file, beside the conversion', async () => {
  await page.getByText(`Files with no gap: ${FILES - 1} of ${FILES}`).waitFor()
  await page.getByRole('row', { name: 'Lost.Base' }).getByRole('link').click()
  assert.match(await page.locator('pre .marked').first().innerText(), /extend: 'Lost.Base'/)
  assert.match(await page.locator('pre').last().innerText(), /TODO\(e2r\)/)
})

test('source text stays text', async () => {
  await openFile('ping')
  await page.locator('pre').first().getByText(MARKUP).waitFor()
  assert.equal(await page.locator('img').count(), 0)
  assert.equal(await page.evaluate(() => window.hasRun), undefined)
})

test('the graph shows every file, marks cycles and can be walked', async () => {
  await openFile('ping')
  await page.getByText('Show in the graph').click()
  await page.locator('svg').getByRole('link', { name: 'Pong.js' }).first().click()
  await page.getByRole('heading', { name: 'Pong.js' }).waitFor()
  assert.equal(await page.locator('.dots .dot').count(), FILES)
  assert.equal(await page.locator('.dots .cyclic').count(), 2)
  assert.equal(await page.locator('svg path.cyclic').count(), 2)
})
