Ext.application({
    name: 'App',
    launch: function () {
        var people = Ext.create('Ext.data.Store', { fields: ['name', 'city', 'pay'], groupField: 'city', data: [
            { name: 'Ann', city: 'Oslo', pay: 10 }, { name: 'Bob', city: 'Bern', pay: 2000 }
        ] });
        var list = Ext.create('Ext.dataview.List', {
            flex: 1, store: people, grouped: true, pinHeaders: false, itemTpl: 'Dear {name}', emptyText: 'Nobody',
            listeners: {
                itemtap: function (list, index, item, record) { trace('itemtap', index, record.get('name')); },
                select: function (list, record) { trace('select', record.get('name')); },
                deselect: function (list, record) { trace('deselect', record.get('name')); },
                selectionchange: function (list, records) { trace('selectionchange', records.length, list.getSelectionCount()); }
            }
        });
        Ext.Viewport.add({
            xtype: 'container', layout: 'hbox',
            items: [{ xtype: 'toolbar', docked: 'top', items: [
                { text: 'Rename', handler: function () { list.getSelection().set('name', 'Zoe'); trace('selections', list.getSelections().length, list.hasSelection()); } },
                { text: 'Clear', handler: function () { list.deselect(list.getSelection()); people.removeAll(); } }
            ] }, list, {
                xtype: 'dataview', flex: 1, itemTpl: 'Tag {label}', data: [{ label: 'red' }, { label: 'blue' }]
            }, {
                xtype: 'grid', flex: 2, title: 'Wages',
                store: { fields: ['who', 'pay'], data: [{ who: 'Uma', pay: 5 }, { who: '<b>Ida</b>', pay: 1500 }] },
                columns: [
                    { text: 'Who', dataIndex: 'who', flex: 1 },
                    { text: 'Pay', dataIndex: 'pay', xtype: 'numbercolumn' },
                    { text: 'Rich', dataIndex: 'pay', cell: { encodeHtml: false }, renderer: function (pay, record, field) { return '<i>' + field + (record.get('pay') > 9 ? ' high' : ' low') + '</i>'; } }
                ],
                listeners: { select: function (grid, record) { trace('wage', record.get('pay')); } }
            }, {
                xtype: 'nestedlist', flex: 2, title: 'Shop',
                store: { type: 'tree', root: { expanded: true, children: [{ text: 'Drinks', children: [{ text: 'Tea', leaf: true }] }] } },
                listeners: { leafitemtap: function (nested, list, index, item, record) { trace('leaf', index, record.get('text')); } }
            }]
        });
    }
});
