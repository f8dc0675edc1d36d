function changed(field, value, old) {
    trace('change', field.getName(), value && value.isModel ? value.data.text : value, old && old.isModel ? old.data.text : old);
}

function tryValues(config, values) {
    var field = Ext.create(config), seen = [field.getValue()];
    Ext.each(values, function (value) {
        field.setValue(value);
        seen.push(field.getValue());
    });
    trace(config.xtype, seen, field.isDirty());
    field.reset();
    trace('  reset', field.getValue());
}

Ext.define('App.Upper', {
    extend: 'Ext.field.Text',
    xtype: 'upperfield',
    applyValue: function (value) { return this.callParent([value && value.toUpperCase()]); },
    updateValue: function (value, old) { trace('updateValue', value); this.callParent([value, old]); }
});

function direct() {
    Ext.direct.Manager.addProvider({ type: 'remoting', url: '/api/router', namespace: 'Remote', actions: { People: [{ name: 'get', len: 1 }, { name: 'put', len: 1, formHandler: true }] } });
    var form = Ext.create({ xtype: 'formpanel', api: { load: 'Remote.People.get', submit: 'Remote.People.put' }, paramOrder: ['id'], items: [{ xtype: 'textfield', name: 'who' }] });
    trace('masked', form.showMask({ message: 'Wait' }).getMasked().isHidden(), form.hideMask() === form);
    form.load({ params: { id: 4 }, success: function (form, event, result) {
        trace('got', event.method, result, form.getValues());
        form.submit({ params: { n: 2 }, failure: function (form, event, result) { trace('put', event.method, result); } });
    } });
}

Ext.application({
    name: 'App',
    launch: function () {
        var ranks = [{ text: 'Master', value: 'm' }, { text: 'Apprentice', value: 'a' }], listeners = { change: changed };
        tryValues({ xtype: 'textfield' }, [5, null, 'a']);
        tryValues({ xtype: 'upperfield', value: 'a' }, ['b']);
        tryValues({ xtype: 'numberfield', minValue: 0, maxValue: 10 }, ['3.456', 11, -1, 'x']);
        tryValues({ xtype: 'spinnerfield', minValue: 0, maxValue: 10 }, [3, 2.26, 11]);
        tryValues({ xtype: 'selectfield', options: ranks }, ['a', 'zz', null, 'a']);
        tryValues({ xtype: 'selectfield', options: ranks, autoSelect: false }, ['a']);
        tryValues({ xtype: 'togglefield' }, [1, false, true]);
        tryValues({ xtype: 'sliderfield', value: 5 }, [30]);
        tryValues({ xtype: 'singlesliderfield', value: 5 }, [30]);
        tryValues({ xtype: 'checkboxfield' }, ['yes']);
        tryValues({ xtype: 'datepickerfield' }, [new Date(2020, 2, 4)]);
        var slider = Ext.create({ xtype: 'sliderfield', values: [1, 2], listeners: { change: function (field) { trace('slid', field.getValue()); } } });
        var range = Ext.create({ xtype: 'slider', value: [1, 2] });
        trace('thumbs', range.getThumbs().length, range.getThumb() === range.getThumbs()[0], range.getThumb(1) === range.getThumbs()[1]);
        slider.setValue([5, 6]);
        slider.setValue([5]);
        var boxes = Ext.create({ xtype: 'formpanel', defaults: { xtype: 'checkboxfield', name: 'c' }, items: [{ value: 'a' }, { value: 'b' }, { value: 'c' }] });
        Ext.each(['b', 'c', ['a', 'c'], true], function (value) { trace('boxes', boxes.setValues({ c: value }).getValues()); });
        Ext.each(['formpanel', 'fieldset'], function (xtype) {
            var owner = Ext.create({ xtype: xtype, disabled: true, items: [{ xtype: 'textfield' }] }), field = owner.getFieldsAsArray()[0], seen = [!!field.getDisabled()];
            owner.setDisabled(false);
            seen.push(!!field.getDisabled());
            owner.setDisabled(true);
            trace('disabled', xtype, seen.concat(!!field.getDisabled()));
        });
        var select = Ext.create({ xtype: 'selectfield', options: ranks });
        select.updateOptions([{ text: 'Guest', value: 'g' }]);
        trace('options', select.getValue());

        var form = Ext.Viewport.add({
            xtype: 'formpanel', url: '/api/save', baseParams: { token: 't' },
            listeners: {
                beforesubmit: function (form, values) { trace('beforesubmit', values.who); },
                submit: function (form, result) { trace('submit', result); },
                exception: function (form, result) { trace('exception', result.success); }
            },
            items: [{ xtype: 'toolbar', docked: 'top', items: [
                { text: 'Read', handler: function () { trace('values', form.getValues()); trace('enabled', Ext.Object.getKeys(form.getValues(true))); } },
                { text: 'Write', handler: function () { form.setValues({ who: 'Bob', color: 'red', cool: false, news: false, rank: 'm', age: 4 }); } },
                { text: 'Record', handler: function () { form.setRecord(Ext.create('Ext.data.Model', { who: 'Cy' })); trace('record', form.getRecord().get('who'), form.getFields('who').getValue()); } },
                { text: 'Reset', handler: function () { Ext.each(['who', 'age', 'rank'], function (name) { form.getFields(name).reset(); }); } },
                { text: 'Send', handler: function () { form.submit({ success: function (form, result) { trace('success', result); } }); } },
                { text: 'Refuse', handler: function () { form.submit({ url: '/api/refuse', failure: function (form, result) { trace('failure', result); } }); } }
            ] }, { xtype: 'fieldset', title: 'Person', instructions: 'Tell us more', defaults: { labelAlign: 'left' }, items: [
                { xtype: 'textfield', name: 'who', label: 'Who', placeHolder: 'Your name', required: true, listeners: { change: changed, action: function (field) { trace('action', field.getValue()); } } },
                { xtype: 'passwordfield', name: 'word', label: 'Word', disabled: true, value: 'x' },
                { xtype: 'numberfield', name: 'age', label: 'Age' },
                { xtype: 'datepickerfield', name: 'day', label: 'Day', value: new Date(2020, 2, 4) },
                { xtype: 'selectfield', name: 'rank', label: 'Rank', placeHolder: 'Pick a rank', autoSelect: false, options: ranks, listeners: listeners },
                { xtype: 'checkboxfield', name: 'cool', label: 'Cool', listeners: { change: changed, check: function () { trace('check'); }, uncheck: function () { trace('uncheck'); } } },
                { xtype: 'checkboxfield', name: 'pet', value: 'cat', label: 'Cat', checked: true },
                { xtype: 'checkboxfield', name: 'pet', value: 'dog', label: 'Dog' },
                { xtype: 'radiofield', name: 'color', value: 'red', label: 'Red' },
                { xtype: 'radiofield', name: 'color', value: 'blue', label: 'Blue' },
                { xtype: 'togglefield', name: 'news', label: 'News', value: true, listeners: listeners },
                { xtype: 'sliderfield', name: 'level', label: 'Level', value: 20 },
                { xtype: 'textareafield', name: 'bio', label: 'Bio' }
            ] }]
        });
        Ext.Viewport.add({ xtype: 'toolbar', docked: 'bottom', items: [
            { xtype: 'upperfield', name: 'hook', placeHolder: 'By a hook' },
            { text: 'Direct', handler: direct },
            { xtype: 'textfield', name: 'heard', placeHolder: 'By a listener', listeners: { change: function (field, text) { field.setValue(text.toUpperCase()); } } }
        ] });
    }
});
