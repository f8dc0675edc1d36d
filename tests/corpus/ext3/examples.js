// Shows the example pages of Ext JS 3.3.1 under the real framework and converted, and finds those that don't match.
import fs from 'node:fs'
import path from 'node:path'
import { bundle } from '../../support/bundle.js'
import { convertInto } from '../../support/convert.js'
import { cache, cached, readJson } from '../../support/paths.js'
import { ext3Sdk } from '../../support/sdk.js'
import { withSite } from '../../support/site.js'
import { removeChance } from '../inPage.js'
import { recordingFolder } from '../recordings.js'
import { differences, settledWords } from '../rule.js'
import { joinShots } from '../shots.js'

const FOLDERS = ['form', 'grid', 'layout', 'menu', 'message-box', 'panel', 'tabs', 'view', 'window']
const work = path.join(cache, 'corpus/ext3')

/** A copy outside the SDK, so that the extensions which the examples share count as their own sources. */
function examplesFolder() {
  return cached(path.join(work, 'examples'), copy => {
    fs.cpSync(path.join(ext3Sdk(), 'examples/'), copy, { recursive: true })
    return copy
  })
}

function pageNames() {
  const files = FOLDERS.flatMap(folder =>
    fs.readdirSync(path.join(examplesFolder(), folder)).map(file => `${folder}/${file}`),
  )
  return files.flatMap(file => /^(.*)\.html$/.exec(file)?.[1] ?? []).sort()
}

/** The words and errors of the site's page, and whether it asked for something that only a server has. */
function observe(browser, site, { quiet, isFinal, shot }) {
  return withSite(browser, site, async ({ page, errors, origin, load }) => {
    let needsServer = false
    page.on('request', request => {
      const isData = ['script', 'xhr'].includes(request.resourceType())
      needsServer ||= isData && (!request.url().startsWith(origin) || request.url().includes('.php'))
    })
    await page.addInitScript(removeChance)
    await load()
    const words = await settledWords({ page, errors }, { quiet, isFinal })
    if (shot) await page.screenshot({ path: shot })
    return { ...words, errors, needsServer }
  })
}

async function original(browser, name) {
  const file = path.join(recordingFolder('3.3.1'), `${name.replace('/', '.')}.json`)
  const shot = file.replace(/json$/, 'png')
  if (!fs.existsSync(file)) {
    const site = { path: `/examples/${name}.html`, mounts: [['/', ext3Sdk()]] }
    fs.writeFileSync(file, JSON.stringify(await observe(browser, site, { quiet: 900, shot })))
  }
  return { ...readJson(file), shot }
}

async function convertedSite(name) {
  const folder = path.join(work, name.replace('/', '.'))
  const { out } = convertInto(folder, path.join(examplesFolder(), `${name}.html`), { allowErrors: true })
  const site = await bundle(out, path.join(folder, 'dist'))
  // Addresses such as `../shared/` lead out of the page's folder, to files that the server has.
  return { ...site, mounts: [...site.mounts, ['/', examplesFolder()]] }
}

async function compare(browser, name, expected, shots) {
  const shot = shots && path.join(shots, `${name.replace('/', '.')}.png`)
  const isFinal = words => !differences(expected, words).length
  try {
    const observed = await observe(browser, await convertedSite(name), { quiet: 1200, isFinal, shot })
    if (shot) await joinShots(browser, expected.shot, shot)
    return differences(expected, observed)
  } catch (error) {
    return [error.message]
  }
}

/** Calls `report(name, differences)` for each page that works offline, and returns those that don't match. */
async function comparePages(browser, { pattern = /./, shots, report }) {
  const mismatches = []
  let total = 0
  for (const name of pageNames().filter(each => pattern.test(each))) {
    const expected = await original(browser, name)
    if (expected.errors.length || expected.needsServer) continue
    const found = await compare(browser, name, expected, shots)
    total += 1
    if (found.length) mismatches.push(name)
    report(name, found)
  }
  return { mismatches, total }
}

export const ext3Examples = {
  name: 'Ext 3',
  size: 48,
  list: path.join(import.meta.dirname, 'mismatches.txt'),
  compare: comparePages,
}
