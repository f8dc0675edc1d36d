// `npm run build` in the output. Minified code can fail where development builds work.
import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import { convertInto } from '../support/convert.js'
import { scratchFor, visit } from '../support/fixture.js'
import { buildForProduction, productionSite } from '../support/production.js'

test('the production build runs, with its styles', async context => {
  const { out } = convertInto(scratchFor(context), path.join(import.meta.dirname, 'fixtures/greeter'))
  buildForProduction(out)
  const { page, errors } = await visit(context, productionSite(out))
  const button = page.getByRole('button', { name: 'Greet' })
  await button.waitFor().catch(error => assert.fail(errors[0] ?? error))
  assert.equal(await button.evaluate(node => getComputedStyle(node).cursor), 'pointer')
  assert.deepEqual(errors, [])
})
