// Writes passes/data/*.json: the names of Ext's classes, aliases, configs and members, read off the running SDKs.
import fs from 'node:fs'
import path from 'node:path'
import { launchBrowser, openPage } from '../tests/support/browser.js'
import { root } from '../tests/support/paths.js'
import { ext3Sdk, ext6Sdk, ext6Tags } from '../tests/support/sdk.js'
import { serve } from '../tests/support/server.js'
import { documentedConfigs } from './framework-table/documented.js'
import { inspect } from './framework-table/inspect.js'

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

/** One entry a line, so that changes read well in a diff. */
function print(sections) {
  const section = ([title, entries]) => {
    const lines = Object.keys(entries)
      .sort()
      .map(key => `    ${JSON.stringify(key)}: ${JSON.stringify(entries[key])}`)
    return `  "${title}": {\n${lines.join(',\n')}\n  }`
  }
  return `{\n${Object.entries(sections).map(section).join(',\n')}\n}\n`
}

const browser = await launchBrowser()
for (const [name, { sdk, html, sources }] of Object.entries({
  classic: ext6('classic'),
  modern: ext6('modern'),
  ext3: ext3(),
})) {
  const server = await serve({ html: `${html}<body></body>`, mounts: [['/ext/', sdk]] })
  const { page, errors } = await openPage(browser, server.origin)
  await page.goto(server.origin)
  const table = await page.evaluate(inspect, documentedConfigs(sources.map(folder => path.join(sdk, folder))))
  fs.writeFileSync(path.join(root, `passes/data/${name}.json`), print(table))
  console.log(`${name}: ${Object.keys(table.classes).length} classes`, ...errors)
  await page.close()
  server.close()
}
await browser.close()
