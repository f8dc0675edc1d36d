Ext.define('App.PriceColumn', {
    extend: 'Ext.grid.column.Column',
    xtype: 'pricecolumn',
    align: 'right',
    defaultRenderer: function (value) { return value + ' ' + this.currency; }
});

Ext.define('App.BaseGrid', {
    extend: 'Ext.grid.Panel',
    allowDeselect: true,
    initComponent: function () {
        var me = this;
        var model = Ext.create('Ext.selection.RowModel');
        model.on('selectionchange', function (model, records) { trace('own model', records.length); });
        Ext.apply(me, { selModel: model, plugins: [Ext.create('Ext.grid.plugin.CellEditing', { clicksToEdit: 2 })] });
        me.columns = me.columns.concat([{
            xtype: 'actioncolumn',
            items: [{ iconCls: 'bin', handler: 'onRemove' }, { getClass: function (value, meta, record) { return record.get('paid') ? 'tick' : 'x-hidden'; } }]
        }]);
        me.callParent();
        trace('set up', me.getColumns().length, me.getView().getStore() === me.getStore(), me.getStore().getCount(), me.getSelectionModel() === model);
    }
});

Ext.define('App.Bills', {
    extend: 'App.BaseGrid',
    xtype: 'bills',
    initComponent: function () {
        this.columns = [
            { text: 'Payee', dataIndex: 'payee', renderer: 'renderPayee' },
            { text: 'Way', dataIndex: 'way', editor: { xtype: 'combo', editable: false, store: ['cash', 'card', 'cheque'] } },
            { xtype: 'pricecolumn', text: 'Sum', dataIndex: 'sum', currency: 'kr', bind: { hidden: '{brief}' } },
            { xtype: 'checkcolumn', text: 'Paid', dataIndex: 'paid', tdCls: 'paid', listeners: { checkchange: 'onPaid' } }
        ];
        this.callParent();
    }
});

Ext.define('App.MainController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.main',
    control: { bills: { edit: 'onEdit' } },
    renderPayee: function (payee) { return payee + ' Ltd'; },
    onEdit: function (editor, context) { trace('edit', context.field, context.value); },
    onPaid: function (column, row, checked, record) { trace('paid', row, checked, record.get('payee'), this.lookup('bills').getSelection().length); },
    onRemove: function (view, row, column, item, event, record) { trace('remove', row, column, item.iconCls); record.drop(); },
    onBrief: function () { this.getViewModel().set('brief', true); }
});

Ext.application({
    name: 'App',
    launch: function () {
        Ext.create('Ext.container.Viewport', {
            layout: 'fit',
            controller: 'main',
            viewModel: {
                data: { brief: false },
                stores: { owed: { fields: ['payee', 'way', 'sum', 'paid'], data: [{ payee: 'Gas', way: 'cash', sum: 40, paid: true }, { payee: 'Rent', way: 'card', sum: 900, paid: false }] } }
            },
            items: {
                xtype: 'bills', reference: 'bills', bind: '{owed}',
                tbar: [{ text: 'Brief', handler: 'onBrief' }, { xtype: 'tbtext', text: 'Chosen', bind: { hidden: '{!bills.selection}' } }]
            }
        });
    }
});
