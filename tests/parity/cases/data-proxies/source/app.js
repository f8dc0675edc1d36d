Ext.define('App.Reader', {
    extend: 'Ext.data.reader.Json',
    alias: 'reader.wrapped',
    getResponseData: function (response) { return this.callParent([response]).payload; }
});
Ext.define('App.Proxy', {
    extend: 'Ext.data.proxy.Ajax',
    alias: 'proxy.signed',
    reader: { type: 'wrapped', rootProperty: 'list.rows', totalProperty: 'list.size' },
    config: { token: 'secret' },
    buildUrl: function (request) { return this.callParent([request]) + '&token=' + this.getToken(); }
});
Ext.define('App.model.Task', {
    extend: 'Ext.data.Model',
    fields: ['title', { name: 'due', type: 'date', dateFormat: 'Y-m-d' }, { name: 'seen', persist: false }],
    proxy: {
        type: 'ajax',
        api: { read: '/api/tasks', create: '/api/new', update: '/api/change', destroy: '/api/drop' },
        reader: { rootProperty: 'tasks', messageProperty: 'why' },
        writer: { rootProperty: 'tasks', allowSingle: false }
    }
});
Ext.define('App.model.Note', { extend: 'Ext.data.Model', fields: ['text'], proxy: { type: 'rest', url: '/api/notes', format: 'json' } });
Ext.define('App.model.Setting', { extend: 'Ext.data.Model', fields: ['id', 'name'], proxy: { type: 'localstorage', id: 'settings' } });

Ext.application({
    name: 'App',
    launch: function () {
        var tasks = Ext.create('Ext.data.Store', {
            model: 'App.model.Task', remoteSort: true, remoteFilter: true, pageSize: 10,
            listeners: {
                beforeload: function (store, operation) { operation.setParams(Ext.apply({ from: 'listener' }, operation.getParams())); },
                write: function (store, operation) { trace('write', operation.action, operation.getRecords().length); }
            }
        });
        tasks.getProxy().on('exception', function (proxy, response, operation) {
            var error = operation.getError();
            trace('exception', response.status, error.status || error);
        });
        var note, steps = [
            function () {
                tasks.sort('title', 'DESC');
                tasks.filter({ property: 'due', operator: 'lt', value: 5 });
                tasks.load({ params: { q: 1 }, callback: function (records, operation, success) {
                    trace('loaded', records.length, success, tasks.getTotalCount(), tasks.isLoading(), records[0].getData());
                    next();
                } });
                trace('pending', tasks.isLoading(), tasks.hasPendingLoad());
            },
            function () {
                tasks.add({ title: 'New', due: new Date(2024, 4, 6), seen: true });
                tasks.getById(1).set('title', 'Changed');
                tasks.remove(tasks.getById(2));
                tasks.sync({ callback: function (batch) {
                    trace('synced', batch.hasException(), tasks.collect('id'), tasks.getModifiedRecords().length, tasks.getRemovedRecords().length);
                    next();
                } });
            },
            function () {
                tasks.load({ params: { broken: 1 }, callback: function (records, operation, success) {
                    trace('refused', success, tasks.getCount());
                    Ext.defer(next, 1);
                } });
            },
            function () {
                note = App.model.Note.load(4, { success: function (record) { trace('note', record === note, record.getData(), record.dirty); next(); } });
            },
            function () {
                note.set('text', 'edited');
                note.save({ failure: function (record, operation) { trace('unsaved', record.dirty, operation.getError().status); next(); } });
            },
            function () { note.erase({ success: function (record) { trace('erased', record.erased); next(); } }); },
            function () {
                new App.model.Note({ text: 'fresh' }).save({ params: { draft: 1 }, callback: function (record, operation, success) {
                    trace('saved', record.getId(), record.phantom, success);
                    next();
                } });
            },
            function () {
                Ext.create('Ext.data.Store', {
                    fields: [{ name: 'first', mapping: 'names[0]' }], autoLoad: true, remoteSort: true, sorters: 'first', groupField: 'kind',
                    proxy: { type: 'signed', url: '/api/signed', simpleSortMode: true, pageParam: '', actionMethods: { read: 'POST' }, paramsAsJson: true },
                    listeners: { load: function (store) { trace('signed', store.collect('first'), store.getTotalCount()); next(); } }
                });
            },
            function () {
                Ext.create('Ext.data.Store', {
                    autoLoad: true, pageSize: 0, proxy: { type: 'ajax', url: '/api/meta' },
                    listeners: {
                        metachange: function (store, meta) { trace('meta', meta.title); },
                        load: function (store) { trace('typed', store.first().get('n')); next(); }
                    }
                });
            },
            function () {
                Ext.direct.Manager.addProvider({ type: 'remoting', url: '/api/router', namespace: 'Remote', actions: { Jobs: [{ name: 'list', len: 1 }, { name: 'ping', len: 0 }] } });
                Remote.Jobs.ping(function (result, event, success) { trace('ping', result, event.type, success); });
                Ext.create('Ext.data.Store', { fields: ['name'], asynchronousLoad: false, proxy: { type: 'direct', directFn: 'Remote.Jobs.list' } }).load(function (records) {
                    trace('direct', records[0].get('name'));
                    next();
                });
            },
            function () {
                var gone = Ext.create('Ext.data.Store', { fields: [], asynchronousLoad: false, proxy: { type: 'ajax', url: '/api/tasks' } }),
                    own = gone.getProxy(), shared = Ext.create('Ext.data.Store', { model: 'App.model.Task' });
                own.sendRequest = function (request) {
                    var operation = request.getOperation();
                    Ext.defer(function () {
                        own.processResponse(true, operation, request, { responseText: '[]' });
                        next();
                    }, 1);
                    return request;
                };
                own.abort = Ext.emptyFn;
                gone.load(function () { trace('never'); });
                gone.destroy();
                shared.destroy();
                trace('proxies', own.destroyed, App.model.Task.getProxy().destroyed);
            },
            function () {
                var poller = Ext.direct.Manager.addProvider({ type: 'polling', url: Ext.emptyFn, interval: 60000 });
                poller.destroy();
                trace('polling', poller.isConnected());
                next();
            },
            function () {
                var xml = new DOMParser().parseFromString('<r><total>9</total><row code="a"><who><name>Ann</name></who></row></r>', 'text/xml');
                var people = Ext.create('Ext.data.Store', {
                    fields: [{ name: 'code', mapping: '@code' }, { name: 'name', mapping: 'who > name' }],
                    data: xml, proxy: { type: 'memory', reader: { type: 'xml', record: 'row' } }
                });
                trace('xml', people.first().get('code'), people.first().get('name'), people.getTotalCount());

                var settings = Ext.create('Ext.data.Store', { model: 'App.model.Setting', autoSync: true });
                settings.add({ name: 'a' }, { name: 'b' });
                settings.last().set('name', 'c');
                settings.removeAt(0);
                var again = Ext.create('Ext.data.Store', { model: 'App.model.Setting' }).load();
                trace('stored', again.first().getData().name, again.collect('id'), localStorage.settings, localStorage['settings-2'], localStorage['settings-counter']);
                again.add({ name: 'd' }, { name: 'e' });
                again.sync();
                again.setPageSize(2);
                again.loadPage(1);
                trace('first page', again.collect('name'));
                trace('done');
            }
        ];
        function next() { steps.shift()(); }
        next();
    }
});
