Ext.application({
    name: 'App',
    launch: function () {
        var store = Ext.create('Ext.data.Store', {
            fields: ['name', 'kind', { name: 'price', type: 'number' }, { name: 'since', type: 'date', dateFormat: 'Y-m-d' }, { name: 'sold', type: 'boolean' }],
            data: [
                { id: 1, name: 'Pear', kind: 'fruit', price: 1200.5, since: '2020-03-04', sold: true },
                { id: 2, name: 'Leek', kind: 'green', price: -3, since: '2021-12-24', sold: false },
                { id: 3, name: 'Apple', kind: 'fruit', price: 7, since: null, sold: false }
            ]
        });
        var names = function (records) { return records.map(function (record) { return record.get('name'); }); };
        var texts = function (columns) { return columns.map(function (column) { return column.dataIndex || column.getXType(); }); };
        var numbers = function (count) {
            return Array.apply(null, Array(count)).map(function (_, index) { return { id: index + 1, name: 'No. ' + (index + 1), odd: index % 2 === 0 }; });
        };
        // A second grid, which takes the place of the one before.
        var spare;
        var spareGrid = function (config, count) {
            Ext.destroy(spare);
            return spare = grid.addDocked(Ext.apply({
                xtype: 'grid', dock: 'bottom', height: 150,
                store: { fields: ['name', 'odd'], data: numbers(count || 3) },
                columns: [{ text: 'Number', dataIndex: 'name' }, { text: 'Odd', dataIndex: 'odd' }]
            }, config))[0];
        };
        var grid = Ext.create('Ext.grid.Panel', {
            title: 'Produce',
            store: store,
            multiSelect: true,
            emptyText: 'Nothing left',
            viewConfig: { getRowClass: function (record) { return record.get('price') < 0 ? 'debt' : ''; } },
            columns: [
                { xtype: 'rownumberer' },
                { text: 'Name', dataIndex: 'name', flex: 1, locked: false, renderer: function (value, meta, record, row, column, ownStore, view) {
                    meta.tdCls = 'named';
                    meta.tdAttr = 'data-place="' + row + '-' + column + '"';
                    return ownStore === store && view.isXType('gridview') && this.isXType('grid') ? '<b>' + value + '</b>' : 'wrong';
                } },
                { text: 'Details', columns: [
                    { xtype: 'numbercolumn', text: 'Price', dataIndex: 'price' },
                    { xtype: 'datecolumn', text: 'Since', dataIndex: 'since', format: 'd.m.Y', emptyCellText: 'never' }
                ] },
                { xtype: 'booleancolumn', header: 'Gone', dataIndex: 'sold', trueText: 'sold out', falseText: 'in stock' },
                { xtype: 'templatecolumn', text: 'Label', tpl: '{kind}/{name}' },
                { text: 'Shout', dataIndex: 'kind', renderer: Ext.util.Format.uppercase, hidden: true },
                { text: 'Money', dataIndex: 'price', formatter: 'usMoney', sortable: false },
                { xtype: 'checkcolumn', text: 'Check', dataIndex: 'sold' },
                { xtype: 'actioncolumn', items: [{ iconCls: 'erase', isDisabled: function (view, row, column, item, record) { return record.get('sold'); } }] }
            ],
            listeners: {
                beforeselect: function (model, record) { return record.get('name') !== 'Quince'; },
                select: function (model, record, index) { trace('select', record.get('name'), index); },
                deselect: function (model, record, index) { trace('deselect', record.get('name'), index); },
                selectionchange: function (model, records) { trace('selectionchange', names(records)); },
                cellclick: function (view, cell, column, record, row, index) { trace('cellclick', column, record.get('name'), index); },
                itemclick: function (view, record, item, index) { trace('itemclick', record.get('name'), index, view.getRecord(item) === record); },
                rowclick: function (view, record, row, index) { trace('rowclick', index); },
                itemdblclick: function (view, record) { trace('itemdblclick', record.get('name')); },
                headerclick: function (header, column) { trace('headerclick', column.text); },
                sortchange: function (header, column, direction) { trace('sortchange', column.dataIndex, direction); },
                columnshow: function (header, column) { trace('columnshow', column.text); },
                reconfigure: function (grid, store, columns) { trace('reconfigure', store.getCount(), columns.length); }
            },
            tbar: [
                { text: 'Inspect', handler: function () {
                    var model = grid.getSelectionModel();
                    trace('columns', texts(grid.getColumns()), texts(grid.getVisibleColumns()), grid.columns.length, grid.headerCt.items.getCount());
                    grid.down('[text=Shout]').show();
                    model.select([store.getAt(0), store.getAt(1)]);
                    model.deselect(0);
                    model.selectAll();
                    trace('model', model.getCount(), model.isSelected(1), model.getLastSelected().get('name'), model.getSelectionMode());
                    model.deselectAll();
                    grid.setSelection(store.getById(2));
                    store.getById(2).set('name', 'Onion');
                } },
                { text: 'Reload', handler: function () {
                    store.loadData([{ id: 2, name: 'Garlic', price: 1 }, { id: 9, name: 'Quince', price: 2 }]);
                    trace('kept', names(grid.getSelection()));
                } },
                { text: 'Remove', handler: function () { store.remove(grid.getSelection()); } },
                { text: 'Empty', handler: function () { store.removeAll(); } },
                { text: 'Long', handler: function () {
                    spareGrid({}, 60);
                } },
                { text: 'Scroll', handler: function () {
                    var view = spare.getView();
                    view.getScrollable().scrollTo(0, 100);
                    view.scrollBy(0, 20);
                    trace('scrolled', view.getScrollY(), spare.getScrollable().getPosition().y);
                } },
                { text: 'Refill', handler: function () {
                    var sorted = spare.getStore();
                    sorted.sort('name');
                    trace('sorted at', spare.getView().getScrollY());
                    sorted.getProxy().setData(numbers(60));
                    sorted.load(function () { Ext.defer(function () { trace('loaded at', spare.getView().getScrollY()); }, 50); });
                } },
                { text: 'Cells', handler: function () {
                    var changes = 0;
                    var cells = spareGrid({ selModel: 'cellmodel', listeners: { selectionchange: function () { changes += 1; } } }).getSelectionModel();
                    trace('cells', [[null], [{ row: 0, column: 1 }], [null, true], [{ row: 1, column: 0 }], [null]].map(function (args) {
                        cells.setPosition.apply(cells, args);
                        return changes;
                    }));
                } },
                { text: 'Headers', handler: function () {
                    spareGrid({ plugins: 'gridfilters', columns: [
                        { text: 'Number', dataIndex: 'name', tooltip: 'Counted', tooltipType: 'title', filter: { type: 'string', value: '2' } }
                    ] });
                } },
                { text: 'Widen', handler: function () {
                    spare.on('columnresize', function (header, column, width) { trace('columnresize', column.dataIndex, width); });
                    spare.columns[0].setWidth(120);
                } },
                { text: 'Recolumn', handler: function () {
                    var filter = spare.columns[0].filter;
                    spare.reconfigure([{ text: 'Odd', dataIndex: 'odd' }]);
                    trace('filter gone', filter.destroyed);
                } },
                { text: 'Ask', handler: function () {
                    spareGrid({ multiSelect: true, features: [{ ftype: 'grouping' }], columns: {
                        items: [{ text: 'Number', dataIndex: 'name' }, { text: 'Odd', dataIndex: 'odd' }],
                        getMenuItems: function () { return Ext.grid.header.Container.prototype.getMenuItems.call(this).concat({ text: 'Own', itemId: 'own' }); }
                    } });
                    var view = spare.getView(), own = spare.getStore(), rows = spare.getSelectionModel();
                    var cell = new Ext.grid.CellContext(view).setPosition(1, 1);
                    view.addItemCls(1, 'marked');
                    view.addItemCls(2, 'marked');
                    view.removeItemCls(2, 'marked');
                    trace('items', view.indexOf(view.el.dom.querySelector('.marked')), view.el.query('.marked').length, cell.getRow(true) === view.getRow(1), cell.getNode().dom === view.getNode(1));
                    trace('cells', [view.getCellSelector(), view.getCellSelector(spare.columns[1])].map(function (selector) { return view.getNode(0).querySelectorAll(selector).length; }));
                    trace('walk', view.walkRecs(own.getAt(0), 1).id, view.walkRecs(own.getAt(1), 9).id, spare.headerCt.getTableWidth());
                    rows.selectRange(0, 1);
                    trace('range', rows.isRangeSelected(0, 1), rows.isRangeSelected(0, 2), Boolean(spare.headerCt.getMenu().down('#own')));
                    own.group('odd');
                    trace('group', view.findFeature('grouping').getRecordGroup(own.getById(1)).getCount());
                    var sheet = spareGrid({ selModel: { type: 'spreadsheet', columnSelect: true } }).getSelectionModel();
                    sheet.selectColumn(spare.down('[dataIndex=name]'));
                    sheet.selectColumn(spare.down('[dataIndex=odd]'), true);
                    sheet.deselectColumn(spare.down('[dataIndex=name]'));
                    var properties = Ext.create('Ext.grid.property.Grid', { source: { size: 4 } });
                    trace('others', sheet.getSelected().getCount(), properties.getProperty('size'), properties.getProperty('none'));
                    spareGrid({ plugins: { ptype: 'rowwidget', widget: { xtype: 'component', html: 'Inside', defaultBindProperty: 'shown', setShown: function (record) { this.shown = record; } } } });
                    spare.findPlugin('rowwidget').toggleRow(0, spare.getStore().getAt(0));
                } },
                { text: 'Widget', handler: function () {
                    trace('widget', spare.findPlugin('rowwidget').getWidget(spare.getView(), spare.getStore().getAt(0)).shown.id);
                } },
                { text: 'Far', handler: function () {
                    spareGrid({ plugins: 'bufferedrenderer' }, 300).findPlugin('bufferedrenderer').scrollTo(200, { callback: function (found, record) {
                        trace('reached', found, record.id, spare.getSelection().length);
                    } });
                } },
                { text: 'Place', handler: function () {
                    var view = spareGrid({ selModel: 'cellmodel' }).getView(), cells = spare.getSelectionModel();
                    cells.setPosition(new Ext.grid.CellContext(view).setAll(view, 1, 1, spare.getStore().getAt(1), spare.columns[1]));
                    trace('place', cells.isCellSelected(view, 1, 1), cells.isCellSelected(view, 1, 0));
                    spare.columns[0].hide();
                    trace('managers', view.getColumnManager().getColumns().length, view.getVisibleColumnManager().getColumns().length);
                } },
                { text: 'Ends', handler: function () {
                    spareGrid({ plugins: 'gridfilters', columns: [{ text: 'Key', dataIndex: 'id', hidden: true }, { text: 'Label', dataIndex: 'name' },
                        { text: 'Odd', dataIndex: 'odd' }, { text: 'Extra', dataIndex: 'extra', hidden: true }] });
                    [spare.getColumnManager(), spare.getVisibleColumnManager()].forEach(function (manager) {
                        var label = spare.columns[1];
                        trace('ends', manager.getFirst().text, manager.getLast().text, manager.indexOf(label), manager.getNextSibling(label).text, !manager.getPreviousSibling(label));
                    });
                    trace('filtered store', spare.findPlugin('gridfilters').getStore() === spare.getStore());
                    spare.on('sortchange', function (header, column, direction) { trace('spare sorted', column.text, direction); });
                    spare.disableColumnHeaders();
                } },
                { text: 'Wake', handler: function () {
                    trace('asleep', spare.headerCt.isDisabled(), spare.getStore().getSorters().getCount());
                    spare.enableColumnHeaders();
                } },
                { text: 'Swap', handler: function () {
                    grid.reconfigure(Ext.create('Ext.data.Store', { fields: ['city'], data: [{ city: 'Oslo' }] }), [{ text: 'City', dataIndex: 'city' }]);
                } }
            ]
        });
        Ext.create('Ext.container.Viewport', { layout: 'fit', items: grid });
    }
});
