// Writes passes/data/*.json: the names of Ext's classes, aliases, configs and members, read off the running SDKs.
// With --check, fails if they are stale.
import path from 'node:path'
import { launchBrowser } from '../tests/support/browser.js'
import { ext3Sdk, ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { withSite } from '../tests/support/site.js'
import { documentedConfigs } from './framework-table/documented.js'
import { inspect } from './framework-table/inspect.js'
import { printTables, writeGenerated } from './generated.js'

function ext6(toolkit) {
  const packages = ['ux', 'charts', 'legacy']
  const sharedPackages = ['amf', 'soap']
  const packageFolders = ['core', ...packages, ...sharedPackages].flatMap(name => [
    `packages/${name}`,
    `packages/${name}/${toolkit}`,
  ])
  return {
    sdk: ext6Sdk(),
    html:
      ext6Tags(toolkit, { packages, debug: true }) +
      sharedPackages.map(name => `<script src="/ext/build/packages/${name}/${name}-debug.js"></script>`).join(''),
    sources: [`${toolkit}/${toolkit}`, ...packageFolders].flatMap(folder => [`${folder}/src`, `${folder}/overrides`]),
  }
}

const ext3 = () => ({
  sdk: ext3Sdk(),
  html: '<!doctype html><script src="/ext/adapter/ext/ext-base-debug.js"></script><script src="/ext/ext-all-debug.js"></script>',
  sources: ['src'],
})

const frameworks = { classic: ext6('classic'), modern: ext6('modern'), ext3: ext3() }
const browser = await launchBrowser()
for (const [name, { sdk, html, sources }] of Object.entries(frameworks)) {
  const site = { html: `${html}<body></body>`, mounts: [['/ext/', sdk]] }
  await withSite(browser, site, async ({ page, errors, load }) => {
    await load()
    const tables = await page.evaluate(inspect, documentedConfigs(sources.map(folder => path.join(sdk, folder))))
    writeGenerated(`passes/data/${name}.json`, printTables(tables), 'node scripts/framework-table.js')
    console.log(`${name}: ${Object.keys(tables.classes).length} classes`, ...errors)
  })
}
await browser.close()
