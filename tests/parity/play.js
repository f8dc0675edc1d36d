// Plays one case against its Ext JS application or the conversion of it.
import fs from 'node:fs'
import path from 'node:path'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { readJson, withScratch } from '../support/paths.js'
import { ext3Sdk, ext6Site } from '../support/sdk.js'
import { withSite } from '../support/site.js'
import { playSteps } from '../support/steps.js'
import { mockApi } from './mockApi.js'

function originalSite(app) {
  if (fs.existsSync(path.join(app, 'index.html'))) {
    return {
      mounts: [
        ['/ext/', ext3Sdk()],
        ['/', app],
      ],
    }
  }
  const { toolkit, requires = [] } = readJson(path.join(app, 'app.json'))
  return ext6Site(app, toolkit, { packages: requires.filter(name => ['charts', 'ux'].includes(name)) })
}

function convertedSite(app, out, dist) {
  fs.mkdirSync(path.dirname(out), { recursive: true })
  convert(app, out, { args: fs.existsSync(out) ? ['--force'] : [] })
  return bundle(out, dist)
}

/** Runs in the page, and gives it the `trace` function that cases call. */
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
    return withSite(browser, { ...site, answer: mockApi(api, requests) }, async ({ page, errors, load }) => {
      try {
        await page.addInitScript(installTrace)
        await load()
        await playSteps(page, steps, errors)
        if (!original && (await page.evaluate(() => 'Ext' in window))) throw new Error('the page defines a global Ext')
        return [...(await page.evaluate(() => window.traced)), ...requests.map(line => `> ${line}`)]
      } finally {
        if (shots) await page.screenshot({ path: path.join(shots, `${name}.png`), timeout: 30_000 })
      }
    })
  })
}

export function record(folder, lines) {
  fs.writeFileSync(path.join(folder, 'expected.txt'), lines.map(line => `${line}\n`).join(''))
}

export const recorded = folder => fs.readFileSync(path.join(folder, 'expected.txt'), 'utf8').split('\n').slice(0, -1)

/** Throws unless `lines` are those recorded under real Ext JS. */
export function compare(folder, lines) {
  const expected = recorded(folder)
  const differences = Array.from({ length: Math.max(lines.length, expected.length) }, (_, n) => n)
    .filter(n => lines[n] !== expected[n])
    .map(n => `line ${n + 1}: expected ${expected[n]}\n        got ${lines[n]}`)
  if (differences.length) throw new Error(differences.slice(0, 12).join('\n'))
}
