// There is no Sencha Touch to record this under, so the expected lines follow its documentation.
import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import { play } from '../parity/play.js'
import { browserFor } from '../support/fixture.js'

test('a Sencha Touch application starts, and runs its controllers, filters and history', async context => {
  const browser = await browserFor(context)
  const visit = ['authenticate', 'note "1"', 'history "note/1"']
  assert.deepEqual(await play(browser, path.join(import.meta.dirname, 'fixtures/touch')), [
    'controller init',
    'profile launch',
    'launch 1',
    'controller launch "Open"',
    'home',
    ...visit,
    'visited 2 "#note/2"',
    ...visit,
  ])
})
