// Times a store of 50,000 records beside Ext's, in one browser. Run it with `node benches/store.js`.
import { bundleRuntime } from '../tests/data/bundleRuntime.js'
import { launchBrowser, openPage } from '../tests/support/browser.js'
import { ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { serve } from '../tests/support/server.js'

const ROUNDS = 7

/** Runs in the page, and gives the milliseconds of each step. */
function measure() {
  const fields = [
    { name: 'name', type: 'string' },
    { name: 'price', type: 'float' },
    { name: 'added', type: 'date' },
    'code',
  ]
  const rows = Array.from({ length: 50000 }, (_, id) => ({
    id,
    name: `Item ${(id * 7919) % 50021}`,
    price: (id * 31) % 997,
    added: new Date(id * 1e7),
    code: id % 13,
  }))
  const store = new (window.Store ?? window.Ext.data.Store)({ fields })
  const time = run => {
    const start = performance.now()
    run()
    return performance.now() - start
  }
  const times = {
    load: time(() => store.loadRawData(rows)),
    sort: time(() => store.sort('name')),
    '1,000 edits': time(() => store.getRange(25000, 25999).forEach(record => record.set('price', -1))),
  }
  store.destroy()
  return times
}

const script = bundleRuntime(`import { Store } from './runtime/src/data'; window.Store = Store`, { minify: true })
const pages = { '/ext': ext6Tags('classic'), '/e2r': '<script src="/e2r.js"></script>' }
const server = await serve({ mounts: [['/ext/', ext6Sdk()]] }, (_request, { pathname }) => {
  if (pathname === '/e2r.js') return { type: 'text/javascript', body: script }
  return pages[pathname] && { type: 'text/html', body: pages[pathname] }
})
const browser = await launchBrowser()
const sides = []
for (const path of Object.keys(pages)) {
  const { page } = await openPage(browser, server.origin)
  await page.goto(server.origin + path)
  sides.push({ page, rounds: [] })
}
for (let round = 0; round < ROUNDS; round++) {
  for (const { page, rounds } of sides) {
    await page.requestGC()
    rounds.push(await page.evaluate(measure))
  }
}
await browser.close()
server.close()

const median = values => values.sort((first, second) => first - second)[values.length >> 1]
for (const step of Object.keys(sides[0].rounds[0])) {
  const [ext, e2r] = sides.map(({ rounds }) => median(rounds.map(times => times[step])))
  console.log(`${step.padEnd(12)} Ext ${ext.toFixed(1)} ms, e2r ${e2r.toFixed(1)} ms, ratio ${(e2r / ext).toFixed(2)}`)
}
