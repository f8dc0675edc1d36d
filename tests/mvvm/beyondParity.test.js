// What Ext JS 6.2 can't judge: features of later versions, and the runtime's own limits.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setImmediate as settled } from 'node:timers/promises'
import { importRuntime } from '../support/runtime.js'

const { Route, Store, ViewModel } = await importRuntime(['app/Route', 'data/Store', 'mvvm/ViewModel'])

const controller = { isActive: () => true }
const argumentsOf = (url, token, options = {}) => new Route(url, options, controller).recognize(token)

test('a route may have optional, named and typed parameters', () => {
  assert.deepEqual(argumentsOf('user(/:id)', 'user'), [undefined])
  assert.deepEqual(argumentsOf('user(/:id)', 'user/7'), ['7'])
  assert.deepEqual(argumentsOf('user/:{id:num}/:{tab}', 'user/7/posts'), [{ id: 7, tab: 'posts' }])
  assert.equal(argumentsOf('user/:{id:num}', 'user/seven'), null)
  assert.deepEqual(argumentsOf('files/:{path...}', 'files/a/2'), [{ path: ['a', 2] }])
  const conditions = { ids: { re: '([0-9-]+)', split: '-' } }
  assert.deepEqual(argumentsOf('compare/:{ids}', 'compare/1-2', { conditions }), [{ ids: ['1', '2'] }])
})

test("a promise from a route's `before` decides whether its action runs", async () => {
  const ran = []
  new Route('a', { before: () => Promise.resolve(), action: () => ran.push('a') }, controller).execute([], () => {})
  new Route('b', { before: () => Promise.reject(), action: () => ran.push('b') }, controller).execute([], () => {})
  await settled()
  assert.deepEqual(ran, ['a'])
})

test("a store's count and a record's dirty state can be bound", () => {
  const store = new Store({ fields: ['name'], data: [{ id: 1, name: 'Ada' }] })
  const viewModel = new ViewModel({ data: { people: store } })
  const seen = []
  viewModel.bind('{people.count} {people.first.dirty}', text => seen.push(text))
  for (const change of [() => {}, () => store.add({ name: 'Eve' }), () => store.first().set('name', 'Amy')]) {
    change()
    viewModel.notify()
  }
  assert.deepEqual(seen, ['1 false', '2 false', '2 true'])
})

test('bindings that keep changing each other are stopped with a warning', context => {
  const warn = context.mock.method(console, 'warn', () => {})
  const viewModel = new ViewModel({ data: { count: 0 } })
  viewModel.bind('{count}', count => viewModel.set('count', count + 1))
  viewModel.notify()
  assert.equal(warn.mock.callCount(), 1)
})
