Ext.define('App.view.Main', {
    extend: 'Ext.panel.Panel',
    xtype: 'desk',
    tbar: [{ text: 'Open', action: 'open' }],
    items: [{ xtype: 'banner' }],
    initComponent: function () {
        trace('main view');
        this.callParent();
    }
});
