Ext.define('App.Main', {
    extend: 'Ext.container.Container',
    viewModel: { type: 'main' },
    controller: {
        xclass: 'Ext.app.ViewController',
        onShow: function () {
            this.lookup('city').setValue('Oslo');
            trace('types', Ext.Array.pluck(this.getView().query('[probe]'), 'xtype'));
        }
    },
    defaults: { xtype: 'container', defaultType: 'textfield' },
    items: [
        { items: [{ probe: true, name: 'street' }] },
        { defaults: { width: 200 }, items: [{ probe: true, name: 'zip' }] },
        { defaultType: 'button', items: [{ probe: true, text: 'Show', handler: 'onShow' }] },
        { xtype: 'textfield', reference: 'city', publishes: 'value' },
        { xtype: 'component', bind: { html: '{greeting}' } }
    ]
});
