// `e2r watch --serve` with the real dev server and a real browser.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { SourceMap } from 'node:module'
import path from 'node:path'
import readline from 'node:readline'
import { after, before, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { launchBrowser, openPage } from '../support/browser.js'
import { e2r, e2rEnv } from '../support/convert.js'
import { newScratch, removeScratch } from '../support/paths.js'
import { lendPackages } from '../support/production.js'

const PATIENCE = 120_000
const OVERLAY = '#webpack-dev-server-client-overlay'

const scratch = newScratch()
const view = path.join(scratch, 'ext/app/Main.js')
const backEnd = http.createServer((request, response) => response.end(`back end: ${request.url}`))
let daemon, browser, page, errors, url

/** Saves in one step, so that the watcher never meets an empty file. */
function edit(from, to) {
  const draft = path.join(scratch, 'draft')
  fs.writeFileSync(draft, fs.readFileSync(view, 'utf8').replace(from, to))
  fs.renameSync(draft, view)
}

const textAt = async address => (await fetch(new URL(address, url))).text()
const isListening = () => fetch(url).then(Boolean, () => false)

async function servedAddress() {
  let log = ''
  daemon.stderr.on('data', chunk => (log += chunk))
  for await (const line of readline.createInterface(daemon.stdout)) {
    const event = JSON.parse(line)
    if (event.event === 'serving') return event.url
  }
  throw new Error(`e2r ended:\n${log}`)
}

before(
  async () => {
    await once(backEnd.listen(0, '127.0.0.1'), 'listening')
    fs.cpSync(path.join(import.meta.dirname, 'fixtures/greeter'), path.join(scratch, 'ext'), { recursive: true })
    lendPackages(scratch)
    const proxy = `http://127.0.0.1:${backEnd.address().port}`
    fs.writeFileSync(path.join(scratch, 'e2r.toml'), `source = 'ext'\nport = 0\nsource_maps = true\nproxy = '${proxy}'`)
    daemon = spawn(e2r, ['watch', '--serve', '--json'], { cwd: scratch, env: e2rEnv })
    url = await servedAddress()
    browser = await launchBrowser()
    ;({ page, errors } = await openPage(browser, new URL(url).origin))
    page.setDefaultTimeout(PATIENCE)
    await page.goto(url)
  },
  { timeout: 2 * PATIENCE },
)

after(async () => {
  daemon?.kill()
  backEnd.close()
  await browser?.close()
  removeScratch(scratch)
})

test('an edit reaches the page without a reload, and typed text stays', async () => {
  await page.locator('input[name=who]').fill('Grace')
  await page.evaluate(() => (window.hasNotReloaded = true))
  edit("text: 'Greet'", "text: 'Say hello'")
  await page.getByText('Say hello').waitFor()
  assert.equal(await page.evaluate(() => window.hasNotReloaded), true)
  assert.equal(await page.locator('input[name=who]').inputValue(), 'Grace')
  assert.deepEqual(errors, [])
})

test('the back end answers what the project has no file for', async () => {
  assert.equal(await textAt('api/users?page=1'), 'back end: /api/users?page=1')
  assert.match(await textAt('index.html'), /<title>Greeter/)
})

test('a stack trace leads back to the ExtJS line', async () => {
  await page.reload()
  await page.getByText('Trace').click()
  const [, script, line, column] = (await page.evaluate(() => window.stack)).match(/(http:\S+):(\d+):(\d+)/)
  const map = new SourceMap(JSON.parse(await textAt(`${script}.map`)))
  const { originalSource, originalLine } = map.findEntry(line - 1, column - 1)
  assert.match(originalSource, /extjs:.*app\/Main\.js$/)
  assert.match(fs.readFileSync(view, 'utf8').split('\n')[originalLine], /new Error/)
})

test('a syntax error shows in the overlay until it is mended', async () => {
  edit("title: 'Greeter'", "title: 'Greeter' oops")
  await page.frameLocator(OVERLAY).getByText('app/Main.js:4').waitFor()
  edit(' oops', '')
  await page.locator(OVERLAY).waitFor({ state: 'detached' })
})

test('the dev server does not outlive a killed e2r', { timeout: PATIENCE }, async ({ signal }) => {
  assert.equal(await isListening(), true)
  daemon.kill('SIGKILL')
  while (await isListening()) await sleep(100, undefined, { signal })
})
