// Compares the Kitchen Sink samples that the command line selects. See README.md.
import { parseArgs } from 'node:util'
import { kitchenSinks } from './compare.js'
import { printMismatches } from './mismatches.js'

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: { toolkit: { type: 'string' }, shots: { type: 'string' }, update: { type: 'boolean' } },
})
const corpora = kitchenSinks.filter(({ name }) => name === (options.toolkit ?? name))
if (!corpora.length || (options.update && patterns.length)) {
  console.error('usage: node tests/corpus/run.js [--toolkit classic|modern] [--shots FOLDER] [--update | PATTERN...]')
  process.exit(2)
}

await printMismatches(corpora, patterns, options)
