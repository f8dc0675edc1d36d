// What a parity case can't show: it concerns memory, or Ext JS itself gets it wrong.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { importRuntime } from '../support/runtime.js'

const { merge, Observable } = await importRuntime(['lang/core', 'class/Observable'])

test('an observable lets go of the destroyed objects that it has listened to', () => {
  const owner = new Observable()
  for (let round = 0; round < 10; round++) {
    const item = new Observable()
    owner.mon(item, 'change', () => {})
    item.destroy()
  }
  assert.ok(owner.eventState().managed.length <= 1)
})

test('merging decoded JSON leaves Object.prototype alone', () => {
  assert.deepEqual(merge({}, JSON.parse('{ "__proto__": { "isAdmin": true }, "name": "Ada" }')), { name: 'Ada' })
  assert.equal({}.isAdmin, undefined)
})
