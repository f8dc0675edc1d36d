// Ext JS 6.2 has none of this, so the expected lines follow the documentation of 6.5.
import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import { play } from '../parity/play.js'
import { browserFor } from '../support/fixture.js'

test('keyed items merge with those of the parent class, and a model loads nested data', async context => {
  const browser = await browserFor(context)
  assert.deepEqual(await play(browser, path.join(import.meta.dirname, 'fixtures/newer-modern')), [
    'item "open" "Open"',
    'item "undo" "Undo"',
    'item "save" "Keep"',
    'loaded "Ada" "Engines"',
  ])
})
