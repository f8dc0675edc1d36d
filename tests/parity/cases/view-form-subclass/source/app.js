Ext.define('App.Megabytes', {
    extend: 'Ext.form.field.Number',
    xtype: 'megabytes',
    valueToRaw: function (bytes) { return this.callParent([Ext.isEmpty(bytes) ? bytes : bytes / 1024]); },
    rawToValue: function (raw) { var value = this.callParent([raw]); return value === null ? null : value * 1024; },
    getSubmitValue: function () { return this.getRawValue() + 'M'; },
    getErrors: function () { return this.callParent(arguments).concat(this.getRawValue() === '13' ? ['Unlucky'] : []); },
    onChange: function (value, old) { trace('onChange', value, old); this.callParent(arguments); }
});

Ext.define('App.Optional', {
    extend: 'Ext.form.field.Text',
    xtype: 'optional',
    config: { deleteEmpty: true },
    triggers: { clear: { cls: 'x-form-clear-trigger', hidden: true, handler: function () { this.setValue(''); } } },
    initComponent: function () {
        this.fieldLabel = Ext.String.capitalize(this.name);
        this.callParent();
    },
    setValue: function (value) {
        this.getTrigger('clear').setVisible(!!value);
        return this.callParent([value && value.toUpperCase()]);
    },
    getSubmitData: function () { return this.getValue() || !this.getDeleteEmpty() ? this.callParent() : { 'delete': this.getName() }; }
});

Ext.define('App.Range', {
    extend: 'Ext.form.FieldContainer',
    xtype: 'range',
    mixins: { field: 'Ext.form.field.Field' },
    layout: 'hbox',
    initComponent: function () {
        var part = { xtype: 'textfield', width: 60, isFormField: false, listeners: { change: this.checkChange, scope: this } };
        this.items = [Ext.apply({ name: 'from' }, part), Ext.apply({ name: 'to' }, part)];
        this.callParent();
        this.initField();
    },
    getValue: function () { return this.items.getAt(0).getValue() + '-' + this.items.getAt(1).getValue(); },
    setValue: function (value) {
        this.batchChanges(Ext.bind(function () {
            this.items.each(function (field, index) { field.setValue((value || '-').split('-')[index]); });
        }, this));
        return this.mixins.field.setValue.call(this, value);
    },
    getErrors: function () { return this.getValue() === '-' ? ['Empty'] : []; }
});

Ext.define('App.Mood', {
    extend: 'Ext.form.field.Picker',
    xtype: 'mood',
    editable: false,
    createPicker: function () {
        var field = this;
        return Ext.create('Ext.panel.Panel', { floating: true, hidden: true, items: [{ xtype: 'button', text: 'Happy', handler: function () { field.setValue('happy'); field.collapse(); } }] });
    }
});

Ext.define('App.KeyValue', {
    extend: 'Ext.form.field.ComboBox',
    xtype: 'keyvalue',
    queryMode: 'local', valueField: 'key', displayField: 'value',
    initComponent: function () {
        this.store = Ext.create('Ext.data.ArrayStore', { fields: ['key', 'value'], data: this.pairs });
        this.callParent();
    },
    getSubmitValue: function () { return 'key:' + this.callParent(); }
});

Ext.define('App.GridCombo', {
    extend: 'Ext.form.field.ComboBox',
    xtype: 'gridcombo',
    queryMode: 'local', editable: false, valueField: 'id', displayField: 'name',
    initComponent: function () {
        Ext.applyIf(this, { store: { fields: ['id', 'name', 'size'], data: [{ id: 1, name: 'sda', size: '8 GB' }, { id: 2, name: 'sdb', size: '16 GB' }] } });
        this.callParent();
    },
    createPicker: function () {
        var grid = Ext.widget('grid', { floating: true, hidden: true, store: this.store, columns: [{ dataIndex: 'name' }, { dataIndex: 'size' }] });
        grid.refresh = grid.getNodeByRecord = Ext.emptyFn;
        grid.on('itemclick', function (view, record) { this.setValue(record); this.collapse(); }, this);
        return grid;
    }
});

Ext.application({
    name: 'App',
    launch: function () {
        var panel = Ext.create('Ext.form.Panel', {
                renderTo: Ext.getBody(), title: 'Subclasses', width: 420, bodyPadding: 10, fieldDefaults: { msgTarget: 'under' },
                items: [
                    { xtype: 'megabytes', name: 'memory', fieldLabel: 'Memory', value: 2048 },
                    { xtype: 'optional', name: 'note' },
                    { xtype: 'range', name: 'range', fieldLabel: 'Range', value: '1-5', listeners: { change: function (field, value, old) { trace('range', value, old); } } },
                    { xtype: 'mood', name: 'mood', fieldLabel: 'Mood', emptyText: 'How are you' },
                    { xtype: 'keyvalue', name: 'kind', fieldLabel: 'Kind', pairs: [['a', 'First']], value: 'a' },
                    { xtype: 'gridcombo', name: 'disk', fieldLabel: 'Disk', emptyText: 'Which disk' },
                    { xtype: 'component', itemId: 'caption', html: 'Old caption' }
                ],
                tbar: [
                    { text: 'Read', handler: function () { trace('values', panel.getValues(), panel.getForm().getFieldValues(), panel.isDirty(), panel.isValid()); } },
                    { text: 'Write', handler: function () { panel.getForm().setValues({ note: 'abc', range: '2-3' }); } },
                    { text: 'Rename', handler: function () { editor.startEdit(panel.down('#caption').getEl()); } }
                ]
            }),
            editor = new Ext.Editor({ updateEl: true, field: { xtype: 'textfield', selectOnFocus: true }, listeners: {
                complete: function (editor, value, old) { trace('complete', value, old); },
                canceledit: function (editor, value, old) { trace('canceledit', value, old); }
            } });
    }
});
