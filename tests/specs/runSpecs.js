// Runs Sencha's specs of the language library in Chromium, under real Ext JS and converted.
import fs from 'node:fs'
import path from 'node:path'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { withScratch } from '../support/paths.js'
import { ext6Sdk, ext6Tags } from '../support/sdk.js'
import { withSite } from '../support/site.js'

const FOLDER = 'packages/core/test/specs'
const FILES = [
  ...['Array', 'Date', 'Error', 'Function', 'Number', 'Object', 'String'].map(name => `lang/${name}.js`),
  ...['JSON.js', 'util/Format.js', 'util/Inflector.js', 'Template.js', 'XTemplate.js'],
]

function runOn(browser, site) {
  return withSite(browser, site, async ({ page, load }) => {
    await page.addInitScript({ path: path.join(import.meta.dirname, 'jasmine.js') })
    await load()
    return page.evaluate(() => window.jasmine.runSpecs())
  })
}

/** The specs are written for a development build, whose checks of arguments they also test. */
export function runOriginal(browser) {
  const scripts = FILES.map(file => `<script src="/ext/${FOLDER}/${file}"></script>`)
  const html = `${ext6Tags('classic', { debug: true })}<body>${scripts.join('')}</body>`
  return runOn(browser, { html, mounts: [['/ext/', ext6Sdk()]] })
}

export function runConverted(browser) {
  return withScratch(async scratch => {
    const [source, out, dist] = ['source', 'out', 'dist'].map(name => path.join(scratch, name))
    for (const file of FILES) fs.cpSync(path.join(ext6Sdk(), FOLDER, file), path.join(source, file))
    convert(source, out, { args: ['--toolkit', 'classic'] })
    return runOn(browser, await bundle(out, dist))
  })
}
