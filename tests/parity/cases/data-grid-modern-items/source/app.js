Ext.application({
    name: 'App',
    launch: function () {
        Ext.Viewport.add({
            xtype: 'container', layout: 'hbox', viewModel: {},
            items: [{
                xtype: 'list', flex: 1, reference: 'books', itemTpl: '{title}', plugins: [{ type: 'listpaging' }],
                store: { fields: ['title'], pageSize: 1, autoLoad: true, proxy: { type: 'ajax', url: '/api/books', reader: { rootProperty: 'rows' } } }
            }, {
                xtype: 'component', flex: 1, bind: 'Reading {books.selection.title}'
            }, {
                xtype: 'dataview', flex: 1, useComponents: true, store: { data: [{ word: 'alpha' }] }, itemConfig: { tpl: 'Item {word}' }
            }, {
                xtype: 'grid', flex: 3, plugins: [{ type: 'summaryrow' }], itemConfig: { viewModel: true },
                store: { fields: ['fruit', 'crates'], data: [{ fruit: 'Fig', crates: 3 }, { fruit: 'Date', crates: 40 }] },
                columns: [
                    { text: 'Fruit', width: 140, cell: { bind: 'Ripe {record.fruit}' } },
                    { text: 'Crates', dataIndex: 'crates', summaryType: 'sum' },
                    { text: 'Order', width: 160, cell: { xtype: 'widgetcell', widget: { xtype: 'button', bind: 'More {record.fruit}', handler: function (button) {
                        var record = button.getParent().getRecord();
                        record.set({ crates: record.get('crates') + 10, fruit: 'Plum' });
                        trace('ordered', record.get('crates'));
                    } } } }
                ]
            }]
        });
    }
});
