Ext.define('App.Main', {
    extend: 'Ext.Panel',
    requires: ['App.Counter', 'App.MainController'],
    controller: 'main',
    viewModel: { data: { busy: false, user: 'Ada' } },
    bind: { title: 'Desk of {user}' },
    items: [
        { xtype: 'counter', reference: 'first', count: 20, listeners: { counted: 'onCounted' } },
        { xtype: 'counter', reference: 'second', unit: 'boxes', describe: function () { return 'own words'; } },
        { xtype: 'component', html: 'Working', bind: { hidden: '{!busy}' } },
        { xtype: 'button', text: 'Step', handler: 'onStep' },
        { xtype: 'button', text: 'Look up', handler: 'onLookUp' }
    ]
});
