var STATES = [{ id: 1, name: 'Alabama' }, { id: 2, name: 'Alaska' }, { id: 3, name: 'Ohio' }];

function states() {
    return { fields: ['id', 'name'], data: Ext.clone(STATES) };
}

function state(label, combo) {
    var record = combo.getSelection();
    trace(label, combo.getValue(), combo.getRawValue(), combo.getSubmitData(), record ? record.get(combo.displayField) : record);
}

function tryValues(label, config, values) {
    var combo = Ext.widget(Ext.apply({ xtype: 'combo', name: 'c', queryMode: 'local', store: states(), valueField: 'id', displayField: 'name' }, config));
    state(label, combo);
    Ext.each(values, function (value) {
        combo.setValue(value);
        state('  set', combo);
    });
    return combo;
}

Ext.define('App.Releasing', {
    extend: 'Ext.form.field.ComboBox',
    onUnbindStore: function () { trace('unbind'); this.callParent(arguments); }
});

var listeners = {
    change: function (combo, value, old) { trace('change', combo.name, value, old); },
    select: function (combo, picked) { trace('select', combo.name, Ext.isArray(picked) ? picked.length : picked.get('name')); },
    expand: function (combo) { trace('expand', combo.name); },
    collapse: function (combo) { trace('collapse', combo.name); }
};

Ext.application({
    name: 'App',
    launch: function () {
        var combo = tryValues('plain', {}, [2, '3', 9, '', null]);
        combo.setValue(combo.getStore().getAt(0));
        state('record', combo);
        trace('find', combo.findRecordByValue(3).get('name'), combo.findRecordByDisplay('Nowhere'));
        combo.clearValue();
        state('cleared', combo);
        tryValues('forced', { forceSelection: true, value: 1 }, [9]);
        tryValues('not found', { valueNotFoundText: 'Unknown' }, [9]);
        tryValues('multi', { multiSelect: true }, [[1, 3], 2, null]);
        tryValues('tags', { xtype: 'tagfield', value: [1] }, [[2, 3], null]);
        tryValues('template', { displayTpl: '<tpl for=".">{id}-{name}</tpl>' }, [3]);
        combo = Ext.widget('combo', { store: ['a', 'b'], value: 'b' });
        trace('array', combo.getValue(), combo.valueField, combo.displayField, combo.queryMode);
        combo = tryValues('late', { store: { fields: ['id', 'name'] }, value: 2 }, []);
        combo.getStore().loadData(Ext.clone(STATES));
        state('  loaded', combo);
        var first = Ext.create('Ext.data.Store', states());
        combo = new App.Releasing({ renderTo: Ext.getBody(), queryMode: 'local', displayField: 'name', store: first });
        combo.doQuery('O');
        trace('queried', first.getCount());
        combo.setStore(states());
        trace('replaced', first.getCount());
        combo.destroy();
        combo = tryValues('added', { multiSelect: true, value: [1] }, []);
        combo.addValue([1, 3]);
        state('  add', combo);
        combo = tryValues('removed', { xtype: 'tagfield', value: [1, 2], listeners: { select: listeners.select } }, []);
        combo.removeValue(1);
        combo.removeValue(2);
        combo.addValue(3);
        state('  add', combo);

        var panel = Ext.create('Ext.form.Panel', {
            renderTo: Ext.getBody(), title: 'Combos', width: 420, bodyPadding: 10,
            defaults: { xtype: 'combo', valueField: 'id', displayField: 'name', anchor: '100%' },
            items: [
                { name: 'local', fieldLabel: 'Local', emptyText: 'Any state', queryMode: 'local', store: states(), listeners: listeners },
                { name: 'forced', fieldLabel: 'Forced', queryMode: 'local', forceSelection: true, store: states(), value: 3 },
                { name: 'ahead', fieldLabel: 'Ahead', queryMode: 'local', typeAhead: true, typeAheadDelay: 50, store: states() },
                { name: 'remote', fieldLabel: 'Remote', emptyText: 'Search', minChars: 2, queryDelay: 100, queryParam: 'q', listConfig: { getInnerTpl: function () { return '{name} ({id})'; } },
                    store: { fields: ['id', 'name'], proxy: { type: 'ajax', url: '/api/towns' } } },
                { name: 'all', fieldLabel: 'All', emptyText: 'Load all', editable: false, store: { fields: ['id', 'name'], proxy: { type: 'ajax', url: '/api/towns' } },
                    tpl: '<ul><tpl for="."><li class="x-boundlist-item">Town of {name}</li></tpl></ul>' },
                { name: 'many', fieldLabel: 'Many', emptyText: 'Several', queryMode: 'local', editable: false, multiSelect: true, store: states(), listeners: listeners },
                { name: 'tags', xtype: 'tagfield', fieldLabel: 'Tags', queryMode: 'local', filterPickList: true, typeAhead: true, typeAheadDelay: 50, createNewOnEnter: true, listeners: { select: listeners.select }, value: ['red'], valueField: 'field1', displayField: 'field1', store: ['red', 'green', 'blue'] }
            ],
            tbar: [{ text: 'Read', handler: function () { trace('values', panel.getValues(), panel.down('[name=local]').getStore().getCount()); } },
                { text: 'Open tags', handler: function () { panel.down('tagfield').focus(); panel.down('tagfield').expand(); } }]
        });
    }
});
