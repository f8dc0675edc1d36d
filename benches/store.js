// Times a store of 50,000 records beside Ext's, in one browser. Run it with `node benches/store.js`.
//
// It counts the processor time of the page's thread, which other work on the machine disturbs less than a clock.
import { launchBrowser, openPage } from '../tests/support/browser.js'
import { bundleRuntime } from '../tests/support/runtime.js'
import { ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { serve } from '../tests/support/server.js'

const ROUNDS = 9

function prepare() {
  const fields = [
    { name: 'name', type: 'string' },
    { name: 'price', type: 'float' },
    { name: 'added', type: 'date' },
    'code',
  ]
  const model = window.store?.getModel()
  window.store?.destroy()
  window.store = new (window.Store ?? window.Ext.data.Store)(model ? { model } : { fields })
  window.rows = Array.from({ length: 50000 }, (_, id) => ({
    id,
    name: `Item ${(id * 7919) % 50021}`,
    price: (id * 31) % 997,
    added: new Date(id * 1e7),
    code: id % 13,
  }))
}

const STEPS = {
  load: () => window.store.loadRawData(window.rows),
  sort: () => window.store.sort('name'),
  '1,000 edits': () => window.store.getRange(25000, 25999).forEach(record => record.set('price', -1)),
}

async function openSide(browser, origin, path) {
  const { page } = await openPage(browser, origin)
  await page.goto(origin + path)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const now = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  return { page, now, times: Object.fromEntries(Object.keys(STEPS).map(step => [step, []])) }
}

const script = bundleRuntime(`import { Store } from './runtime/src/data'; window.Store = Store`, { minify: true })
const pages = { '/ext': ext6Tags('classic'), '/e2r': '<script src="/e2r.js"></script>' }
const server = await serve({ mounts: [['/ext/', ext6Sdk()]] }, (_request, { pathname }) => {
  if (pathname === '/e2r.js') return { type: 'text/javascript', body: script }
  return pages[pathname] && { type: 'text/html', body: pages[pathname] }
})
const browser = await launchBrowser()
const sides = await Promise.all(Object.keys(pages).map(path => openSide(browser, server.origin, path)))
for (let round = 0; round < ROUNDS; round++) {
  for (const { page, now, times } of sides) {
    await page.evaluate(prepare)
    for (const [step, run] of Object.entries(STEPS)) {
      const start = await now()
      await page.evaluate(run)
      times[step].push((await now()) - start)
    }
  }
}
await browser.close()
server.close()

const median = values => values.sort((first, second) => first - second)[values.length >> 1]
for (const step of Object.keys(STEPS)) {
  const [ext, e2r] = sides.map(({ times }) => median(times[step]))
  console.log(`${step.padEnd(12)} Ext ${ext.toFixed(1)} ms, e2r ${e2r.toFixed(1)} ms, ratio ${(e2r / ext).toFixed(2)}`)
}
