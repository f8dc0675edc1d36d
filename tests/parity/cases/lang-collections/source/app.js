function people() {
  return [
    { id: 'c', name: 'Cy', age: 30, team: 'red' },
    { id: 'a', name: 'Ada', age: 41, team: 'blue' },
    { id: 'b', name: 'Bo', age: 30, team: 'red' },
  ]
}

function names(list) {
  return Ext.Array.pluck(list.items, 'name').join()
}

Ext.application({
  name: 'App',
  launch: function () {
    var mixed = new Ext.util.MixedCollection()
    mixed.addAll(people())
    Ext.each(['add', 'remove', 'replace', 'clear'], function (event) {
      mixed.on(event, function (first) {
        trace('mixed ' + event, Ext.isObject(first) ? first.name : first)
      })
    })
    mixed.insert(1, 'd', { name: 'Di', age: 5 })
    mixed.add({ id: 'c', name: 'Cyd', age: 31 })
    trace('lookup', mixed.get('a').name, mixed.get(1).name, mixed.get('z'), mixed.indexOfKey('b'), mixed.keys)
    trace('search', names(mixed.filter('name', 'c')), mixed.findIndex('name', 'bo'), mixed.sum('age'))
    mixed.sort('age', 'DESC')
    trace('sorted', names(mixed), mixed.getRange(1, 2).length, mixed.removeAtKey('a').name, mixed.removeAt(9))
    mixed.sort('name')
    mixed.sort('name')
    trace('sorted twice', names(mixed), mixed.getRange(5))
    mixed.insert(2, 'd', mixed.first())
    trace('moved', names(mixed))
    mixed.sort()
    trace('sorted as before', names(mixed))
    mixed.clear()

    var list = new Ext.util.Collection({ sorters: ['age', { property: 'name', direction: 'DESC' }] })
    list.add(people())
    var view = new Ext.util.Collection({ source: list, filters: [{ property: 'team', value: 'red' }] })
    list.on('add', function (source, details) {
      trace('collection add', details.at, names(details))
    })
    list.add({ id: 'd', name: 'Di', age: 35, team: 'red' })
    trace('collection', names(list), names(view), list.getByKey('a').age, list.sum('age'), list.max('age'))
    list.getFilters().add({ id: 'old', property: 'age', operator: '>', value: 30 })
    trace('filtered', names(list), list.getCount())
    list.getFilters().removeAll()
    list.sort('name', 'ASC')
    list.setGrouper({ property: 'team' })
    trace('grouped', names(list), list.getGroups().items.map(names), list.removeByKey('a').name)
    list.setGrouper({ property: 'age', direction: 'DESC' })
    trace('numeric groups', list.getGroups().items.map(names))

    var crew = new Ext.util.Collection({ filters: { property: 'team', value: 'red' } })
    crew.add(people())
    Ext.each(['id', 'team', 'age', 'name'], function (property) {
      crew.sort(property, 'ASC', 'multi')
    })
    var copy = crew.clone()
    copy.add({ id: 'e', name: 'Al', team: 'red' }, { id: 'f', name: 'Flo', team: 'blue' })
    trace('crew', crew.getSorters().length, names(copy), names({ items: crew.sortData(people()) }), crew.isItemFiltered(people()[1]))
    trace('emptied', copy.remove({ id: 'b' }), copy.clear().length)
    var unsorted = new Ext.util.Collection()
    unsorted.add(people())
    unsorted.sortBy(crew.getSortFn())
    trace('sorted by a function', names(unsorted))

    var filters = [
      { property: 'name', value: 'a' },
      { property: 'name', value: 'A', anyMatch: true, caseSensitive: true },
      { property: 'age', value: '30', operator: '=' },
      { property: 'id', value: ['a', 'b'], operator: 'notin' },
      { property: 'name', value: 'Y', operator: 'like' },
      { property: 'nickname', value: null },
    ]
    Ext.each(filters, function (config) {
      var filter = new Ext.util.Filter(config)
      trace('filter', people().map(filter.filter, filter), filter.getId())
    })

    var tests = new Ext.util.FilterCollection()
    var order = new Ext.util.SorterCollection()
    tests.add([{ property: 'team', value: 'red' }, { property: 'age', value: 30 }])
    order.add('age', { property: 'name' })
    trace('rules', Ext.Array.pluck(people().filter(tests.getFilterFn()).sort(order.getSortFn()), 'id'))

    var map = new Ext.util.HashMap()
    map.add('x', 1)
    map.add({ id: 'y' })
    trace('map', map.replace('x', 2), map.getKeys(), map.getCount(), map.removeAtKey('y'), map.contains(2))

    Ext.state.Manager.setProvider(new Ext.state.CookieProvider())
    Ext.state.Manager.set('grid', { width: 5, columns: ['a', null], open: true })
    Ext.util.Cookies.set('user', 'é; =')
    trace('cookies', document.cookie, new Ext.state.CookieProvider().get('grid'), Ext.util.Cookies.get('user'))
    Ext.state.Manager.set('open orders', 3)
    trace('name with a space', new Ext.state.CookieProvider().get('open orders'))
    new Ext.state.LocalStorageProvider().set('day', new Date(2024, 0, 31))
    trace('storage', localStorage.getItem('ext-day'), new Ext.state.LocalStorageProvider().get('day'))
    trace('base64', Ext.util.Base64.encode('é€'), Ext.util.Base64.decode('w6nigqw='))
    trace('version', Ext.getVersion().isGreaterThan('6.0'), new Ext.Version('1.0beta').isLessThan('1.0'))

    var delayed = new Ext.util.DelayedTask(Ext.Function.pass(trace, 'done'))
    Ext.TaskManager.start({
      interval: 10,
      repeat: 3,
      run: function (count) {
        trace('task', count)
        delayed.delay(200, null, null, [count])
      },
    })
    trace('started')
  },
})
