import { test } from 'node:test'
import { ext3Examples } from './ext3/examples.js'
import { holdMismatches } from './mismatches.js'

test('the Ext 3 example pages match, but for the listed ones', context =>
  holdMismatches(context, ext3Examples, 'node tests/corpus/ext3/run.js --update'))
