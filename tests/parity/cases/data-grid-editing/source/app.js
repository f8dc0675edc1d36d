Ext.application({
    name: 'App',
    launch: function () {
        function grid(prefix, plugin) {
            var describe = function (event) {
                return function (editor, context) {
                    if (context.value !== 'new') trace(prefix + ' ' + event, context.field, context.value, context.originalValue, context.rowIdx, prefix === 'cell' && context.colIdx, context.newValues, context.record.getChanges());
                    if (event === 'beforeedit') return context.record.get('name') !== prefix + ' locked';
                    if (event === 'validateedit') return context.value !== 13;
                };
            };
            return {
                xtype: 'grid',
                itemId: prefix,
                flex: 1,
                plugins: [plugin],
                store: { fields: ['name', 'note', 'count'], data: [
                    { name: prefix + ' one', note: 'fixed', count: 1 }, { name: prefix + ' two', note: 'fixed', count: 2 }, { name: prefix + ' locked', count: 3 }
                ] },
                columns: [
                    { text: 'Name', dataIndex: 'name', width: 200, editor: { allowBlank: false } },
                    { text: 'Note', dataIndex: 'note', editRenderer: function (note, meta, record, row) { return 'still ' + note + ' in ' + row; } },
                    { text: 'Count', dataIndex: 'count', width: 150, editor: 'numberfield' }
                ],
                listeners: { beforeedit: describe('beforeedit'), validateedit: describe('validateedit'), edit: describe('edit'), canceledit: describe('canceledit') }
            };
        }
        var viewport = Ext.create('Ext.container.Viewport', {
            layout: { type: 'vbox', align: 'stretch' },
            items: [
                { xtype: 'button', text: 'Add', handler: function () {
                    var cells = viewport.down('#cell');
                    cells.getPlugin('editing').startEdit(cells.getStore().insert(0, { name: 'new', count: 0 })[0], 0);
                } },
                { xtype: 'button', text: 'Vary', handler: function () {
                    var varied = viewport.add({
                        xtype: 'grid', height: 90, plugins: 'cellediting', store: { data: [{ word: 'a' }, { word: 'b' }] },
                        columns: [{ dataIndex: 'word', getEditor: function () { return { xtype: 'textfield', isVaried: true }; } }]
                    });
                    Ext.defer(function () {
                        [0, 1].forEach(function (row) { varied.editingPlugin.startEdit(row, 0); varied.editingPlugin.cancelEdit(); });
                        varied.destroy();
                        trace('editors left', Ext.ComponentQuery.query('[isVaried]').length);
                    }, 50);
                } },
                grid('cell', { ptype: 'cellediting', clicksToEdit: 1, pluginId: 'editing' }),
                grid('row', { ptype: 'rowediting' }),
                { xtype: 'propertygrid', flex: 1, source: { size: 5, colour: 'teal', shiny: true }, sourceConfig: { size: { displayName: 'Girth' } }, listeners: {
                    propertychange: function (source, name, value, old) { trace('propertychange', source, name, value, old); }
                } }
            ]
        });
    }
});

// A property keeps the editor of its first value, unless types are not inferred.
Ext.onReady(function () {
    [true, false].forEach(function (inferTypes) {
        var grid = Ext.widget('propertygrid', { floating: true, autoShow: true, width: 300, height: 100, inferTypes: inferTypes, source: { size: 5 } });
        grid.setProperty('size', null);
        grid.findPlugin('cellediting').startEdit(grid.getStore().first(), grid.getColumns()[1]);
        trace('inferTypes', inferTypes, grid.findPlugin('cellediting').getActiveEditor().field.isXType('numberfield'));
        grid.destroy();
    });
});
