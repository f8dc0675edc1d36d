// Compares the Ext 3 example pages that the command line selects. See ../README.md.
import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { launchBrowser } from '../../support/browser.js'
import { printDifferences } from '../compare.js'
import { comparePages, mismatchFile } from './examples.js'

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: { shots: { type: 'string' }, update: { type: 'boolean' } },
})
if (options.update && patterns.length) {
  console.error('usage: node tests/corpus/ext3/run.js [--shots FOLDER] [--update | PATTERN...]')
  process.exit(2)
}

const browser = await launchBrowser()
try {
  const pattern = new RegExp(patterns.join('|'))
  const { mismatches, total } = await comparePages(browser, { pattern, shots: options.shots, report: printDifferences })
  console.log(`${total - mismatches.length} of ${total} match`)
  if (options.update) fs.writeFileSync(mismatchFile, mismatches.map(name => `${name}\n`).join(''))
} finally {
  await browser.close()
}
