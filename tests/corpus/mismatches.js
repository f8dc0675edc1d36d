// Runs a corpus against its list of known mismatches, as a test or from the command line.
//
// A corpus is `{ name, size, list, compare }`. `size` is how many of its samples work under real Ext JS, and `list` is
// the file. `compare(browser, { pattern, shots, report })` calls `report(name, differences)` for each sample, and
// returns `{ mismatches, total, startErrors }`.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { launchBrowser } from '../support/browser.js'
import { browserFor } from '../support/fixture.js'

export async function holdMismatches(context, { size, list, compare }, updateCommand) {
  const listed = fs.readFileSync(list, 'utf8').split('\n').filter(Boolean)
  const report = (name, differences) => {
    if (differences.length && !listed.includes(name)) context.diagnostic(`${name}: ${differences.join('\n')}`)
  }
  const { mismatches, total, startErrors = [] } = await compare(await browserFor(context), { report })
  context.diagnostic(`${total - mismatches.length} of ${total} match`)
  assert.ok(
    total >= size,
    `only ${total} of ${size} samples ran under real Ext JS: remove .cache/recordings to try again`,
  )
  assert.deepEqual(startErrors, [], 'the converted application reported errors while it started')
  assert.deepEqual(mismatches, listed, `if the change is intended, run \`${updateCommand}\``)
}

const brief = text => text.split('\n').slice(0, 5).join('\n').slice(0, 700).replace(/^/gm, '     ')

function printDifferences(name, differences) {
  console.log(`${differences.length ? 'FAIL' : 'ok  '} ${name}`)
  for (const difference of [...new Set(differences)].slice(0, 4)) console.log(brief(difference))
}

/** Prints why each sample that one of `patterns` selects doesn't match. `update` rewrites the lists. */
export async function printMismatches(corpora, patterns, { shots, update }) {
  const browser = await launchBrowser()
  try {
    const pattern = new RegExp(patterns.join('|'), 'i')
    const options = { pattern, shots, report: printDifferences }
    let selected = 0
    for (const { name, list, compare } of corpora) {
      const { mismatches, total, startErrors = [] } = await compare(browser, options)
      if (startErrors.length) printDifferences('while the application started', startErrors)
      console.log(`${name}: ${total - mismatches.length} of ${total} match`)
      if (update) fs.writeFileSync(list, mismatches.map(each => `${each}\n`).join(''))
      selected += total
    }
    if (!selected) throw new Error(`no sample that works under real Ext JS matches ${pattern}`)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 1
  } finally {
    await browser.close()
  }
}
