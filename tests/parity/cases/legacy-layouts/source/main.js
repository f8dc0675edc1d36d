Ext.ns('Site');

Site.Wizard = Ext.extend(Ext.Panel, {
    layout: 'card',
    activeItem: 0,
    initComponent: function () {
        Ext.applyIf(this, {
            title: 'Wizard',
            items: [{ itemId: 'one', html: 'Step one' }, { itemId: 'two', html: 'Step two' }],
            bbar: ['->', { text: 'Onward', ref: '../next' }]
        });
        Ext.each(this.bbar, function (item) { item.handler = this.advance; item.scope = this; }, this);
        Site.Wizard.superclass.initComponent.call(this);
    },
    advance: function () {
        this.getLayout().setActiveItem(1);
        this.next.disable();
        trace('card', this.getLayout().activeItem.itemId, this.next.disabled);
    }
});
Ext.reg('wizard', Site.Wizard);

Ext.onReady(function () {
    var Tree = Ext.tree;
    var tree = new Tree.TreePanel({
        title: 'Pages',
        animate: false,
        loader: new Tree.TreeLoader({ dataUrl: '/api/pages', requestMethod: 'GET', baseParams: { site: 7 } }),
        root: new Tree.AsyncTreeNode({ id: 'top', text: 'Home', expanded: true }),
        listeners: {
            click: function (node) {
                trace('node', node.getPath('text'), node.attributes.kind, node.isLeaf());
                if (!node.isLeaf()) node.expand();
            }
        }
    });
    var viewport = new Ext.Viewport({
        layout: 'border',
        items: [
            { region: 'north', height: 40, contentEl: 'intro' },
            { region: 'west', ref: 'side', width: 220, split: true, layout: 'accordion', items: [tree, { title: 'Settings', html: 'No settings' }] },
            { region: 'east', ref: 'help', title: 'Help', width: 160, collapsible: true, animCollapse: false, html: 'Ask us' },
            {
                region: 'center',
                layout: 'anchor',
                tbar: [{ text: 'Hide help', handler: function () { viewport.help.collapse(); trace('collapsed', viewport.help.collapsed); } }],
                items: [
                    { xtype: 'wizard', anchor: '100% 40%' },
                    { layout: 'column', items: [{ columnWidth: 0.5, html: 'Left half' }, { columnWidth: 0.5, html: 'Right half' }] },
                    { layout: 'table', layoutConfig: { columns: 2 }, items: [{ html: 'Wide cell', colspan: 2 }, { html: 'Cell A' }, { html: 'Cell B' }] }
                ]
            }
        ]
    });
    trace('regions', viewport.side.getWidth(), viewport.items.getCount());
});
