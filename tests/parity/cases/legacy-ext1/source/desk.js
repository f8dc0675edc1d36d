Ext.onReady(function () {
    var store = new Ext.data.Store({
        proxy: new Ext.data.MemoryProxy([['Tea', 3], ['Jam', 5]]),
        reader: new Ext.data.ArrayReader({}, [{ name: 'name' }, { name: 'price' }])
    });
    store.load();

    var grid = new Ext.grid.Grid('grid', {
        ds: store,
        cm: new Ext.grid.ColumnModel([{ header: 'Goods', dataIndex: 'name' }, { header: 'Price', dataIndex: 'price' }])
    });
    var layout = new Ext.BorderLayout(document.body, {
        north: { initialSize: 44 },
        west: { split: true, initialSize: 220, titlebar: true, collapsible: true },
        center: { autoScroll: true, tabPosition: 'top' }
    });
    layout.beginUpdate();
    layout.add('north', new Ext.ContentPanel('top'));
    layout.add('west', new Ext.ContentPanel('side', 'Shelves'));
    layout.add('center', new Ext.ContentPanel('main', { title: 'Order' }));
    layout.add('center', new Ext.GridPanel(grid, { title: 'Stock', background: true }));
    layout.endUpdate();
    grid.render();
    trace('layout', layout.getRegion('center').getActivePanel().getTitle(), grid.getDataSource().getCount());

    var tree = new Ext.tree.TreePanel('tree', { animate: false }), root = new Ext.tree.TreeNode({ text: 'Pantry' });
    tree.setRootNode(root);
    root.appendChild(new Ext.tree.TreeNode({ text: 'Top shelf' }));
    tree.on('expand', function (node) { trace('expanded', node.text); });
    tree.render();
    root.expand();

    var view = new Ext.View('cards', new Ext.Template('<p class="card">Card for {name}</p>'), { store: store, singleSelect: true, selectedClass: 'picked' });
    view.on('click', function (view, index) { trace('card', index); });

    var list = new Ext.MasterTemplate('<b>{title}</b><tpl name="foods"> / {name}</tpl>');
    list.fill('foods', [{ name: 'Bread' }, { name: 'Milk' }]);
    list.append('list', { title: 'To buy' });

    var form = new Ext.form.Form({ labelAlign: 'top' });
    form.column({ width: 240 }, new Ext.form.TextField({ fieldLabel: 'First name', name: 'first', width: 200 }));
    form.column({ width: 240, clear: true });
    form.add(new Ext.form.TextField({ fieldLabel: 'Last name', name: 'last', width: 200 }));
    form.end();
    form.fieldset({ legend: 'Delivery' }, new Ext.form.TextField({ fieldLabel: 'Street', name: 'street' }));
    form.container({}, new Ext.form.TextField({ fieldLabel: 'Remark', name: 'remark' }));
    form.addButton('Save', function () { trace('saved', form.findField('last').getValue(), form.getValues().last); });
    form.render('form');

    var tabs = new Ext.TabPanel('tabs');
    tabs.addTab('one', 'Terms');
    tabs.addTab('two', 'Notes', 'Second page').on('activate', function () { trace('tab', tabs.getCount()); });
    tabs.activate('one');

    var about = new Ext.BasicDialog('about', { autoTabs: true, width: 320, height: 200 });
    about.addButton('Dismiss', about.hide, about);

    var note = new Ext.BasicDialog(null, { autoCreate: true, title: 'Note', width: 300, height: 150 });
    note.addButton('Got it', note.hide, note);
    note.addKeyListener(Ext.EventObject.F2, note.hide, note);
    note.body.update('<p>Closed on Sunday</p>');

    var help = new Ext.LayoutDialog('help', { autoCreate: true, title: 'Help', width: 420, height: 220, west: { initialSize: 120 }, center: {} });
    help.getLayout().add('west', new Ext.ContentPanel(Ext.id(), { autoCreate: true }, 'Topics'));
    help.getLayout().add('center', new Ext.ContentPanel(Ext.id(), { autoCreate: true }, 'Answers'));

    var news = new Ext.ContentPanel(Ext.id(), { autoCreate: true }), updater = news.getUpdateManager();
    updater.startAutoRefresh(60, '/api/news');
    news.destroy();
    if (updater.isAutoRefreshing()) throw new Error('A destroyed panel goes on loading');

    new Ext.Toolbar('bar', [
        { text: 'Show about', handler: function () { about.show(); } },
        { text: 'Show note', handler: function () { note.show(); } },
        { text: 'Show help', handler: function () { help.show(); } }
    ]);
});
