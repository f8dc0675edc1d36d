Ext.define('App.model.Base', { extend: 'Ext.data.Model', schema: { namespace: 'App.model' } });
Ext.define('App.model.Author', {
    extend: 'App.model.Base',
    fields: ['name'],
    validators: { name: 'presence' },
    proxy: { type: 'ajax', url: '/api/authors' }
});
Ext.define('App.model.Book', {
    extend: 'App.model.Base',
    fields: ['title', { name: 'authorId', reference: 'Author' }],
    proxy: { type: 'ajax', url: '/api/books' }
});

Ext.define('App.Shelf', {
    extend: 'Ext.panel.Panel',
    session: true,
    modelValidation: true,
    viewModel: {
        data: { color: 'blue' },
        links: { author: { type: 'Author', id: 1 }, draft: { type: 'Book', create: { title: 'Untitled' } } },
        formulas: {
            bookCount: function (get) { return get('author.books').getCount(); },
            isDirty: { bind: { bindTo: '{author}', deep: true }, get: function (author) { return author.dirty; } }
        },
        stores: {
            all: { fields: ['color'], data: [{ color: 'red' }, { color: 'blue' }, { color: 'red' }] },
            matching: { source: '{all}', filters: [{ property: 'color', value: '{color}', exactMatch: true }] },
            tags: {
                fields: ['name'],
                autoLoad: true,
                proxy: { type: 'ajax', url: '/api/tags', extraParams: { color: '{color}', books: '{bookCount}' } },
                listeners: { load: 'onTags' }
            }
        }
    },
    controller: {
        loads: 0,
        initViewModel: function (vm) {
            trace('stores', !!vm.getStore('all'), !!vm.getStore('matching'), !!vm.getStore('tags'));
            trace('draft', vm.get('draft.title'), vm.get('draft').phantom, vm.get('draft').dirty, vm.get('author'));
            vm.bind('{color}', function (color) {
                if (color === 'red') {
                    Ext.defer(function () { trace('matches', color, vm.getStore('matching').getCount()); }, 20);
                }
            });
        },
        onTags: function (store) { trace(this.loads++ ? 'tags reloaded' : 'tags loaded', store.getCount()); },
        onInspect: function () {
            var vm = this.getViewModel();
            vm.notify();
            trace('author', vm.get('author.name'), vm.get('isDirty'), this.lookup('name').getErrors());
            trace('session', this.getSession().peekRecord('Author', 1) === vm.get('author'));
        },
        onReject: function () { this.getViewModel().get('author').reject(); },
        onReload: function () { this.getStore('tags').load(); },
        onDestroy: function () {
            var vm = this.getViewModel(), store = this.getStore('all');
            this.getView().destroy();
            trace('destroyed', vm.destroyed, store.destroyed, this.destroyed);
        }
    },
    tbar: [
        { text: 'Inspect', handler: 'onInspect' },
        { text: 'Reject', handler: 'onReject' },
        { text: 'Reload', handler: 'onReload' },
        { text: 'Destroy', handler: 'onDestroy' }
    ],
    items: [
        { xtype: 'textfield', name: 'name', reference: 'name', bind: '{author.name}' },
        { xtype: 'textfield', name: 'color', bind: '{color}' },
        { xtype: 'component', bind: 'By {author.name}' },
        { xtype: 'component', bind: 'Books: {bookCount}' }
    ]
});

Ext.onReady(function () {
    Ext.create('App.Shelf', { renderTo: Ext.getBody() });
});
