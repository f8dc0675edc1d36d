import assert from 'node:assert/strict'
import path from 'node:path'
import { before, describe, it } from 'node:test'
import { launchBrowser } from '../support/browser.js'
import { readJson } from '../support/paths.js'
import { runConverted, runOriginal } from './runSpecs.js'

const TARGET = 0.95
/** Groups of specs, each with the reason why they fail. `private` marks those that test Ext's internals. */
const known = readJson(path.join(import.meta.dirname, 'failures.json'))

describe("Sencha's specs of the language library, converted", () => {
  let judging, converted
  before(async () => {
    const browser = await launchBrowser()
    try {
      const original = await runOriginal(browser)
      judging = Object.keys(original).filter(name => original[name] === null)
      converted = await runConverted(browser)
    } finally {
      await browser.close()
    }
  })
  const failing = names => names.filter(name => converted[name] !== null)

  it('fail only as failures.json lists', () => {
    const listed = known.flatMap(group => group.specs)
    const unexpected = failing(judging).filter(name => !listed.includes(name))
    assert.deepEqual(
      {
        unexpected: unexpected.map(name => `${name}: ${converted[name] ?? 'did not run'}`),
        noLongerFailing: listed.filter(name => !failing(judging).includes(name)),
      },
      { unexpected: [], noLongerFailing: [] },
    )
  })

  it('reach the target among those that use only public members', test => {
    const internal = known.flatMap(group => (group.private ? group.specs : []))
    const counted = judging.filter(name => !internal.includes(name))
    const passed = counted.length - failing(counted).length
    test.diagnostic(`${passed} of ${counted.length} public specs pass; ${internal.length} more test Ext's internals`)
    assert.ok(counted.length > 1000, 'real Ext JS should pass nearly all of its own specs')
    assert.ok(passed / counted.length >= TARGET)
  })
})
