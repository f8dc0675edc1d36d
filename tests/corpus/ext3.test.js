import assert from 'node:assert/strict'
import fs from 'node:fs'
import { test } from 'node:test'
import { launchBrowser } from '../support/browser.js'
import { comparePages, mismatchFile } from './ext3/examples.js'

test('the Ext 3 example pages match, but for the listed ones', async context => {
  const browser = await launchBrowser()
  context.after(() => browser.close())
  const listed = fs.readFileSync(mismatchFile, 'utf8').split('\n').filter(Boolean)
  const report = (name, differences) => {
    if (differences.length && !listed.includes(name)) context.diagnostic(`${name}: ${differences.join('\n')}`)
  }
  const { mismatches, total } = await comparePages(browser, { report })
  context.diagnostic(`${total - mismatches.length} of ${total} match`)
  assert.ok(total > listed.length, 'the pages did not run under real Ext JS')
  assert.deepEqual(mismatches, listed, 'if the change is intended, run `node tests/corpus/ext3/run.js --update`')
})
