Ext.onReady(function () {
    var Person = Ext.data.Record.create([
        'name', { name: 'age', type: 'int' }, { name: 'town', mapping: 'address.town' },
        { name: 'label', convert: function (value, row) { return row.name + '!'; } }
    ]);
    var store = new Ext.data.Store({
        proxy: new Ext.data.HttpProxy({ url: '/api/people', method: 'GET' }),
        reader: new Ext.data.JsonReader({ root: 'rows', totalProperty: 'size', id: 'key' }, Person),
        baseParams: { team: 1 },
        sortInfo: { field: 'name', direction: 'DESC' }
    });
    var heard = [];
    Ext.each(['add', 'remove', 'update', 'clear', 'datachanged'], function (event) {
        store.on(event, function (source, subject, detail) {
            heard.push(event + (/add|remove|update/.test(event) ? ':' + (subject.length || subject.id) + ':' + detail : ''));
        });
    });
    function step(label, change) {
        heard = [];
        change();
        trace(label, store.collect('name'), heard.join(' '));
    }
    store.on('beforeload', function (source, options) { options.params.extra = 'x'; });
    store.on('load', function (source, records, options) { trace('load', records.length, options.params.start, store.getTotalCount()); });
    store.load({ params: { start: 0, limit: 2 }, callback: function (records, options, success) {
        var ann = store.getById(7);
        trace('read', success, ann.id, ann.data, ann.json.secret, ann.phantom, store.fields.getCount(), store.fields.get('age').name, store.reader.jsonData.size);
        step('sort', function () { store.sort('name'); });
        trace('state', store.getSortState());
        step('edit', function () { ann.set('age', '31'); ann.set('name', 'Zoe'); });
        trace('modified', ann.get('age'), ann.modified, store.getModifiedRecords().length);
        step('reject', function () { store.rejectChanges(); });
        step('add', function () { store.add(new Person({ name: 'Al' }, 9)); store.insert(0, new store.recordType({ name: 'Cy' })); });
        trace('fresh', store.getAt(0).phantom, store.getAt(0).data);
        step('filter', function () { store.filter('name', 'a'); store.filter('name', 'b'); });
        step('unfilter', function () { store.clearFilter(); });
        step('remove', function () { store.remove(ann); });
        step('clear', function () { store.removeAll(); });
        remote();
    } });

    var rows = new Ext.data.SimpleStore({ id: 0, fields: ['code', { name: 'on', type: 'boolean' }], data: [['a', 'true'], ['b']] });
    rows.loadData([['c', 1]], true);
    trace('simple', rows.getById('a').data, rows.getAt(1).data, rows.getCount());
    var groups = new Ext.data.GroupingStore({
        reader: new Ext.data.ArrayReader({}, ['kind', 'name']), data: [['b', 'x'], ['a', 'z'], ['a', 'y']],
        groupField: 'kind', sortInfo: { field: 'name', direction: 'ASC' }
    });
    trace('grouped', groups.collect('name'), groups.getGroupState());

    var CountingProxy = Ext.extend(Ext.data.MemoryProxy, {
        doRequest: function (action, records, params, reader, callback, scope, options) {
            var result = reader.readRecords(this.data);
            result.records = result.records.slice(params.start);
            callback.call(scope, result, options, true);
        }
    });
    var own = new Ext.data.Store({ proxy: new CountingProxy([['a'], ['b'], ['c']]), reader: new Ext.data.ArrayReader({}, ['name']) });
    own.load({ params: { start: 1 } });
    trace('own proxy', own.collect('name'), own.getTotalCount());
    var sizes = new Ext.data.ArrayStore({ id: 0, fields: ['code', 'size'] });
    sizes.sortInfo = { field: 'size', direction: 'DESC' };
    sizes.loadData([['a', 1], ['b', 4], ['c', 2]]);
    trace('assigned order', sizes.collect('code'));
    trace('part sums', sizes.sum('size', 1), sizes.sum('size', 0, 1), sizes.data.get(0).id, sizes.data.get('a').id);
    sizes.singleSort('code', 'DESC');
    trace('single sort', sizes.collect('code'));
    sizes.multiSort([{ field: 'size', direction: 'ASC' }, { field: 'code', direction: 'ASC' }]);
    var twin = sizes.getAt(0).copy();
    trace('multi sort', sizes.collect('code'), typeof Ext.data.Record.id(twin), twin.phantom);
    function unheard() { trace('never'); }
    Ext.data.DataProxy.on('write', unheard);
    Ext.data.DataProxy.un('write', unheard);
    Ext.data.DataProxy.on('write', function (proxy, action) { trace('any proxy', action); });

    function remote() {
        var json = new Ext.data.JsonStore({
            url: '/api/json', root: 'rows', idProperty: 'key', fields: ['key', 'name'], remoteSort: true,
            writer: new Ext.data.JsonWriter(), autoSave: false
        });
        json.setDefaultSort('name', 'desc');
        json.setBaseParam('team', 2);
        json.load({ callback: function () {
            json.getAt(0).set('name', 'Anna');
            json.on('save', function () {
                trace('saved', json.getAt(0).dirty, json.getModifiedRecords().length);
                json.on('exception', function (proxy, type, action, options, response) { trace('exception', type, action, response.status); });
                json.proxy.setApi('read', '/api/moved');
            json.load({ params: { broken: 1 }, callback: function (records, options, success) { trace('done', success, json.getCount()); } });
            });
            json.save();
        } });
    }
});
