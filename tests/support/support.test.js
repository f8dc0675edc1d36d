// The harness itself: a check that cannot fail, or a page that can reach the network, would spoil every other test.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { visit } from './fixture.js'
import { serve } from './server.js'

process.env.PATIENCE = '1000'
const { playSteps } = await import('./steps.js')

test('each check fails when the page says otherwise', async context => {
  const html = '<p>First</p><p>Second</p><input name="who" value="Ada"><script>traced = []</script>'
  const { page, errors } = await visit(context, { html })
  const fails = (step, message) => assert.rejects(playSteps(page, [step], errors), message)
  await Promise.all([
    fails(['see', 'Third'], /Third/),
    fails(['absent', 'First'], /First/),
    fails(['value', 'who', 'Bert'], /who/),
    fails(['count', 'p', 3], /found 2/),
    fails(['above', 'Second', 'First'], /above/),
    fails(['left', 'First', 'Second'], /left/),
    fails(['until', 'done'], /done/),
    fails(['sea', 'First'], /there is no step "sea"/),
  ])
  await Promise.all([page.waitForEvent('console', { timeout: 0 }), page.evaluate(() => console.error('broken'))])
  await fails(['see', 'First'], /broken/)
})

test('neither a page nor a window that it opens reaches another server', async context => {
  const reached = []
  const other = await serve({ answer: (_, url) => void reached.push(url.pathname) })
  context.after(other.close)
  const { page } = await visit(context, { html: '<body></body>' })
  await assert.rejects(page.evaluate(address => fetch(address, { mode: 'no-cors' }), other.origin))
  const address = `${other.origin}/window`
  const refused = page.context().waitForEvent('requestfailed', request => request.url() === address)
  await page.evaluate(target => void window.open(target), address)
  await refused
  assert.deepEqual(reached, [])
})

test('the server outlives a malformed address and an abandoned request', async context => {
  let hasBegun
  const begun = new Promise(done => (hasBegun = done))
  const answer = async request => {
    if (request.method !== 'POST') return undefined
    const body = text(request)
    hasBegun({ body })
    return { body: await body }
  }
  const server = await serve({ html: 'up', answer })
  context.after(server.close)
  assert.equal((await fetch(`${server.origin}/100%`)).status, 400)

  const request = http.request(server.origin, { method: 'POST' })
  request.write('half')
  const { body } = await begun
  await Promise.all([once(request.destroy(), 'error'), assert.rejects(body)])
  assert.equal(await (await fetch(server.origin)).text(), 'up')
})
