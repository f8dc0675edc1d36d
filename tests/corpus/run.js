// Compares the Kitchen Sink samples that the command line selects. See README.md.
import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { launchBrowser } from '../support/browser.js'
import { compareSamples, mismatchFile, printDifferences as report, TOOLKITS } from './compare.js'

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: { toolkit: { type: 'string' }, shots: { type: 'string' }, update: { type: 'boolean' } },
})
const toolkits = TOOLKITS.filter(toolkit => toolkit === (options.toolkit ?? toolkit))
if (!toolkits.length || (options.update && patterns.length)) {
  console.error('usage: node tests/corpus/run.js [--toolkit classic|modern] [--shots FOLDER] [--update | PATTERN...]')
  process.exit(2)
}

const browser = await launchBrowser()
try {
  for (const toolkit of toolkits) {
    const pattern = new RegExp(patterns.join('|'), 'i')
    const { mismatches, total, startErrors } = await compareSamples(browser, toolkit, { ...options, pattern, report })
    if (startErrors.length) report('while the application started', startErrors)
    console.log(`${toolkit}: ${total - mismatches.length} of ${total} match`)
    if (options.update) fs.writeFileSync(mismatchFile(toolkit), mismatches.map(name => `${name}\n`).join(''))
  }
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  await browser.close()
}
