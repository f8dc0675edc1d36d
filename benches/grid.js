// Times a grid of 50,000 rows under real Ext JS and converted, in one browser. Run it with `node benches/grid.js`.
import path from 'node:path'
import { launchBrowser } from '../tests/support/browser.js'
import { bundle } from '../tests/support/bundle.js'
import { convert } from '../tests/support/convert.js'
import { withScratch } from '../tests/support/paths.js'
import { ext6Site } from '../tests/support/sdk.js'
import { openSite } from '../tests/support/site.js'
import { median, printTimes, threadTimer } from './measure.js'

const ROUNDS = 5
const EDITS = 9
const app = path.join(import.meta.dirname, 'fixtures/grid')

/** Runs in the page: does one step, and waits until its result has been painted. */
async function perform([step, n]) {
  const { store } = window.bench
  const steps = {
    reset() {
      store.loadRawData([])
      store.getSorters().removeAll()
      window.rows = Array.from({ length: 50000 }, (_, id) => ({
        id,
        name: `Item ${String(((id + 1) * 7919) % 50000).padStart(5, '0')}`,
        price: (id * 31) % 997,
        added: new Date(id * 1e7),
        code: id % 13,
      }))
      return ''
    },
    load: () => (store.loadRawData(window.rows), 'Item 07919'),
    sort: () => (store.sort('name', 'DESC'), 'Item 49999'),
    edit: () => (store.getAt(n).set('price', 7000 + n), `$7,00${n}.00`),
  }
  const frame = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)))
  const expected = steps[step]()
  do await frame()
  while (!document.body.textContent.includes(expected))
}

async function measure({ page, timer }) {
  const time = (...step) => timer(perform, step)
  await time('reset')
  await page.requestGC()
  const [load, sort] = [await time('load'), await time('sort')]
  await page.requestGC()
  await page.evaluate(() => (window.bench.rendered = 0))
  let edit = 0
  for (let n = 1; n <= EDITS; n++) edit += (await time('edit', n)) / EDITS
  return { load, sort, edit, rowsPerEdit: (await page.evaluate(() => window.bench.rendered)) / EDITS }
}

async function measureSites(sites) {
  const browser = await launchBrowser()
  const sides = []
  for (const site of sites) {
    const side = await openSite(browser, site)
    await side.load()
    await side.page.waitForFunction(() => window.bench)
    sides.push({ ...side, timer: await threadTimer(side), rounds: [] })
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) side.rounds.push(await measure(side))
  }
  for (const side of sides) await side.close()
  await browser.close()
  return sides.map(({ rounds }) => rounds)
}

const results = await withScratch(async scratch => {
  const out = path.join(scratch, 'out')
  convert(app, out)
  const converted = await bundle(out, path.join(scratch, 'dist'), { mode: 'production' })
  return measureSites([ext6Site(app, 'classic'), converted])
})
const medians = step => results.map(rounds => median(rounds.map(round => round[step])))
for (const step of ['load', 'sort', 'edit']) printTimes(step, ...medians(step))
console.log(`rows that e2r renders for one edit: ${medians('rowsPerEdit')[1]}`)
