// Plays one case against its Ext JS application or the conversion of it.
import fs from 'node:fs'
import path from 'node:path'
import { text as readBody } from 'node:stream/consumers'
import { openPage } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { readJson, withScratch } from '../support/paths.js'
import { ext3Sdk, ext6Sdk, ext6Tags } from '../support/sdk.js'
import { serve } from '../support/server.js'
import { playSteps } from '../support/steps.js'

function originalSite(app) {
  const isLegacy = fs.existsSync(path.join(app, 'index.html'))
  const mounts = [
    ['/ext/', isLegacy ? ext3Sdk() : ext6Sdk()],
    ['/', app],
  ]
  if (isLegacy) return { mounts }
  const { toolkit, requires = [] } = readJson(path.join(app, 'app.json'))
  const packages = requires.filter(name => ['charts', 'ux'].includes(name))
  return { mounts, html: `${ext6Tags(toolkit, { packages })}<script src="app.js"></script><body></body>` }
}

function convertedSite(app, out, dist) {
  fs.mkdirSync(path.dirname(out), { recursive: true })
  convert(app, out, { args: fs.existsSync(out) ? ['--force'] : [] })
  return bundle(out, dist)
}

// Parameter and key order carry no meaning, and `_dc` is only a cache buster.
function describeRequest(request, url, body) {
  const sortKeys = (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort())
      : value
  const canonical = text => {
    try {
      return JSON.stringify(JSON.parse(text), sortKeys)
    } catch {
      return text
    }
  }
  const form = text =>
    [...new URLSearchParams(text)]
      .filter(([key]) => key !== '_dc')
      .map(([key, value]) => `${key}=${canonical(value)}`)
      .sort()
      .join('&')
  const isForm = (request.headers['content-type'] ?? '').includes('urlencoded')
  return [request.method, url.pathname, form(url.search), isForm ? form(body) : canonical(body)]
    .filter(Boolean)
    .join(' ')
}

export const mockApi = (api, requests) => async (request, url) => {
  if (!url.pathname.startsWith('/api/')) return undefined
  const line = describeRequest(request, url, await readBody(request))
  requests.push(line)
  const { status, body } = api.find(({ match }) => new RegExp(match).test(line)) ?? { status: 404, body: {} }
  return { status, body: JSON.stringify(body) }
}

export function installTrace() {
  const exact = function (key, value) {
    if (this[key] instanceof Date) return `Date(${value})`
    return value === undefined || (typeof value === 'number' && !isFinite(value)) ? `<${value}>` : value
  }
  window.traced = []
  window.trace = (label, ...values) => {
    window.traced.push([label, ...values.map(value => JSON.stringify(value, exact))].join(' '))
  }
}

/** Returns what the case in `folder` traced, then what it requested. */
export function play(browser, folder, { original, shots, keep } = {}) {
  return withScratch(async scratch => {
    const { steps, api = [] } = readJson(path.join(folder, 'case.json'))
    const name = path.basename(folder)
    const app = path.join(folder, 'source')
    const out = path.resolve(keep ?? scratch, name)
    const site = original ? originalSite(app) : await convertedSite(app, out, path.join(scratch, '.dist'))
    const requests = []
    const server = await serve(site, mockApi(api, requests))
    const { page, errors } = await openPage(browser, server.origin, { mapStack: site.mapStack })
    try {
      await page.addInitScript(installTrace)
      await page.goto(server.origin, { timeout: 60_000 })
      await playSteps(page, steps, errors)
      if (!original && (await page.evaluate(() => 'Ext' in window))) throw new Error('the page defines a global Ext')
      return [...(await page.evaluate(() => window.traced)), ...requests.map(line => `> ${line}`)]
    } finally {
      if (shots) await page.screenshot({ path: path.join(shots, `${name}.png`), timeout: 30_000 })
      await page.close()
      server.close()
    }
  })
}

export function record(folder, lines) {
  fs.writeFileSync(path.join(folder, 'expected.txt'), lines.map(line => `${line}\n`).join(''))
}

/** Throws unless `lines` are those recorded under real Ext JS. */
export function compare(folder, lines) {
  const expected = fs.readFileSync(path.join(folder, 'expected.txt'), 'utf8').split('\n').slice(0, -1)
  const differences = Array.from({ length: Math.max(lines.length, expected.length) }, (_, n) => n)
    .filter(n => lines[n] !== expected[n])
    .map(n => `line ${n + 1}: expected ${expected[n]}\n        got ${lines[n]}`)
  if (differences.length) throw new Error(differences.slice(0, 12).join('\n'))
}
