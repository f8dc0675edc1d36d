Ext.define('App.Person', { extend: 'Ext.data.Model', fields: ['name', { name: 'age', type: 'int' }, { name: 'born', type: 'date' }, { name: 'admin', type: 'boolean' }] });

function outcome(label, options) {
    return Ext.apply({
        success: function (form, action) { trace(label, 'success', action.type, action.result, form.getValues(), form.isDirty()); },
        failure: function (form, action) { trace(label, 'failure', action.failureType, action.result, action.response && action.response.status); }
    }, options);
}

Ext.application({
    name: 'App',
    launch: function () {
        var panel = Ext.create('Ext.form.Panel', {
                renderTo: Ext.getBody(), title: 'Actions', width: 800, bodyPadding: 10, defaultType: 'textfield',
                url: '/api/save', baseParams: { token: 't' }, trackResetOnLoad: true, fieldDefaults: { msgTarget: 'under' },
                items: [
                    { name: 'name', fieldLabel: 'Name', allowBlank: false },
                    { name: 'nick', fieldLabel: 'Nick', emptyText: 'None' },
                    { name: 'age', xtype: 'numberfield', fieldLabel: 'Age' },
                    { name: 'born', xtype: 'datefield', fieldLabel: 'Born', format: 'Y-m-d' },
                    { name: 'admin', xtype: 'checkbox', boxLabel: 'Admin' },
                    { name: 'secret', submitValue: false, value: 'x' }
                ],
                listeners: {
                    beforeaction: function (form, action) { trace('beforeaction', action.type); },
                    actioncomplete: function () { trace('actioncomplete'); },
                    actionfailed: function () { trace('actionfailed'); },
                    dirtychange: function (form, dirty) { trace('dirtychange', dirty); },
                    validitychange: function (form, valid) { trace('validitychange', valid); }
                },
                tbar: [
                    { text: 'Submit', handler: function () { form.submit(outcome('submit', { params: { n: 1 }, waitMsg: 'Saving' })); } },
                    { text: 'Load', handler: function () { panel.load(outcome('load', { url: '/api/load', params: { id: 1 } })); } },
                    { text: 'Refuse', handler: function () { form.submit(outcome('refuse', { url: '/api/refuse', method: 'GET', submitEmptyText: false })); } },
                    { text: 'Break', handler: function () { form.submit(outcome('break', { url: '/api/break', jsonSubmit: true })); } },
                    { text: 'Record', handler: function () {
                        var record = new App.Person({ id: 1, name: 'Bob', age: 5, admin: true });
                        panel.loadRecord(record);
                        form.findField('age').setValue(6);
                        trace('dirty only', form.getValues(false, true), form.getFieldValues(true), form.getValues(true), form.getValues(false, false, true).nick);
                        panel.updateRecord();
                        trace('record', panel.getRecord() === record, record.getChanges());
                        form.reset(true);
                        trace('reset', !!form.getRecord(), form.getValues());
                    } },
                    { text: 'Add', handler: function () { panel.add({ name: 'extra', allowBlank: false }); } },
                    { text: 'State', handler: function () { trace('state', panel.down('#ok').disabled, form.hasInvalidField(), form.getFields().getCount()); } }
                ],
                buttons: [{ text: 'Done', itemId: 'ok', formBind: true }]
            }),
            form = panel.getForm();
    }
});
