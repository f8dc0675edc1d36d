import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { launchBrowser } from '../support/browser.js'
import { compareSamples, mismatchFile, TOOLKITS } from './compare.js'

for (const toolkit of TOOLKITS) {
  test(`the ${toolkit} Kitchen Sink samples match, but for the listed ones`, async context => {
    const browser = await launchBrowser()
    context.after(() => browser.close())
    const listed = fs.readFileSync(mismatchFile(toolkit), 'utf8').split('\n').filter(Boolean)
    const report = (name, differences) => {
      if (differences.length && !listed.includes(name)) context.diagnostic(`${name}: ${differences.join('\n')}`)
    }
    const { mismatches, total } = await compareSamples(browser, toolkit, { report })
    context.diagnostic(`${total - mismatches.length} of ${total} match`)
    assert.ok(total > listed.length, 'the samples did not run under real Ext JS')
    assert.deepEqual(mismatches, listed, 'if the change is intended, run `node tests/corpus/run.js --update`')
  })
}
