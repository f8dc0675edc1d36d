// Compares Sencha's Admin Dashboard with its conversion: the JavaScript loaded, and the time to the first screen.
//
// Both are production builds, served from loopback to a page with an empty cache.
// Usage: node benches/first-screen.js [--runs N] [--reuse], where --reuse keeps the builds of the last run.
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { launchBrowser } from '../tests/support/browser.js'
import { buildForProduction, productionSite } from '../tests/support/production.js'
import { openSite } from '../tests/support/site.js'
import { loadTour } from '../tests/tours/play.js'
import { convertApplication, originalSite, outputOf } from '../tests/tours/sites.js'
import { median } from './measure.js'

const { values: options } = parseArgs({
  options: { runs: { type: 'string', default: '7' }, reuse: { type: 'boolean' } },
})

/** The first screen is up when the menu and the rows of the to-do list, which come from a store, are painted. */
const FIRST_SCREEN = ['Search results', 'Pay server invoice']

function watchForFirstScreen(texts) {
  const check = () => {
    const isUp = texts.every(text => document.body?.textContent.includes(text))
    if (isUp) setTimeout(() => (window.firstScreen = performance.now()))
    else requestAnimationFrame(check)
  }
  requestAnimationFrame(check)
}

async function measure(browser, site) {
  const { page, load, close } = await openSite(browser, site, { viewport: { width: 1400, height: 900 } })
  const scripts = []
  page.on('response', response => /\.js(\?|$)/.test(response.url()) && scripts.push(response.body()))
  await page.addInitScript(watchForFirstScreen, FIRST_SCREEN)
  await load()
  const ms = await (await page.waitForFunction(() => window.firstScreen, null, { polling: 500 })).jsonValue()
  // Scripts that load late, such as the charts', count too.
  await page.waitForLoadState('networkidle')
  const bodies = await Promise.all(scripts)
  await close()
  const total = size => bodies.reduce((sum, body) => sum + size(body), 0) / 1024
  return { ms, kib: total(body => body.length), gzipped: total(body => gzipSync(body).length) }
}

const browser = await launchBrowser()
for (const name of ['admin-classic', 'admin-modern']) {
  const tour = await loadTour(name)
  if (!options.reuse) buildForProduction(convertApplication(tour))
  const sites = [originalSite(tour), productionSite(outputOf(tour))]
  const samples = [[], []]
  // The two take turns, so that a change in the machine's load touches both.
  for (let run = 0; run < Number(options.runs); run += 1) {
    for (const [index, site] of sites.entries()) samples[index].push(await measure(browser, site))
  }
  const row = key => {
    const [original, converted] = samples.map(runs => median(runs.map(run => run[key])))
    return {
      'Ext JS': Math.round(original),
      converted: Math.round(converted),
      ratio: +(converted / original).toFixed(2),
    }
  }
  console.log(name)
  console.table({ 'JavaScript, KiB': row('kib'), 'gzipped, KiB': row('gzipped'), 'first screen, ms': row('ms') })
}
await browser.close()
