Ext.define('App.Badge', {
    extend: 'Ext.container.Container',
    xtype: 'box-of-ours',
    items: [{ xtype: 'component', itemId: 'text' }]
});

Ext.define('App.Panel', {
    extend: 'Ext.panel.Panel',
    title: 'Panel of our own',
    items: [{
        xtype: 'grid',
        store: { data: [{ name: 'cell' }] },
        columns: [{
            dataIndex: 'name',
            renderer: function (name) {
                var badge = Ext.create('App.Badge'), text = name + (badge.down('#text') ? ' badge' : '');
                badge.destroy();
                return text;
            }
        }]
    }],
    listeners: {
        afterrender: function (panel) {
            panel.add({ xtype: 'box-of-ours' }).down('#text').setHtml('made in afterrender');
        }
    }
});
