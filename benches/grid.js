// Times a grid of 50,000 rows under real Ext JS and converted, in one browser. Run it with `node benches/grid.js`.
import path from 'node:path'
import { launchBrowser, openPage } from '../tests/support/browser.js'
import { bundle } from '../tests/support/bundle.js'
import { convert } from '../tests/support/convert.js'
import { withScratch } from '../tests/support/paths.js'
import { ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { serve } from '../tests/support/server.js'

const ROUNDS = 9
const app = path.join(import.meta.dirname, 'fixtures/grid')

/** Runs in the page. Each step is timed until its result is in the DOM and laid out. */
async function measure() {
  const { bench } = window
  const { store } = bench
  const rest = () => new Promise(done => setTimeout(done, 150))
  const time = async (act, expected) => {
    await rest()
    const start = performance.now()
    act()
    for (let turns = 0; !document.body.textContent.includes(expected); turns++) {
      await (turns < 5 ? null : new Promise(done => setTimeout(done)))
    }
    document.body.getBoundingClientRect()
    return performance.now() - start
  }
  const rows = Array.from({ length: 50000 }, (_, id) => ({
    id,
    name: `Item ${String(((id + 1) * 7919) % 50000).padStart(5, '0')}`,
    price: (id * 31) % 997,
    added: new Date(id * 1e7),
    code: id % 13,
  }))

  const load = await time(() => store.loadRawData(rows), 'Item 07919')
  const sort = await time(() => store.sort('name', 'DESC'), 'Item 49999')
  await rest()
  bench.rendered = 0
  const edits = []
  for (let n = 1; n <= 9; n++) edits.push(await time(() => store.getAt(n).set('price', 7000 + n), `$7,00${n}.00`))
  const rowsPerEdit = bench.rendered / edits.length
  store.removeAll()
  store.getSorters().removeAll()
  return { load, sort, edit: edits.reduce((sum, each) => sum + each) / edits.length, rowsPerEdit }
}

async function measureSites(sites) {
  const browser = await launchBrowser()
  const sides = []
  for (const site of sites) {
    const server = await serve(site)
    const { page } = await openPage(browser, server.origin)
    await page.goto(server.origin)
    await page.waitForFunction(() => window.bench)
    sides.push({ server, page, rounds: [] })
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, rounds } of sides) {
      await page.requestGC()
      rounds.push(await page.evaluate(measure))
    }
  }
  await browser.close()
  for (const { server } of sides) server.close()
  return sides.map(({ rounds }) => rounds)
}

const results = await withScratch(async scratch => {
  const out = path.join(scratch, 'out')
  convert(app, out)
  const original = {
    html: `${ext6Tags('classic')}<script src="app.js"></script><body></body>`,
    mounts: [
      ['/ext/', ext6Sdk()],
      ['/', app],
    ],
  }
  return measureSites([original, await bundle(out, path.join(scratch, 'dist'), { mode: 'production' })])
})
const median = values => values.sort((first, second) => first - second)[values.length >> 1]
const medians = step => results.map(rounds => median(rounds.map(round => round[step])))
for (const step of ['load', 'sort', 'edit']) {
  const [ext, e2r] = medians(step)
  console.log(`${step}  Ext ${ext.toFixed(1)} ms, e2r ${e2r.toFixed(1)} ms, ratio ${(e2r / ext).toFixed(2)}`)
}
console.log('rows drawn by one edit: Ext %d, e2r %d', ...medians('rowsPerEdit'))
