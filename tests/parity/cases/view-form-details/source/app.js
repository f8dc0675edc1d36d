function colors(id) {
    return { xtype: 'form', itemId: id, flex: 1, defaultType: 'radio', defaults: { name: 'color' },
        items: [{ boxLabel: id + ' red', inputValue: 'red', checked: true }, { boxLabel: id + ' blue', inputValue: 'blue' }] };
}

function attempt(label, run) {
    trace(label, run());
}

/** Renders a component for as long as `run` takes. */
function shown(label, config, run) {
    var component = Ext.widget(Ext.apply({ renderTo: Ext.getBody() }, config));
    trace(label, run(component));
    component.destroy();
}

function record(source, names) {
    var seen = [];
    Ext.each(names.split(' '), function (name) { source.on(name, function () { seen.push(name); }); });
    return seen;
}

Ext.define('App.Holder', {
    extend: 'Ext.Component',
    mixins: ['Ext.util.StoreHolder'],
    added: 0,
    getStoreListeners: function () { return { add: function () { this.added += 1; } }; }
});

Ext.application({
    name: 'App',
    launch: function () {
        attempt('set values by list', function () {
            var form = Ext.widget('form', { items: [{ xtype: 'textfield', name: 'a', id: 'first' }, { xtype: 'textfield', name: 'a' }, { xtype: 'displayfield', name: 'b', submitValue: true }] }).getForm();
            form.setValues([{ id: 'first', value: 'x' }, { id: 'b', value: 3 }]);
            form.markInvalid([{ id: 'a', msg: 'Bad' }]);
            return [form.getValues(), form.getFieldValues(), form.findField('a').getActiveErrors(), form.findField('none'), form.hasUpload()];
        });
        attempt('limits change', function () {
            var number = Ext.widget('numberfield', { value: 5 }), date = Ext.widget('datefield', { value: '03/04/2020' });
            number.setMinValue(6);
            date.setMaxValue(new Date(2020, 0, 1));
            return [number.isValid(), number.minValue, date.isValid(), date.getActiveErrors()];
        });
        attempt('labels', function () {
            var field = Ext.widget('textfield', { fieldLabel: 'Name:' }), before = field.getFieldLabel();
            field.setFieldLabel('Other');
            return [before, field.getFieldLabel(), field.hasVisibleLabel(), field.getXType(), field.isXType('field'), Ext.widget('combo').isXType('textfield')];
        });
        attempt('combo reset', function () {
            var combo = Ext.widget('combo', { store: [[0, 'Zero'], [1, 'One']], value: 0, allowBlank: false }), seen = [combo.getValue(), combo.getRawValue()];
            combo.setValue(1);
            combo.reset();
            seen.push(combo.getValue(), combo.getSubmitValue(), combo.isDirty());
            combo.setValue('');
            return seen.concat(combo.isValid());
        });
        attempt('combo store', function () {
            var combo = Ext.widget('combo', { valueField: 'id', displayField: 'name', queryMode: 'local', value: 2 }), seen = [combo.getValue(), combo.getStore().getCount()];
            combo.setStore(Ext.create('Ext.data.Store', { fields: ['id', 'name'], data: [{ id: 2, name: 'Two' }] }));
            return seen.concat(combo.getRawValue(), combo.isDirty());
        });
        attempt('hidden errors', function () {
            var form = Ext.widget('form', { items: [{ xtype: 'textfield', allowBlank: false, hidden: true }, { xtype: 'textfield', allowBlank: false, disabled: true }] });
            return [form.isValid(), form.items.getAt(1).isValid()];
        });
        attempt('group value', function () {
            var group = Ext.widget('radiogroup', { items: [{ name: 'r', inputValue: 1 }, { name: 'r', inputValue: 2 }] }), seen = [group.getValue()];
            group.setValue({ r: '2' });
            seen.push(group.getValue(), group.isDirty());
            group.reset();
            return seen.concat(group.getValue());
        });
        shown('hidden inputs', { xtype: 'combo', store: ['a', 'b'], multiSelect: true, hiddenName: 'h', value: ['a', 'b'] }, function (combo) {
            return Ext.Array.pluck(combo.el.query('input[name=h]'), 'value');
        });
        shown('pages', { xtype: 'combo', queryMode: 'local', pageSize: 1, store: { pageSize: 2, fields: ['text'], data: [{}, {}, {}] } }, function (combo) {
            combo.expand();
            return /of (\d+)/.exec(combo.getPicker().el.dom.textContent)[1];
        });
        shown('editor toolbar', { xtype: 'htmleditor', width: 700 }, function (editor) {
            var bar = editor.getToolbar(), sign = bar.insert(0, { text: 'Sign' });
            var seen = [bar.isXType('toolbar'), sign.up('htmleditor') === editor, editor.down('[text=Sign]') === sign, sign.getEl().isVisible(true)];
            bar.hide();
            return seen.concat(editor.getEl().down('select').isVisible(true));
        });
        shown('field style', { xtype: 'textfield', fieldStyle: 'color: red' }, function (field) {
            field.setFieldStyle('font-weight: bold');
            field.getWidth();
            return [field.inputEl.dom.style.color, field.inputEl.dom.style.fontWeight];
        });
        shown('time limit', { xtype: 'timefield', increment: 60 }, function (field) {
            field.doQuery('1');
            field.setMinValue('8:00 PM');
            field.doQuery('', true);
            return field.getStore().getCount();
        });
        shown('calendar limits', { xtype: 'datefield', minValue: '01/01/2020', minText: 'From {0}' }, function (field) {
            field.expand();
            field.setMaxValue(new Date(2021, 0, 1));
            return [field.getPicker().minText, field.getPicker().maxDate];
        });
        shown('enabled again', { xtype: 'textfield', allowBlank: false }, function (field) {
            var events = record(field, 'validitychange');
            function toggle() {
                field.disable();
                field.enable();
                return [field.hasActiveError(), events.length];
            }
            field.setValue('a');
            field.setRawValue('');
            return [toggle(), toggle(), field.validate(), toggle()];
        });
        attempt('fieldset state', function () {
            var config = { xtype: 'fieldset', collapsible: true, stateful: true, stateId: 'kept', saveDelay: 0 }, set, events;
            Ext.state.Manager.setProvider(new Ext.state.Provider());
            set = Ext.widget(config);
            events = record(set, 'beforecollapse collapse beforeexpand expand');
            set.collapse().expand().render(Ext.getBody());
            set.collapse().destroy();
            set = Ext.widget(config);
            return [events, set.collapsed];
        });
        shown('editor', { xtype: 'component', html: 'Text' }, function (box) {
            var editor = new Ext.Editor({ field: { xtype: 'textfield' } }), seen;
            editor.startEdit(box.el, null);
            seen = [editor.getValue()];
            editor.setValue('Other');
            seen.push(record(editor.field, 'change'));
            editor.cancelEdit();
            editor.destroy();
            return seen;
        });
        Ext.each([{ maxValue: 10 }, { maxValue: 11 }, { maxValue: 10, zeroBasedSnapping: true }], function (config) {
            shown('steps', Ext.apply({ xtype: 'slider', increment: 3, width: 200 }, config), function (slider) {
                return [10, 11, 50].map(function (value) { slider.setValue(value, false); return slider.getValue(); });
            });
        });
        shown('thumbs', { xtype: 'multislider', values: [10], width: 200 }, function (slider) {
            slider.addThumb(50);
            slider.setValue([5]);
            slider.syncThumbs();
            return slider.getValues();
        });
        attempt('store holder', function () {
            var holder = new App.Holder(), store = Ext.create('Ext.data.Store', { fields: [] }), other = Ext.create('Ext.data.Store', { fields: [] });
            holder.bindStore(store);
            holder.unbindStoreListeners(store);
            store.add({});
            holder.bindStoreListeners(store);
            store.add({});
            holder.bindStore(other, false, 'other');
            return [holder.added, holder.store === store, holder.other === other];
        });
        shown('tag node', { xtype: 'tagfield', store: ['a', 'b'], value: ['a', 'b'] }, function (field) {
            return field.getRecordByListItemNode(field.el.query('.x-tagfield-item')[1]).get('field1');
        });
        shown('hide on select', { xtype: 'datepicker', hideOnSelect: true }, function (picker) {
            return picker.selectToday().isHidden();
        });

        var late = Ext.create('Ext.data.Store', { fields: ['id', 'name'], proxy: { type: 'ajax', url: '/api/towns' } }),
            page = Ext.create('Ext.panel.Panel', {
                renderTo: Ext.getBody(), width: 600,
                items: [
                    { xtype: 'container', layout: 'hbox', items: [colors('left'), colors('right')] },
                    { xtype: 'form', itemId: 'main', bodyPadding: 10, items: [
                        { xtype: 'combo', name: 'town', store: late, queryMode: 'local', valueField: 'id', displayField: 'name', value: 8, forceSelection: true,
                            listeners: { change: function (combo, value, old) { trace('town', value, old); } } },
                        { xtype: 'checkbox', name: 'fixed', boxLabel: 'Fixed', readOnly: true },
                        { xtype: 'combo', name: 'free', store: ['alpha', 'beta'] },
                        { xtype: 'timefield', name: 'at', format: 'H:i' },
                        { xtype: 'numberfield', name: 'price', decimalPrecision: 1 },
                        { xtype: 'textarea', name: 'notes' },
                        { xtype: 'textfield', submitValue: false, triggers: { look: { type: 'component', component: Ext.widget('button', { text: 'Look up', handler: function () { trace('look up'); } }) } } },
                        { xtype: 'htmleditor', name: 'body', value: '<b>Hi</b>', height: 120 },
                        { xtype: 'fieldset', title: 'More', collapsible: true, listeners: { collapse: function () { trace('collapse'); } }, items: { xtype: 'textfield', name: 'more', fieldLabel: 'Inner' } }
                    ] }
                ],
                tbar: [
                    { text: 'Load', handler: function () { late.load(); } },
                    { text: 'Read', handler: function () { trace('values', Ext.Array.map(page.query('form'), function (form) { return form.getValues(); })); } },
                    { text: 'Day', menu: { xtype: 'datemenu', value: new Date(2020, 2, 4), handler: function (picker, date) { trace('day', date); } } }
                ]
            });
    }
});
