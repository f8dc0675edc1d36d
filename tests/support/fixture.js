// Set-up that lasts as long as a test. `context` is the test's, or `{ after }` from node:test for a whole file.
import fs from 'node:fs'
import path from 'node:path'
import { launchBrowser } from './browser.js'
import { bundle } from './bundle.js'
import { convertInto } from './convert.js'
import { newScratch, removeScratch } from './paths.js'
import { openSite } from './site.js'

export function scratchFor(context) {
  const scratch = newScratch()
  context.after(() => removeScratch(scratch))
  return scratch
}

export async function browserFor(context) {
  const browser = await launchBrowser()
  context.after(() => browser.close())
  return browser
}

/**
 * Converts and bundles `source`, and returns the site with the `diagnostics`. `config` is the text of an e2r.toml,
 * `modules` are hand-written files to copy into the output's src/, and `entry` replaces `src/index.jsx`.
 */
export async function convertFixture(context, source, { config, modules = [], entry } = {}) {
  const scratch = scratchFor(context)
  const { out, diagnostics } = convertInto(scratch, source, { config })
  for (const file of modules) fs.copyFileSync(file, path.join(out, 'src', path.basename(file)))
  return { ...(await bundle(out, path.join(scratch, 'dist'), { entry })), diagnostics }
}

/** Loads `site` in a browser of its own, and returns the `page` with its `errors`. */
export async function visit(context, site) {
  const { page, errors, load, close } = await openSite(await browserFor(context), site)
  context.after(close)
  await load()
  return { page, errors }
}
