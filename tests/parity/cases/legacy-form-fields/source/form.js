Ext.BLANK_IMAGE_URL = './ext/resources/images/default/s.gif';

var Finder = Ext.extend(Ext.form.TwinTriggerField, {
    trigger1Class: 'x-form-clear-trigger',
    trigger2Class: 'x-form-search-trigger',
    hideTrigger1: true,
    onTrigger2Click: function () { this.triggers[0].show(); }
});

var Flag = Ext.extend(Ext.form.Checkbox, {
    onRender: function () {
        Flag.superclass.onRender.apply(this, arguments);
        this.wrap.insertFirst({ tag: 'input', type: 'hidden', name: 'flagged', value: 'maybe' });
    }
});

var Unit = Ext.extend(Ext.form.TextField, {
    onRender: function (container, position) {
        Unit.superclass.onRender.call(this, container, position);
        this.el.wrap({ cls: 'unit' }).createChild({ tag: 'span', html: 'kg' });
    }
});

function tryValues(config, values) {
    var field = Ext.create(Ext.apply({ renderTo: Ext.getBody() }, config)), seen = [field.getValue()];
    Ext.each(values, function (value) {
        field.setValue(value);
        seen.push([field.getValue(), field.getRawValue(), field.isValid()]);
    });
    trace(config.xtype, seen, field.isDirty());
    field.destroy();
}

function watch(names) {
    var listeners = {};
    Ext.each(names.split(' '), function (name) {
        listeners[name] = function (field, first, second) {
            if (name === 'select') trace(name, first.get('name'), second);
            else if (name === 'change') trace(name, field.getName(), first, second);
            else trace(name, field.getName(), typeof first === 'object' ? '' : first);
        };
    });
    return listeners;
}

/** Renders a component for as long as `run` takes. */
function shown(label, config, run) {
    var component = Ext.create(Ext.apply({ renderTo: Ext.getBody() }, config));
    trace(label, run(component));
    component.destroy();
}

function record(source, names) {
    var seen = [];
    Ext.each(names.split(' '), function (name) { source.on(name, function () { seen.push(name); }); });
    return seen;
}

function plainForm() {
    var form = new Ext.form.BasicForm('plain', { baseParams: { c: 3 } }), updater = Ext.getBody().createChild({}).getUpdater();
    form.add(new Ext.form.TextField({ applyTo: 'second', allowBlank: false }));
    trace('plain', form.getEl().id, form.isValid(), form.setValues({ b: 2 }).getValues());
    form.submit({ success: function () {
        updater.formUpdate('plain', '/api/plain/shown', false, function (element, success) { trace('updated', success, element.dom.innerHTML); });
    } });
}

