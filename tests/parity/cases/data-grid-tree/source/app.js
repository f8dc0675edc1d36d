Ext.application({
    name: 'App',
    launch: function () {
        var note = function (event) { return function (node) { trace(event, node.get('text')); }; };
        var texts = function (nodes) { return nodes.map(function (node) { return node.get('text'); }); };
        var tree = Ext.create('Ext.tree.Panel', {
            flex: 1,
            rootVisible: false,
            animate: false,
            checkPropagation: 'down',
            store: { proxy: { type: 'ajax', url: '/api/nodes' }, root: { expanded: true, children: [
                { id: 'docs', text: 'Documents', checked: false, children: [{ id: 'cv', text: 'Resume', leaf: true, checked: false, iconCls: 'paper', cls: 'mine' }] },
                { id: 'remote', text: 'Remote' }
            ] } },
            listeners: {
                beforeitemexpand: note('beforeitemexpand'), itemexpand: note('itemexpand'), itemcollapse: note('itemcollapse'),
                checkchange: function (node, checked) { trace('checkchange', node.get('text'), checked); },
                selectionchange: function (model, nodes) { trace('selected', texts(nodes)); }
            },
            tbar: [
                { text: 'Find', handler: function () { tree.selectPath('/root/remote/far', null, null, function (found, node) { trace('found', found, node.getPath('text')); }); } },
                { text: 'Grow', handler: function () { tree.getRootNode().appendChild({ text: 'Sprout', leaf: true }); trace('checked', texts(tree.getChecked())); } },
                { text: 'Fold', handler: function () { tree.collapseAll(); } }
            ]
        });
        var pets = Ext.create('Ext.data.Store', { fields: ['name'], data: [{ name: 'Cat' }, { name: 'Dog' }] });
        Ext.create('Ext.container.Viewport', {
            layout: { type: 'hbox', align: 'stretch' },
            items: [tree, {
                xtype: 'treelist', width: 200, expanderOnly: false,
                store: { type: 'tree', root: { expanded: true, children: [{ text: 'Pages', children: [{ text: 'Blank', leaf: true }] }, { text: 'Help', leaf: true }] } },
                listeners: { selectionchange: function (list, node) { trace('treelist', node.get('text'), list.getSelection() === node); } }
            }, {
                xtype: 'dataview', width: 200, store: pets, itemSelector: 'li.pet', selectedItemCls: 'chosen', emptyText: 'No pets',
                tpl: '<h3>Pets</h3><ul><tpl for="."><li class="pet"><i>{#}</i> <span>{name}</span></li></tpl></ul>',
                listeners: {
                    itemclick: function (view, record, item, index) { trace('pet', record.get('name'), item.tagName, index, view.getNodes().length); },
                    itemdblclick: function (view, record) { pets.remove(record); }
                }
            }, { xtype: 'dataview', width: 200, store: pets, itemTpl: 'A {name:lowercase}', itemCls: 'tile' }]
        });
    }
});
