Ext.define('App.model.City', { extend: 'Ext.data.Model', fields: [{ name: 'name', type: 'string' }, 'land', { name: 'size', type: 'int' }] });

Ext.application({
    name: 'App',
    launch: function () {
        var heard = [];
        function brief(value) {
            if (Ext.isArray(value)) return '[' + Ext.Array.map(value, brief) + ']';
            return value && value.isModel ? value.get('name') : Ext.isObject(value) ? '*' : String(value);
        }
        function listen(source, prefix) {
            var arity = { add: 3, remove: 4, update: 4, clear: 2, datachanged: 1, refresh: 1, sort: 1, filterchange: 1, groupchange: 1, load: 3 };
            Ext.Object.each(arity, function (event, count) {
                source.on(event, function () { heard.push(prefix + event + brief(Ext.Array.slice(arguments, 1, count))); });
            });
        }
        function step(label, change) {
            heard = [];
            change();
            trace(label, brief(store.getRange()), heard.join(' '));
        }
        var store = Ext.create('Ext.data.Store', {
            storeId: 'cities',
            model: 'App.model.City',
            data: [
                { id: 1, name: 'Oslo', land: 'NO', size: 7 }, { id: 2, name: 'bern', land: 'CH', size: 1 },
                { id: 3, name: 'Basel', land: 'CH', size: 2 }, { id: 4, name: 'Rome', land: 'IT', size: 28 }
            ]
        });
        listen(store, '');
        trace('start', store.getTotalCount(), store.isLoaded(), Ext.getStore('cities') === store, store.getAt(9), store.getById(9));
        step('add', function () { store.add({ id: 5, name: 'Pisa', land: 'IT', size: 1 }, { id: 6, name: 'Bari', land: 'IT', size: 3 }); });
        step('insert', function () { store.insert(1, { name: 'Graz', land: 'AT', size: 3 }); });
        step('move', function () { store.insert(0, store.getById(3)); });
        step('replace', function () { store.add({ id: 6, name: 'Como', land: 'IT', size: 1 }); });
        step('edit', function () { store.getById(1).set('size', 8); });
        step('remove', function () { store.remove([store.getById(2), store.getById(4), store.getById(3)]); });
        trace('changes', brief(store.getNewRecords()), brief(store.getUpdatedRecords()), brief(store.getRemovedRecords()));
        store.rejectChanges();
        trace('rejected', brief(store.getRange()));
        store.sort('id');
        step('sort', function () { store.sort('name'); });
        step('toggle', function () { store.sort('name'); });
        step('resort', function () { store.getById(1).set('name', 'Alta'); });
        step('sorted add', function () { store.add({ id: 7, name: 'Nice', land: 'FR', size: 3 }); });
        step('two sorters', function () { store.sort([{ property: 'land' }, { property: 'size', direction: 'DESC' }]); });
        step('filter', function () { store.filter('land', 'it'); });
        step('hide', function () { store.getById(5).set('land', 'XX'); });
        step('show', function () { store.getById(5).set('land', 'IT'); });
        step('hidden edit', function () { store.getById(1).set('size', 9); });
        step('hidden add', function () { store.add({ id: 8, name: 'Lyon', land: 'FR', size: 5 }); });
        step('operator', function () { store.getFilters().add({ id: 'big', property: 'size', operator: '>', value: 1 }); });
        trace('behind', store.getData().getSource().getCount(), brief(store.getById(8)), store.indexOfId(8), store.query('land', 'FR').getCount(), store.collect('land', false, true));
        step('unfilter', function () { store.removeFilter('land'); });
        step('silent', function () { store.clearFilter(true); });
        step('group', function () { store.group('land', 'DESC'); });
        trace('groups', store.getGroups().getCount(), store.getGroups().getAt(1).getGroupKey(), store.count(true), store.sum('size', true).IT, store.average('size'), store.max('size'), store.min('name'));
        step('ungroup', function () { store.clearGrouping(); });
        trace('find', store.find('name', 'B'), store.find('name', 'as', 0, true), store.findExact('size', 28), store.findRecord('name', 'zz'), store.getRange(1, 2).length, brief(store.last()));

        store.setExtraKeys({ byLand: { property: 'land', rootProperty: 'data', unique: false } });
        trace('keys', brief(store.byLand.get('NO')), store.byLand.get('CH').length, store.byLand.get('XX'));

        var chained = Ext.create('Ext.data.ChainedStore', { source: 'cities', sorters: 'name', filters: [function (city) { return city.get('size') > 2; }] });
        trace('chained', brief(chained.getRange()));
        store.add({ id: 9, name: 'Metz', land: 'FR', size: 4 });
        store.getById(2).set('size', 5);
        chained.remove(chained.first());
        store.filter('land', 'FR');
        trace('followed', brief(chained.getRange()));
        step('remove all', function () { store.removeAll(); });
        store.clearFilter();
        step('load data', function () { store.loadData([{ id: 1, name: 'Bonn', land: 'DE', size: 3 }]); });
        step('append', function () { store.loadData([{ id: 2, name: 'Ulm', land: 'DE', size: 4 }], true); });
        step('raw', function () { store.loadRawData([{ id: 3, name: 'Kiel', size: '6' }]); });
        trace('followed', brief(chained.getRange()), store.getRemovedRecords().length);

        var rows = Ext.create('Ext.data.ArrayStore', { fields: ['code', { name: 'rate', type: 'float' }], data: [['a', '1.5'], ['b', 2]] });
        rows.add([['c', 3]]);
        trace('array', rows.collect('code'), rows.sum('rate'), Ext.StoreManager.lookup(['x', 'y']).collect('field1'));
        var inline = Ext.create('Ext.data.Store', { fields: ['code', { name: 'town', mapping: 'address.town' }], data: [{ id: 1, address: { town: 'Ulm' } }] });
        trace('inline', inline.first().get('town'), inline.getTotalCount(), inline.getProxy().type);
        Ext.each([undefined, 'memory'], function (proxy) {
            var store = Ext.create('Ext.data.Store', { fields: ['code', 'size'], proxy: proxy, data: [['a', 1]] });
            store.loadData([['b', 2]], true);
            trace('rows', store.collect('code'), store.getTotalCount());
        });
        var loose = Ext.create('Ext.data.Store', { data: [{ name: 'x', n: '1' }], sorters: 'name' });
        loose.setData([{ name: 'z' }, { name: 'y' }]);
        trace('no fields', loose.collect('name'), loose.getModel().getFields().length, loose.first().phantom, loose.getNewRecords().length);
        var paged = Ext.create('Ext.data.Store', {
            fields: ['n'], pageSize: 2, remoteSort: true, sorters: { property: 'n', direction: 'DESC' },
            proxy: { type: 'memory', enablePaging: true, data: [{ n: 1 }, { n: 2 }, { n: 3 }] }
        });
        paged.loadPage(2);
        trace('paged', paged.collect('n'), paged.getTotalCount());
        Ext.create('Ext.data.Store', { model: 'App.model.City' }).setFields(['other']);
        trace('model proxy', App.model.City.getProxy().getModel() === App.model.City);
        var seed = [{ id: 1, name: 'kept' }], memory = Ext.create('Ext.data.Store', { fields: ['name'], proxy: { type: 'memory', data: seed } });
        memory.load().first().set('name', 'edited');
        trace('memory', seed[0].name);
        var follower = Ext.create('Ext.data.ChainedStore', { source: memory });
        memory.destroy();
        trace('source destroyed', follower.getCount());
        chained.destroy();
        store.setData([{ id: 4, name: 'Gera' }]);
        step('set data', function () { store.setData([{ id: 5, name: 'Jena' }]); });
        store.setRecords([new App.model.City({ name: 'Hof' })]);
        trace('set records', brief(store.getRange()));
        store.loadRecords(new App.model.City({ name: 'Ulm' }));
        trace('load one record', brief(store.getRange()));
        store.destroy();
        trace('destroyed', Ext.getStore('cities'));
        trace('done');
    }
});
