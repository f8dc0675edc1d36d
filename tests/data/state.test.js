// How records and stores appear in the Redux state. The parity cases cover what Ext code sees of them.
import assert from 'node:assert/strict'
import test from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import v8 from 'node:v8'
import vm from 'node:vm'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const runtime = await importRuntime(['class/define', 'data/index', 'data/state/actions'], { platform: 'node' })
const { ChainedStore, DataProxy, define, Model, ResultSet, Store, TreeStore } = runtime
const { loadStore, recordActions, reduxStore, storeActions } = runtime

const entries = () => reduxStore.getState().records.flat().filter(Boolean)
const entryOf = record => entries().find(entry => entry.key === record.internalId)
const stateOf = store => reduxStore.getState().stores[store.$live.key]
const keysOf = records => records.map(record => record.internalId)
const rows = count => Array.from({ length: count }, (_, index) => ({ id: index + 1, size: index % 7 }))

function actionsOf(run) {
  const { dispatch } = reduxStore
  const types = []
  reduxStore.dispatch = action => (types.push(action.type), dispatch(action))
  run()
  reduxStore.dispatch = dispatch
  return types
}

test('a load is one action, and an edit is one that copies one page', () => {
  const store = new Store({ fields: ['size'] })
  assert.deepEqual(
    actionsOf(() => store.loadData(rows(5000))),
    ['stores/loadRecords'],
  )
  const before = reduxStore.getState()
  assert.deepEqual(
    actionsOf(() => store.getAt(10).set('size', 99)),
    ['records/modifyRecord'],
  )
  const after = reduxStore.getState()
  assert.equal(after.stores, before.stores)
  assert.equal(after.records.filter((page, number) => page !== before.records[number]).length, 1)
  assert.deepEqual(entryOf(store.getAt(10)).modified, { size: 3 })
  store.destroy()
})

test('the state survives JSON, while records give back the very values that they got', () => {
  const loop = { name: 'loop' }
  loop.self = loop
  const values = { when: new Date(5), loop, handler() {}, lookup: new Map(), ratio: NaN, tags: ['a'] }
  const store = new Store({ data: [{ ...values }] })
  const record = store.first()
  for (const name in values) assert.equal(record.get(name), values[name])
  assert.deepEqual(JSON.parse(JSON.stringify(reduxStore.getState())), reduxStore.getState())

  record.data.direct = 1
  record.get('tags').push('b')
  assert.deepEqual([entryOf(record).data.direct, entryOf(record).data.tags], [1, ['a']])
  record.commit()
  assert.deepEqual(entryOf(record).data.tags, ['a', 'b'])
  store.destroy()
})

test('records and stores follow actions that come from outside', () => {
  const store = new Store({ data: [{ id: 1, when: new Date(5) }, { id: 2 }] })
  const [first, second] = store.getRange()
  const when = first.get('when')
  let refreshes = 0
  store.on('refresh', () => (refreshes += 1))
  reduxStore.dispatch(recordActions.modifyRecord({ key: first.internalId, data: { due: { $date: 9 } }, dirty: true }))
  assert.deepEqual([first.get('due'), first.dirty], [new Date(9), true])
  assert.equal(first.get('when'), when)
  reduxStore.dispatch(storeActions.sortRecords({ key: store.$live.key, records: keysOf([second, first]) }))
  assert.deepEqual([store.collect('id'), refreshes], [[2, 1], 2])
  store.destroy()
})

test('a record leaves the state with its last store, and stays readable', () => {
  const [left, right] = [new Store({ data: rows(3) }), new Store()]
  const [shared, replaced] = left.getRange()
  right.add(shared)
  left.loadData([{ id: 9 }])
  assert.deepEqual([Boolean(entryOf(shared)), entryOf(replaced), replaced.get('size')], [true, undefined, 1])
  const tree = new TreeStore({ root: { children: [{ text: 'a', children: [{ text: 'hidden' }] }] } })
  assert.equal(entryOf(tree.findNode('text', 'hidden')).data.depth, 2)
  for (const store of [left, right, tree]) store.destroy()
  assert.deepEqual(reduxStore.getState(), { records: [], stores: {} })
})

test('stores and records that nobody destroys leave the state as garbage', async () => {
  v8.setFlagsFromString('--expose-gc')
  const collect = vm.runInNewContext('gc')
  const abandon = () => new Store({ data: rows(300) }).first().copy().set('size', 1)
  abandon()
  assert.equal(entries().length, 301)
  for (let round = 0; round < 100 && entries().length; round++) {
    await sleep(10)
    collect()
  }
  assert.deepEqual(reduxStore.getState(), { records: [], stores: {} })
})

