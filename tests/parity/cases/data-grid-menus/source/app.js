Ext.application({
    name: 'App',
    launch: function () {
        var rows = [];
        for (var n = 1; n <= 5000; n++) rows.push({ id: n, label: 'Row ' + n, parity: n % 2 ? 'odd' : 'even' });
        var dishes = function (names) {
            return { fields: ['dish'], data: names.map(function (name) { return { dish: name }; }) };
        };
        var draggable = function (title, names) {
            return {
                xtype: 'grid', title: title, width: 160, store: dishes(names), columns: [{ dataIndex: 'dish', flex: 1 }],
                viewConfig: { plugins: { ptype: 'gridviewdragdrop', ddGroup: 'dishes' } },
                listeners: { drop: function (node, data, over, position) { trace('drop', title, data.records[0].get('dish'), over.get('dish'), position, this.getStore().collect('dish')); } }
            };
        };
        Ext.create('Ext.container.Viewport', {
            layout: { type: 'hbox', align: 'stretch' },
            items: [{
                xtype: 'grid', flex: 1, plugins: 'gridfilters',
                store: { fields: ['label', 'parity'], data: rows, sorters: 'id' },
                columns: [
                    { text: 'Number', dataIndex: 'id', filter: { type: 'list', loadOnShow: false, store: Ext.create('Ext.data.Store', {
                        fields: ['text'], listeners: { beforeload: function () { trace('filter loads'); } }
                    }) } },
                    { text: 'Label', dataIndex: 'label' },
                    { text: 'Parity', dataIndex: 'parity', filter: { type: 'list', updateBuffer: 0, options: [['odd', 'Uneven'], ['even', 'Paired']] } }
                ],
                listeners: {
                    selectionchange: function (model, records) { trace('selected', records.map(function (record) { return record.id; })); },
                    sortchange: function (header, column, direction) { trace('sortchange', column.text, direction); },
                    columnhide: function (header, column) { trace('columnhide', column.text); },
                    itemcontextmenu: function (view, record, item, index, event) { event.stopEvent(); trace('contextmenu', record.id); }
                },
                tbar: [{ text: 'Jump', handler: function (button) { button.up('grid').ensureVisible(2999, { select: true }); } },
                    { text: 'Leap', handler: function (button) { button.up('grid').getView().bufferedRenderer.scrollTo(999); } }]
            }, draggable('Kitchen', ['Soup', 'Stew', 'Pie']), draggable('Table', ['Bread']), {
                xtype: 'treepanel', width: 200, animate: false, viewConfig: { plugins: { ptype: 'treeviewdragdrop', expandDelay: 10 } },
                root: { text: 'Home', expanded: true, children: [{ text: 'Attic', expanded: true, children: [] }, { text: 'Lamp', leaf: true },
                    { text: 'Cellar', children: [{ text: 'Wine', leaf: true }] }, { text: 'Rug', leaf: true }, { text: 'Vase', leaf: true }] },
                listeners: {
                    beforedrop: function (item, data, over, position) { trace('over', over.get('text'), position, over.isExpanded()); },
                    itemmove: function (node, from, to) { trace('itemmove', node.get('text'), from.get('text'), to.get('text')); }
                }
            }]
        });
    }
});
