Ext.onReady(function () {
    var store = new Ext.data.JsonStore({ url: '/api/towns', root: 'rows', totalProperty: 'total', fields: ['id', 'town'], remoteSort: true, baseParams: { land: 'north' } });
    var pager = new Ext.PagingToolbar({
        store: store, pageSize: 2, displayInfo: true,
        items: [{ text: 'Onward', handler: function () { pager.moveNext(); } }, { text: 'Again', handler: function () { pager.doRefresh(); } }],
        listeners: { change: function (toolbar, page) { trace('page', page, toolbar.cursor); } }
    });
    var grid = new Ext.grid.GridPanel({
        flex: 1, store: store, bbar: pager,
        sm: new Ext.grid.RowSelectionModel({ singleSelect: true }),
        columns: [{ header: 'Town', dataIndex: 'town', sortable: true }, { xtype: 'templatecolumn', header: 'Sign', tpl: 'Visit {town}' }],
        viewConfig: { enableRowBody: true, getRowClass: function (record, index, params) { params.body = '<p>Number ' + record.id + '</p>'; return ''; } },
        listeners: {
            rowdblclick: function (grid, row) { trace('rowdblclick', row, grid.getSelectionModel().getSelected().get('town')); },
            rowcontextmenu: function (grid, row, event) { event.stopEvent(); trace('rowcontextmenu', row, grid.getView().findRowIndex(event.getTarget())); }
        }
    });
    var birds = new Ext.data.ArrayStore({ fields: ['bird'], data: [['Wren'], ['Owl']] });
    var onClick = function (view, index, node) { trace('click', index, view.getRecord(node).get('bird'), view.getSelectedIndexes()); };
    var StillView = Ext.extend(Ext.grid.GridView, { onLoad: Ext.emptyFn });
    var scrollAndLoad = function () {
        var data = Array.apply(null, Array(40)).map(function (_, index) { return [index]; });
        var grids = [new Ext.grid.GridView(), new StillView()].map(function (view) {
            return new Ext.grid.GridPanel({
                renderTo: Ext.getBody(), height: 100, view: view,
                store: new Ext.data.ArrayStore({ fields: ['n'], data: data }), columns: [{ header: 'N', dataIndex: 'n' }]
            });
        });
        (function () {
            trace('loaded at', grids.map(function (each) {
                var scroller = each.getView().scroller.dom;
                scroller.scrollTop = 100;
                each.getStore().loadData(data);
                return scroller.scrollTop;
            }));
        }).defer(100);
    };
    var inspect = function () {
        var list = Ext.getCmp('birds');
        list.selectRange(0, 1);
        list.deselect(0);
        trace('list', list.getSelectedNodes().length, list.isSelected(1), list.indexOf(list.getNode(1)), list.getNodes().length,
            list.findItemFromChild(list.getNode(1).firstChild) === list.getNode(1));
    };
    new Ext.Viewport({ layout: 'vbox', layoutConfig: { align: 'stretch' }, items: [
        grid,
        new Ext.Button({ text: 'Inspect', handler: inspect }),
        new Ext.Button({ text: 'Refill', handler: scrollAndLoad }),
        new Ext.DataView({
            height: 80, store: birds, singleSelect: true, itemSelector: 'p.bird', tpl: '<tpl for="."><p class="bird">A {bird}</p></tpl>',
            listeners: { click: onClick, selectionchange: function (view, nodes) { trace('selectionchange', nodes.length); } }
        }),
        new Ext.list.ListView({ id: 'birds', height: 100, store: birds, multiSelect: true, columns: [{ header: 'Bird', dataIndex: 'bird', width: 0.5 }], listeners: { click: onClick } }),
        new Ext.grid.PropertyGrid({ height: 120, source: { wings: 'two' }, listeners: { propertychange: function (source, name, value, old) { trace('propertychange', name, value, old); } } })
    ] });
    store.load({ params: { start: 0, limit: 2 } });
});
