import { test } from 'node:test'
import { kitchenSinks } from './compare.js'
import { holdMismatches } from './mismatches.js'

for (const corpus of kitchenSinks) {
  test(`the ${corpus.name} Kitchen Sink samples match, but for the listed ones`, context =>
    holdMismatches(context, corpus, 'node tests/corpus/run.js --update'))
}
