// Compares the Ext 3 example pages that the command line selects. See ../README.md.
import { parseArgs } from 'node:util'
import { printMismatches } from '../mismatches.js'
import { ext3Examples } from './examples.js'

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: { shots: { type: 'string' }, update: { type: 'boolean' } },
})
if (options.update && patterns.length) {
  console.error('usage: node tests/corpus/ext3/run.js [--shots FOLDER] [--update | PATTERN...]')
  process.exit(2)
}

await printMismatches([ext3Examples], patterns, options)
