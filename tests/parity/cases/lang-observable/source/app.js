function tracer(label, result) {
  return function () {
    trace(label, Ext.toArray(arguments).filter(Ext.isPrimitive), arguments.length)
    return result
  }
}

Ext.define('App.Source', {
  mixins: ['Ext.mixin.Observable'],
  config: { name: null },
  listeners: { ping: 'onPing' },
  constructor: function (config) {
    this.mixins.observable.constructor.call(this, config)
  },
  updateName: function (name) {
    this.fireEvent('rename', name)
  },
  onPing: tracer('class listener'),
})

Ext.define('App.Child', {
  extend: 'Ext.util.Observable',
  getBubbleTarget: function () {
    return this.parent
  },
})

Ext.application({
  name: 'App',
  launch: function () {
    var source = new App.Source({ name: 'a', listeners: { ping: tracer('config listener'), rename: tracer('rename') } })
    trace('fired', source.fireEvent('PING', 1), source.fireEvent('unheard'), source.hasListener('Ping'))

    var item = new Ext.util.Observable({ color: 'red' })
    var scope = { label: 'scope', named: tracer('by name') }
    item.on('order', tracer('plain'))
    item.on('order', tracer('low'), null, { priority: -1 })
    item.on('order', tracer('high'), null, { priority: 5, args: ['first'] })
    item.on({ order: { fn: 'named', scope: scope, single: true } })
    item.fireEvent('order', 1)
    item.fireEventArgs('order', [2])

    var early = tracer('before')
    item.on('phase', tracer('during'))
    item.onBefore({ phase: early })
    item.addListener('phase', tracer('also before'), null, null, 'before')
    item.fireEvent('phase')
    item.unBefore('phase', early)
    item.fireEvent('phase')

    item.on('veto', tracer('vetoes', false))
    item.on('veto', tracer('never'))
    trace('vetoed', item.fireEvent('veto'), item.color)

    var twice = tracer('added twice')
    item.on('same', twice)
    item.on('same', twice)
    item.on('same', twice, scope)
    item.fireEvent('same')
    item.un('same', twice)
    item.fireEvent('same')

    var late = tracer('removed while firing')
    item.on('change', function () {
      item.un('change', late)
      item.on('change', tracer('added while firing'))
    })
    item.on('change', late)
    item.fireEvent('change')

    var handle = item.on({ a: tracer('a'), b: tracer('b'), destroyable: true })
    item.suspendEvents()
    item.fireEvent('a', 'lost')
    item.resumeEvents()
    item.suspendEvents(true)
    item.suspendEvents()
    item.fireEvent('a', 'queued')
    item.resumeEvents()
    trace('still suspended', item.isSuspended())
    item.resumeEvents()
    item.suspendEvent('a')
    item.fireEvent('a', 'muted')
    item.fireEvent('b', 'heard')
    item.resumeEvent('a')
    handle.destroy()
    trace('destroyable', item.hasListener('a'), !!item.hasListeners.b, !!item.hasListeners.order)

    var owner = new Ext.util.Observable()
    owner.mon(item, 'watched', function () {
      trace('managed', this === owner, this === item)
    })
    owner.relayEvents(item, ['saved'], 'item')
    owner.on('itemsaved', tracer('relayed', false))
    item.fireEvent('watched')
    trace('relay vetoes', item.fireEvent('saved', 7))
    owner.destroy()
    trace('after destroy', item.hasListener('watched'), item.hasListener('saved'), owner.destroyed)

    var child = new App.Child({ parent: item, bubbleEvents: ['up'] })
    item.on('up', tracer('bubbled'))
    child.fireEvent('up', 1)
    item.suspendEvents(true)
    child.fireEvent('up', 'queued')
    trace('the parent is suspended')
    item.resumeEvents()
    item.suspendEvent('up')
    child.fireEvent('up', 'muted')

    Ext.util.Observable.capture(child, tracer('captured'))
    child.fireEvent('anything', 2)
    Ext.util.Observable.releaseCapture(child)
    child.fireEvent('anything', 3)
    Ext.util.Observable.observe(App.Child, { loud: tracer('heard by the class') })
    new App.Child().fireEvent('loud')

    item.on('later', tracer('buffered'), null, { buffer: 40 })
    item.on('later', tracer('delayed'), null, { delay: 1 })
    item.on('later', tracer('done'), null, { delay: 200, single: true })
    item.fireEvent('later', 1)
    item.fireEvent('later', 2)
  },
})
