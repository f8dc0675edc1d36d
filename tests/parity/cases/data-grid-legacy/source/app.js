Ext.onReady(function () {
    var store = new Ext.data.GroupingStore({
        reader: new Ext.data.ArrayReader({}, ['name', 'team', { name: 'hours', type: 'int' }]),
        data: [['Ann', 'Red', 10], ['Bob', 'Blue', 20], ['Cy', 'Red', 35]],
        sortInfo: { field: 'name', direction: 'ASC' },
        groupField: 'team'
    });
    var model = new Ext.grid.CheckboxSelectionModel({ listeners: {
        rowselect: function (model, row, record) { trace('rowselect', row, record.get('name')); },
        rowdeselect: function (model, row) { trace('rowdeselect', row); },
        selectionchange: function (model) { trace('selectionchange', model.getCount()); }
    } });
    var view = new Ext.grid.GroupingView({ groupTextTpl: '{text} with {[values.rs.length]}', getRowClass: function (record) { return 'team-' + record.get('team'); } });
    var grid = new Ext.grid.GridPanel({
        flex: 1, store: store, sm: model, autoExpandColumn: 'who', autoExpandMax: 220,
        view: view,
        columns: [new Ext.grid.RowNumberer(), model,
            { id: 'who', header: 'Name', dataIndex: 'name', sortable: true },
            { header: 'Team', dataIndex: 'team', menuDisabled: true },
            { header: 'Hours', dataIndex: 'hours', renderer: function (value, meta) { meta.css = 'time'; return value + ' h'; } }],
        listeners: {
            cellclick: function (grid, row, column) { trace('cellclick', row, column); },
            rowclick: function (grid, row) { trace('rowclick', row); },
            sortchange: function (grid, sort) { trace('sortchange', sort); }
        },
        tbar: [{ text: 'Inspect', handler: function () {
            var columns = grid.getColumnModel();
            trace('columns', columns.getColumnCount(), columns.getDataIndex(3), columns.findColumnIndex('hours'), columns.getIndexById('who'), columns.getColumnHeader(2));
            columns.setHidden(4, true);
            model.selectFirstRow();
            trace('selected', model.getSelected().get('name'), model.getSelections().length);
            model.clearSelections();
        } },
        { text: 'Own view', handler: function () {
            view.on('refresh', function () { trace('refresh'); }, null, { single: true });
            trace('view', view.getRow(0) === grid.getView().getRow(0), view.findRowIndex(view.getCell(0, 2)), view.getHeaderCell(2).textContent.trim());
            view.refresh();
        } },
        { text: 'Flip', handler: function () {
            view.toggleAllGroups();
        } },
        { text: 'Fold', handler: function () {
            grid.getView().toggleRowIndex(0);
        } },
        { text: 'Models', handler: function () {
            var columns = grid.getColumnModel(), cells = editor.getSelectionModel(), nodes = tree.getSelectionModel();
            trace('sizes', columns.getColumnWidth(2), columns.isMenuDisabled(2), columns.isMenuDisabled(3), grid.getDragDropText());
            columns.on('columnmoved', function (model, from, to) { trace('columnmoved', from, to); });
            columns.moveColumn(2, 3);
            trace('cell editor', editor.getColumnModel().getColumnAt(1).getCellEditor(0).field.getXType(), !columns.getColumnAt(2).getCellEditor(0));
            cells.lock();
            tree.getNodeById('films').select();
            trace('steps', cells.isLocked(), nodes.selectNext().id, nodes.selectNext(), nodes.selectPrevious().id);
        } },
        { xtype: 'tbfill' }]
    });
    var editor = new Ext.grid.EditorGridPanel({
        flex: 1, clicksToEdit: 1, viewConfig: { forceFit: true },
        store: new Ext.data.ArrayStore({ fields: ['plant', 'price'], data: [['Fern', 4]] }),
        cm: new Ext.grid.ColumnModel({ defaults: { sortable: true }, columns: [
            { header: 'Plant', dataIndex: 'plant', editor: new Ext.form.TextField({ allowBlank: false }) },
            { header: 'Price', dataIndex: 'price', renderer: 'usMoney', editor: { xtype: 'numberfield' } }
        ] }),
        listeners: {
            beforeedit: function (edit) { trace('beforeedit', edit.field, edit.value, edit.row, edit.column); },
            afteredit: function (edit) { trace('afteredit', edit.field, edit.value, edit.originalValue, editor.getSelectionModel().getSelectedCell()); }
        }
    });
    var tree = new Ext.tree.TreePanel({
        flex: 1, animate: false,
        loader: new Ext.tree.TreeLoader({ dataUrl: '/api/nodes', baseParams: { user: 7 } }),
        root: { nodeType: 'async', id: 'top', text: 'Everything', expanded: true },
        listeners: {
            click: function (node) { trace('click', node.id, node.text, node.attributes.size, node.isLeaf(), node.getDepth(), node.getPath()); },
            expandnode: function (node) { trace('expandnode', node.id, node.childNodes.length); }
        },
        tbar: [{ text: 'Change', handler: function () {
            var node = tree.getSelectionModel().getSelectedNode();
            node.setText('Renamed');
            node.parentNode.appendChild(new Ext.tree.TreeNode({ id: 'added', text: 'Added' }));
            trace('found', tree.getNodeById('added').previousSibling.text);
        } }]
    });
    new Ext.Viewport({ layout: 'vbox', layoutConfig: { align: 'stretch' }, items: [grid, editor, tree] });
});
