// Times a store of 50,000 records beside Ext's, in one browser. Run it with `node benches/store.js`.
import { launchBrowser } from '../tests/support/browser.js'
import { bundleRuntime } from '../tests/support/runtime.js'
import { ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { openSite } from '../tests/support/site.js'
import { median, printTimes, threadTimer } from './measure.js'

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

async function openSide(browser, site) {
  const side = await openSite(browser, site)
  await side.load()
  return { ...side, time: await threadTimer(side), rounds: [] }
}

const script = bundleRuntime(`import { Store } from './runtime/src/data'; window.Store = Store`, { minify: true })
const browser = await launchBrowser()
const sides = [
  await openSide(browser, { html: ext6Tags('classic'), mounts: [['/ext/', ext6Sdk()]] }),
  await openSide(browser, {
    html: '<script src="/e2r.js"></script>',
    answer: (_, url) => (url.pathname === '/e2r.js' ? { type: 'text/javascript', body: script } : undefined),
  }),
]
for (let round = 0; round < ROUNDS; round++) {
  for (const { page, time, rounds } of sides) {
    await page.evaluate(prepare)
    const times = {}
    for (const [step, run] of Object.entries(STEPS)) times[step] = await time(run)
    rounds.push(times)
  }
}
for (const side of sides) await side.close()
await browser.close()

for (const step of Object.keys(STEPS)) {
  printTimes(step, ...sides.map(({ rounds }) => median(rounds.map(round => round[step]))))
}
