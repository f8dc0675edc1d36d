Ext.define('App.model.Customer', { extend: 'Ext.data.Model', fields: ['name'], validators: { name: { type: 'length', min: 3, minOnlyMessage: 'Too short' } } });

Ext.define('App.view.Order', {
    extend: 'Ext.form.Panel',
    title: 'Order',
    bodyPadding: 10,
    modelValidation: true,
    defaults: { msgTarget: 'under' },
    viewModel: {
        data: { count: 2, rush: false, size: { size: 's' }, level: 30, day: new Date(2020, 2, 4), town: null },
        links: { customer: { type: 'App.model.Customer', create: { name: 'Ada' } } },
        stores: { countries: { fields: ['name'], data: [{ name: 'Norway' }, { name: 'Japan' }] } }
    },
    controller: {
        onRead: function () {
            var model = this.getViewModel();
            trace('model', model.get('customer.name'), model.get('count'), model.get('rush'), model.get('size'), model.get('level'), model.get('day'), model.get('town'));
            trace('form', this.getView().getValues());
        },
        onWrite: function () {
            this.getViewModel().set({ count: 7, rush: false, size: { size: 's' }, level: 80, day: new Date(2021, 0, 2) });
        }
    },
    tbar: [{ text: 'Read', handler: 'onRead' }, { text: 'Write', handler: 'onWrite' }],
    items: [
        { xtype: 'textfield', name: 'name', fieldLabel: 'Name', bind: '{customer.name}' },
        { xtype: 'numberfield', name: 'count', allowBlank: false, maxValue: 8, bind: { value: '{count}', fieldLabel: 'Count {count}', readOnly: '{rush}' } },
        { xtype: 'slider', name: 'level', width: 300, fieldLabel: 'Level', bind: '{level}' },
        { xtype: 'datefield', name: 'day', fieldLabel: 'Day', bind: '{day}' },
        { xtype: 'checkbox', name: 'rush', boxLabel: 'Rush', bind: '{rush}' },
        { xtype: 'radiogroup', width: 300, bind: '{size}', defaults: { name: 'size' }, items: [{ boxLabel: 'Small', inputValue: 's' }, { boxLabel: 'Large', inputValue: 'l' }] },
        { xtype: 'combo', name: 'country', reference: 'country', emptyText: 'Country', editable: false, queryMode: 'local', displayField: 'name', publishes: 'value', bind: { store: '{countries}' } },
        { xtype: 'combo', name: 'town', emptyText: 'Town', editable: false, queryMode: 'local', displayField: 'name',
            store: { fields: ['name', 'country'], data: [{ name: 'Oslo', country: 'Norway' }, { name: 'Osaka', country: 'Japan' }] },
            bind: { value: '{town}', filters: { property: 'country', value: '{country.value}' } } },
        { xtype: 'displayfield', bind: 'Ship to {country.selection.name}' }
    ]
});
