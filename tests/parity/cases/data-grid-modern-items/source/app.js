Ext.application({
    name: 'App',
    launch: function () {
        var numbers = function (count) {
            var data = Array.apply(null, Array(count)).map(function (_, index) { return { id: index + 1, name: 'No. ' + (index + 1) }; });
            return Ext.create('Ext.data.Store', { fields: ['name'], data: data, autoDestroy: true });
        };
        // One more component, which takes the place of the one before.
        var spare;
        var show = function (config) {
            Ext.destroy(spare);
            return spare = page.add(Ext.apply({ flex: 2 }, config));
        };
        var page = Ext.Viewport.add({
            xtype: 'container', layout: 'hbox', viewModel: {},
            items: [{ xtype: 'toolbar', docked: 'top', items: [
                { text: 'Long', handler: function () {
                    show({ xtype: 'list', itemTpl: '{name}', store: numbers(60) });
                } },
                { text: 'Scroll', handler: function () {
                    spare.getScrollable().scrollTo(0, 100);
                } },
                { text: 'Where', handler: function () {
                    trace('scrolled', spare.getScrollable().getPosition().y);
                } },
                { text: 'Sort', handler: function () {
                    spare.getStore().sort('name');
                } },
                { text: 'Replace', handler: function () {
                    var old = spare.getStore();
                    spare.setStore(numbers(2));
                    var tree = function (autoDestroy) { return Ext.create('Ext.data.TreeStore', { autoDestroy: autoDestroy, root: { expanded: true, children: [] } }); };
                    var first = tree(false), second = tree(true), third = tree(true), loads = 0;
                    show({ xtype: 'nestedlist', store: first, listeners: { load: function () { loads += 1; } } }).setStore(second);
                    first.fireEvent('load', first, [], true);
                    spare.setStore(tree(false));
                    show({ xtype: 'treelist', store: third }).destroy();
                    trace('replaced', old.destroyed, loads, second.destroyed, third.destroyed);
                } },
                { text: 'Flags', handler: function () {
                    show({ xtype: 'grid', store: { data: [{ on: true }, { on: false }] }, columns: [{ xtype: 'booleancolumn', text: 'On', dataIndex: 'on' }] });
                } },
                { text: 'Tiles', handler: function () {
                    show({ xtype: 'dataview', useComponents: true, allowDeselect: true, itemConfig: { tpl: '{name}' }, store: numbers(3) });
                } },
                { text: 'Reverse', handler: function () {
                    spare.getStore().sort('name', 'DESC');
                    trace('items', spare.getViewItems().map(function (item) { return item.getRecord().id; }), spare.getAllowDeselect());
                } },
                { text: 'Later', handler: function () {
                    var grid = show({ xtype: 'grid', striped: false, store: numbers(2), columns: [{ text: 'Name', dataIndex: 'name' }] });
                    grid.setLoadingText('Hold on');
                    grid.setStriped(true);
                    grid.refresh();
                } },
                { text: 'Fetch', handler: function () {
                    trace('striped', Boolean(spare.element.dom.querySelector('.x-odd, .e2r-odd')));
                    spare.getStore().setProxy({ type: 'ajax', url: '/api/books' });
                    spare.getStore().getProxy().doRequest = Ext.emptyFn;
                    spare.getStore().load();
                } },
                { text: 'Docked', handler: function () {
                    show({ xtype: 'list', itemTpl: '{name}', store: numbers(2), items: [{ xtype: 'component', scrollDock: 'bottom', html: 'The end' }] });
                } },
                { text: 'Find', handler: function () {
                    var item = spare.getItem(spare.getStore().getAt(1));
                    trace('item', item === spare.getItemAt(1), spare.getItem(numbers(1).getAt(0)), spare.getScrollDockedItems().map(function (each) { return each.getHtml(); }));
                    show({ xtype: 'tree', itemConfig: { viewModel: true }, rootVisible: false,
                        store: { type: 'tree', root: { expanded: true, children: [{ text: 'Bough', children: [{ text: 'Twig', leaf: true }] }] } },
                        columns: [{ xtype: 'treecolumn', dataIndex: 'text', flex: 1, cell: { itemId: 'branch', bind: { userCls: '{record.text}' } } }] });
                } },
                { text: 'Fold', handler: function () {
                    var node = spare.getStore().getAt(0);
                    var cell = Ext.ComponentQuery.query('#branch').filter(function (each) { return each.getRecord() === node; })[0];
                    trace('folded', ['expand', 'toggle', 'toggle', 'collapse'].map(function (method) { cell[method](); return node.isExpanded(); }));
                } },
                { text: 'Tips', handler: function () {
                    [['Clingy', true], ['Shy', false]].forEach(function (each) {
                        var target = page.add({ xtype: 'component', width: 60, html: '<p>' + each[0] + '</p>' });
                        Ext.create('Ext.tip.ToolTip', { target: target.element.down('p'), html: each[0] + ' tip', align: 'tr-br', showDelay: 0, hideDelay: 100, dismissDelay: 0 }).setAllowOver(each[1]);
                    });
                } },
                { xtype: 'spacer' }
            ] }, {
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
