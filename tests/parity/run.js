// Plays the parity cases that the command line names. See README.md.
import path from 'node:path'
import { parseArgs } from 'node:util'
import { launchBrowser } from '../support/browser.js'
import { compare, play, record } from './play.js'

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    original: { type: 'boolean' },
    record: { type: 'boolean' },
    shots: { type: 'string' },
    keep: { type: 'string' },
  },
})
if (!folders.length) {
  console.error('usage: node tests/parity/run.js [--original | --record] [--shots FOLDER] [--keep FOLDER] CASE...')
  process.exit(2)
}

const browser = await launchBrowser()
let failed = 0
for (const folder of folders.map(name => path.resolve(name))) {
  try {
    const lines = await play(browser, folder, { ...options, original: options.original || options.record })
    if (options.record) record(folder, lines)
    else compare(folder, lines)
    console.log(`ok   ${path.basename(folder)}`)
  } catch (error) {
    failed += 1
    console.log(`FAIL ${path.basename(folder)}\n${error.message.slice(0, 4000).replace(/^/gm, '     ')}`)
  }
}
await browser.close()
console.log(`${folders.length - failed} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