test('a late, empty or failed reply loses no edit', () => {
  const waiting = []
  const proxy = Object.assign(new DataProxy(), { update: operation => waiting.push(operation) })
  const answer = (success, records) => waiting.shift().process(new ResultSet({ success, records }))
  const store = new Store({ fields: ['name', 'town'], proxy, data: [{ id: 1, name: 'a', town: 'x' }] })
  const record = store.first()

  record.set({ name: 'b', town: 'y' })
  store.sync()
  record.set('name', 'c')
  answer(true, [{ id: 1, name: 'b', town: 'Y' }])
  assert.deepEqual([record.get('town'), record.getChanges(), record.modified], ['Y', { name: 'c' }, { name: 'b' }])

  store.sync()
  answer(false, [])
  assert.deepEqual(record.getChanges(), { name: 'c' })

  store.sync()
  answer(true, [])
  assert.deepEqual([record.get('name'), record.dirty], ['c', false])
  store.destroy()
})

test('a sync goes on to its end when its store is destroyed', () => {
  const store = new Store({ proxy: { type: 'ajax', url: '/rows', batchActions: false } })
  const sent = []
  const proxy = Object.assign(store.getProxy(), { sendRequest: request => (sent.push(request), request) })
  store.add({ size: 1 }, { size: 2 })
  store.sync()
  store.destroy()
  proxy.processResponse(true, sent[0].getOperation(), sent[0], { responseText: '{}' })
  assert.deepEqual(
    sent.map(request => request.getJsonData().size),
    [1, 2],
  )
})

test('each promise of loadStore settles, and the caller keeps its callback', async () => {
  const read = operation =>
    setTimeout(() => operation.process(new ResultSet({ success: true, records: [new Model()] })))
  const store = new Store({ proxy: Object.assign(new DataProxy(), { read }) })
  const chained = new ChainedStore({ source: store })
  let calls = 0
  const loads = [loadStore(store, { callback: () => (calls += 1) }), loadStore(chained), loadStore(store)]
  assert.deepEqual([(await Promise.all(loads)).flat().length, calls], [3, 1])
  store.on('beforeload', () => false)
  await assert.rejects(loadStore(store), /refused/)
  chained.destroy()
  store.destroy()
})

test('after any changes, a store is sorted, filtered and equal to its state, and so is one chained to it', () => {
  const { below: random } = seeded(1)
  const isBig = record => record.get('size') > 3
  const store = new Store({ fields: ['size'], data: rows(20) })
  const chained = new ChainedStore({ source: store, filters: [isBig], sorters: 'id' })
  const any = () => store.data.$all[random(store.data.$all.length || 1)]
  const changes = [
    () => store.add({ id: random(40) + 1, size: random(9) }, { id: random(40) + 1, size: random(9) }),
    () => store.insert(random(10), { id: random(40) + 1, size: random(9) }),
    () => store.remove(any()),
    () => any()?.set('size', random(9)),
    () => store.sort('size'),
    () => store.setSorters([]),
    () => store.filter({ property: 'size', operator: '!=', value: random(9) }),
    () => store.clearFilter(),
    () => store.rejectChanges(),
  ]
  for (let step = 0; step < 2000; step++) {
    changes[random(changes.length)]()
    const all = store.getDataSource().getRange()
    const [sorter, filter] = [store.getSorters().first(), store.getFilters().first()]
    const { records, visible } = stateOf(store)
    assert.deepEqual(records, keysOf(sorter ? all.toSorted((a, b) => sorter.sort(a, b)) : all))
    assert.deepEqual(visible ?? records, keysOf(all.filter(record => !filter || filter.filter(record))))
    assert.deepEqual(visible ?? records, keysOf(store.getRange()))
    assert.deepEqual(
      all.map(record => entryOf(record).data.size),
      all.map(record => record.get('size')),
    )
    assert.deepEqual(
      keysOf(chained.getRange()),
      keysOf(
        store
          .getRange()
          .filter(isBig)
          .sort((a, b) => a.id - b.id),
      ),
    )
  }
  chained.destroy()
  store.destroy()
})

test('a model may declare itself under `config`, as in Sencha Touch', () => {
  class Note extends Model {}
  const fields = ['key', { name: 'size', type: 'int' }, 'store']
  const validations = [{ type: 'presence', field: 'store' }]
  define(Note, null, {
    config: { fields, validations, idProperty: 'key', proxy: { type: 'ajax', url: '/notes' }, unit: 'kB' },
  })
  const note = new Note({ key: 7, size: '12' })
  assert.deepEqual([note.getId(), note.size, note.getUnit(), note.getProxy().getUrl()], [7, 12, 'kB', '/notes'])
  assert.equal(note.isValid(), false)
  note.set('store', 'North')
  assert.deepEqual([note.isValid(), note.store], [true, undefined])
  note.destroy()
})

test('a buffered store fetches one page after another as a view nears its end', () => {
  const store = new Store({
    buffered: true,
    pageSize: 10,
    proxy: { type: 'memory', enablePaging: true, data: rows(25) },
  })
  store.load()
  const countAfter = index => (store.prefetchAround(index), store.getCount())
  assert.deepEqual([0, 9, 9, 19, 24].map(countAfter), [10, 20, 20, 25, 25])
  store.destroy()
})
