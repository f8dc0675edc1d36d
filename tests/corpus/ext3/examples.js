// Shows the example pages of Ext JS 3.3.1 under the real framework and converted, and finds those that don't match.
import fs from 'node:fs'
import path from 'node:path'
import { openPage } from '../../support/browser.js'
import { bundle } from '../../support/bundle.js'
import { convert } from '../../support/convert.js'
import { cache, cached, readJson } from '../../support/paths.js'
import { ext3Sdk } from '../../support/sdk.js'
import { serve } from '../../support/server.js'
import { differences, joinShots } from '../compare.js'
import { removeChance } from '../inPage.js'
import { Stage } from '../Stage.js'

const FOLDERS = ['form', 'grid', 'layout', 'menu', 'message-box', 'panel', 'tabs', 'view', 'window']
const work = path.join(cache, 'corpus/ext3')

export const mismatchFile = path.join(import.meta.dirname, 'mismatches.txt')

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

/** The words and errors of the page at `address`, and whether it asked for something that only a server has. */
async function observe(browser, site, address, { quiet, isFinal = () => false, shot }) {
  const server = await serve(site)
  const { page, errors } = await openPage(browser, server.origin, { mapStack: site.mapStack })
  let needsServer = false
  page.on('request', request => {
    const isData = ['script', 'xhr'].includes(request.resourceType())
    needsServer ||= isData && (!request.url().startsWith(server.origin) || request.url().includes('.php'))
  })
  try {
    await page.addInitScript(removeChance)
    await page.goto(server.origin + address)
    const words = await Object.assign(new Stage(), { page, errors }).settle(quiet, isFinal)
    if (shot) await page.screenshot({ path: shot })
    return { ...words, errors, needsServer }
  } finally {
    await page.close()
    server.close()
  }
}

async function original(browser, name) {
  const file = path.join(cache, 'recordings/3.3.1', `${name.replace('/', '.')}.json`)
  const shot = file.replace(/json$/, 'png')
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    const site = { mounts: [['/', ext3Sdk()]] }
    fs.writeFileSync(file, JSON.stringify(await observe(browser, site, `/examples/${name}.html`, { quiet: 900, shot })))
  }
  return { ...readJson(file), shot }
}

async function convertedSite(name) {
  const folder = path.join(work, name.replace('/', '.'))
  const out = path.join(folder, 'out')
  fs.mkdirSync(folder, { recursive: true })
  const diagnostics = convert(path.join(examplesFolder(), `${name}.html`), out, {
    args: ['--force'],
    allowErrors: true,
  })
  fs.writeFileSync(path.join(folder, 'diagnostics.txt'), diagnostics)
  const site = await bundle(out, path.join(folder, 'dist'))
  // Addresses such as `../shared/` lead out of the page's folder, to files that the server has.
  return { ...site, mounts: [...site.mounts, ['/', examplesFolder()]] }
}

async function compare(browser, name, expected, shots) {
  const shot = shots && path.join(shots, `${name.replace('/', '.')}.png`)
  const isFinal = words => !differences(expected, words).length
  try {
    const observed = await observe(browser, await convertedSite(name), '/', { quiet: 1200, isFinal, shot })
    if (shot) await joinShots(browser, expected.shot, shot)
    return differences(expected, observed)
  } catch (error) {
    return [error.message]
  }
}

/** Calls `report(name, differences)` for each page that works offline, and returns those that don't match. */
export async function comparePages(browser, { pattern = /./, shots, report }) {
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