Ext.onReady(function () {
    tryValues({ xtype: 'textfield', allowBlank: false }, [5, null]);
    tryValues({ xtype: 'numberfield', maxValue: 5 }, ['1.256', 6, 'x']);
    tryValues({ xtype: 'datefield' }, ['2020-03-04', 'soon']);
    tryValues({ xtype: 'timefield' }, ['15:00', new Date(2020, 1, 1, 7, 5)]);
    tryValues({ xtype: 'combo', store: [[1, 'One']] }, [1, 9, '1']);
    tryValues({ xtype: 'hidden' }, [4]);
    tryValues({ xtype: 'displayfield', value: 'a' }, [4]);
    shown('editor', { xtype: 'box', html: '<b>Bold</b>' }, function (box) {
        var editor = new Ext.Editor(new Ext.form.TextField()), value;
        editor.startEdit(box.el);
        value = editor.getValue();
        editor.cancelEdit();
        return value;
    });
    tryValues({ xtype: 'textfield', allowBlank: false, processValue: function (text) { return text.replace(/ /g, ''); } }, [' ']);
    tryValues({ xtype: 'numberfield', decimalPrecision: -1 }, [1.2345]);
    tryValues({ xtype: 'numberfield', allowDecimals: false }, [1.6]);
    shown('value config', { xtype: 'checkbox', value: true }, function (box) { return box.getValue(); });
    shown('own times', { xtype: 'timefield', store: ['9:00 AM', '1:00 PM'], value: '1:00 PM' }, function (field) {
        field.onTriggerClick();
        return [field.store.getCount(), field.getValue()];
    });
    shown('list', { xtype: 'combo', itemCls: 'mine', store: ['a', 'b', 'c'], triggerAction: 'all' }, function (combo) {
        combo.onTriggerClick();
        combo.select(0);
        combo.selectNext();
        combo.selectNext();
        combo.selectPrev();
        return [combo.selectedIndex, Ext.query('.mine').length - Ext.query('.mine.x-form-item').length];
    });
    shown('group', { xtype: 'checkboxgroup', allowBlank: false, items: [{ name: 'a' }] }, function (group) {
        var events = record(group, 'invalid valid'), seen = [group.isValid(true), group.getActiveError(), group.isValid(), group.getActiveError()];
        group.clearInvalid();
        return seen.concat(events);
    });
    shown('composite', { xtype: 'form', items: { xtype: 'compositefield', items: [{ xtype: 'textfield', allowBlank: false }] } }, function (panel) {
        var row = panel.items.first(), seen = [row.isValid(), !!row.getActiveError()];
        row.clearInvalid();
        row.eachItem(function (field) { seen.push(field.getActiveError()); });
        row.markInvalid('Bad');
        return seen.concat(row.getActiveError());
    });
    shown('toggle', { xtype: 'fieldset', title: 'Set', checkboxToggle: true, collapsed: true, onCheckClick: function () { trace('clicked', this.checkbox.dom.checked); } }, function (set) {
        var seen = [set.checkbox.dom.checked];
        set.expand();
        seen.push(set.checkbox.dom.checked);
        set.checkbox.dom.click();
        return seen.concat(set.collapsed);
    });
    shown('upload', { xtype: 'textfield', inputType: 'file' }, function (field) { field.reset(); return [field.el.dom.type, field.getValue()]; });
    trace('adopted', new Ext.form.TextField({ applyTo: 'town' }).getValue(), new Ext.form.ComboBox({ transform: 'size', triggerAction: 'all' }).getValue());

    var finder = new Finder({ fieldLabel: 'Find', name: 'find' });
    var panel = new Ext.FormPanel({
        renderTo: Ext.getBody(), title: 'Fields', width: 500, padding: 10, monitorValid: true, defaultType: 'textfield', url: '/api/save',
        items: [
            { name: 'who', fieldLabel: 'Who', allowBlank: false, msgTarget: 'problem', listeners: watch('change blur') },
            { xtype: 'combo', fieldLabel: 'Town', name: 'townText', hiddenName: 'townId', valueField: 'id', displayField: 'name', minChars: 1, queryDelay: 50, listeners: watch('select change'),
                tpl: '<tpl for="."><div class="x-combo-list-item">In {name}</div></tpl>', store: new Ext.data.JsonStore({ url: '/api/towns', root: 'rows', fields: ['id', 'name'] }) },
            { xtype: 'combo', fieldLabel: 'Shown', name: 'shown', store: [[1, 'One']], value: 1 },
            { xtype: 'compositefield', fieldLabel: 'Phone', msgTarget: 'under', items: [
                { xtype: 'textfield', name: 'area', fieldLabel: 'Area', width: 50, maxLength: 2 }, { xtype: 'textfield', name: 'line', flex: 1 }
            ] },
            { xtype: 'checkbox', name: 'ok', boxLabel: 'Agreed', listeners: watch('check') },
            { xtype: 'radiogroup', id: 'sizes', fieldLabel: 'Size', items: [{ boxLabel: 'Short', name: 'size', inputValue: 's', checked: true }, { boxLabel: 'Tall', name: 'size', inputValue: 't' }],
                listeners: { change: function (group, radio) { trace('size', radio.inputValue); } } },
            { xtype: 'checkboxgroup', id: 'pets', fieldLabel: 'Pets', items: [{ boxLabel: 'Cat', name: 'cat' }, { boxLabel: 'Dog', name: 'dog' }] },
            { xtype: 'fieldset', title: 'More', defaultType: 'textfield', items: [finder, new Flag({ name: 'flag' }), new Unit({ name: 'weight' }), { name: 'hint', fieldLabel: 'Hint', emptyText: 'None' }] }
        ],
        buttons: [
            { text: 'Send', formBind: true, handler: function () { panel.getForm().submit({ failure: function (form, action) { trace('failure', action.failureType); } }); } },
            { text: 'Load', handler: function () { panel.load({ url: '/api/load', success: function (form) { trace('loaded', form.isDirty()); } }); } },
            { text: 'Plain', handler: plainForm },
            { text: 'Read', handler: function () {
                var form = panel.getForm();
                finder.onTrigger2Click();
                trace('values', form.getValues(), panel.buttons[0].disabled);
                trace('fields', form.findField('townId').getValue(), form.findField('area').getValue(), Ext.getCmp('sizes').getValue().inputValue, Ext.pluck(Ext.getCmp('pets').getValue(), 'name'));
            } }
        ]
    });
});
