import assert from 'node:assert/strict'
import test from 'node:test'
import { visit } from '../support/fixture.js'
import { bundleRuntime } from '../support/runtime.js'

const HTML = '<div></div><script src="/page.js"></script>'

const PAGE = `
  import { createRoot } from 'react-dom/client'
  import { Provider } from 'react-redux'
  import { loadStore, reduxStore, Store, syncStore, useDataSelector } from './runtime/src/data'
  import Tasks from './tests/data/Tasks.jsx'

  const fields = ['title', { name: 'done', type: 'boolean' }]
  const store = new Store({ storeId: 'Tasks', fields, proxy: { type: 'ajax', url: '/tasks' } })
  const heard = []
  store.on('update', (_store, _record, operation) => heard.push(operation))
  Object.assign(window, { store, heard, loadStore, syncStore })

  const countDirty = state => state.records.flat().filter(record => record?.dirty).length
  const Unsaved = () => <p>{useDataSelector(countDirty)} unsaved</p>
  createRoot(document.querySelector('div')).render(<><Tasks /><Provider store={reduxStore}><Unsaved /></Provider></>)
`

test('hand-written React and Ext code share one store', async t => {
  const script = bundleRuntime(PAGE)
  const posted = []
  const answer = async (request, url) => {
    if (url.pathname === '/page.js') return { type: 'text/javascript', body: script }
    if (url.pathname !== '/tasks') return undefined
    if (url.searchParams.has('broken')) return { status: 500, body: '{}' }
    if (request.method === 'GET') return { body: '[{ "id": 1, "title": "Write" }]' }
    posted.push(JSON.parse(Buffer.concat(await request.toArray())))
    return { body: '{}' }
  }
  const { page, errors } = await visit(t, { html: HTML, mounts: [], answer })
  const see = text => page.getByText(text, { exact: true }).waitFor()

  await page.getByText('Load').click()
  await page.getByLabel('Write').check()
  await see('Write *')
  await see('1 unsaved')
  await page.getByText('Save', { exact: true }).click()
  await see('0 unsaved')
  assert.deepEqual(posted, [{ id: 1, done: true }])
  assert.deepEqual(await page.evaluate(() => window.heard), ['edit', 'commit'])

  await page.evaluate(() => void window.store.first().set('title', 'Read'))
  await see('Read *')
  await page.getByText('Add').click()
  await see('New task')
  await assert.rejects(
    page.evaluate(() => window.loadStore('Tasks', { params: { broken: 1 } })),
    /failed to load/,
  )
  await see('Read *')

  const settled = await page.evaluate(async () => {
    const order = []
    const first = window.syncStore('Tasks').then(() => order.push('sent'))
    window.store.on('beforesync', () => false)
    window.syncStore('Tasks').then(() => order.push('nothing to send'))
    order.push(window.store.isSyncing)
    await first
    return order
  })
  assert.deepEqual(settled, [true, 'nothing to send', 'sent'])
  assert.deepEqual(errors, [])
})

const BOUND_PAGE = `
  import { useState } from 'react'
  import { createRoot } from 'react-dom/client'
  import { useBinding } from './runtime/src/mvvm/useBinding'
  import { ViewModel } from './runtime/src/mvvm/ViewModel'

  window.viewModel = new ViewModel({ data: { first: 'Ada' } })
  const view = { current: { lookupViewModel: () => viewModel } }
  function Name() {
    const [path, setPath] = useState('first')
    return <button onClick={() => setPath('last')}>{path}: {useBinding(view, path) ?? 'none'}</button>
  }
  createRoot(document.querySelector('div')).render(<Name />)
`

test('useBinding has no value for a new path until that path has one', async t => {
  const script = bundleRuntime(BOUND_PAGE)
  const answer = (_request, url) =>
    url.pathname === '/page.js' ? { type: 'text/javascript', body: script } : undefined
  const { page, errors } = await visit(t, { html: HTML, mounts: [], answer })

  await page.getByText('first: Ada').click()
  await page.getByText('last: none').waitFor()
  await page.evaluate(() => window.viewModel.set('last', 'Byron'))
  await page.getByText('last: Byron').waitFor()
  assert.deepEqual(errors, [])
})
