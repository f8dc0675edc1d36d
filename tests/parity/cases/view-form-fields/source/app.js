function state(label, field) {
    trace(label, field.getValue(), field.getRawValue(), field.getSubmitData(), field.getErrors(), field.isDirty());
}

function tryValues(config, values) {
    var field = Ext.widget(Ext.apply({ name: 'f' }, config));
    state(config.xtype, field);
    Ext.each(values, function (value) {
        field.setValue(value);
        state('  set', field);
    });
    return field;
}

function watch(names) {
    var listeners = {};
    Ext.each(names.split(' '), function (name) {
        listeners[name] = function (field, first, second) {
            if (/focus|blur/.test(name)) trace(name, field.name);
            else trace(name, field.name, first, name === 'change' ? second : 0);
        };
    });
    return listeners;
}

Ext.application({
    name: 'App',
    launch: function () {
        Ext.apply(Ext.form.field.VTypes, { even: function (text) { return text % 2 === 0; }, evenText: 'Odd', evenMask: /\d/ });
        tryValues({ xtype: 'textfield' }, [5, null, 'a', undefined]);
        tryValues({ xtype: 'textfield', allowBlank: false, minLength: 2, maxLength: 3, regex: /^a/, regexText: 'No a' }, ['b', 'abcd', ' ']);
        tryValues({ xtype: 'textfield', allowOnlyWhitespace: false, stripCharsRe: /-/g, value: 'a-b' }, [' ']);
        tryValues({ xtype: 'textfield', vtype: 'even', validator: function (text) { return text === '2' || 'Not two'; } }, ['3', '2']);
        Ext.each(['email', 'url', 'alpha', 'alphanum'], function (vtype) {
            tryValues({ xtype: 'textfield', vtype: vtype }, ['a.b+c@d-e.org', 'http://a.org/b?c=1', 'a_1']);
        });
        tryValues({ xtype: 'textarea' }, ['a\r\nb']);
        tryValues({ xtype: 'numberfield', minValue: 0, maxValue: 10 }, ['3', 1.256, -1, 11, 'x', '', 0]);
        tryValues({ xtype: 'numberfield', decimalSeparator: ',', minValue: 1, value: 1.5 }, ['2,5', 0]);
        tryValues({ xtype: 'numberfield', allowDecimals: false }, [2.6]);
        tryValues({ xtype: 'datefield', minValue: '01/01/2020', maxValue: new Date(2020, 11, 31), disabledDays: [0], disabledDates: ['03/04/2020'] },
            ['2020-03-05', new Date(2020, 2, 1, 10, 30), '03/04/2020', '12/31/2019', '1/1/2021', 'soon', null]);
        tryValues({ xtype: 'timefield', minValue: '8:00 AM', maxValue: '17:00' }, ['9:30 AM', '6:00 PM', new Date(2020, 1, 1, 7, 5), null]);
        tryValues({ xtype: 'timefield', format: 'H:i', submitFormat: 'H:i:s', value: '10:15' }, ['3pm']);
        tryValues({ xtype: 'hiddenfield', value: 4 }, [true, null]);
        tryValues({ xtype: 'displayfield', value: 4 }, ['<b>a</b>', null]);

        var events = watch('change dirtychange validitychange errorchange'),
            field = Ext.widget('textfield', { name: 'coded', value: 'a', allowBlank: false, listeners: events });
        field.setValue('');
        trace('active error', field.hasActiveError(), field.getActiveErrors());
        field.reset();
        field.setValue('b');
        field.resetOriginalValue();
        field.markInvalid('Taken');
        trace('marked', field.isValid(), field.hasActiveError());
        field.setRawValue('');
        field.disable();
        trace('disabled', field.isValid(), field.getSubmitData(), field.getModelData(), field.isDirty());

        Ext.create('Ext.form.Panel', {
            renderTo: Ext.getBody(), title: 'Fields', width: 420, bodyPadding: 10, defaultType: 'textfield',
            fieldDefaults: { msgTarget: 'under' },
            items: [
                { name: 'typed', fieldLabel: 'Typed', minLength: 3, emptyText: 'Type here', listeners: watch('change focus') },
                { name: 'digits', fieldLabel: 'Digits', vtype: 'even', maxLength: 3, enforceMaxLength: true, labelSeparator: '' },
                { name: 'count', xtype: 'numberfield', fieldLabel: 'Count', step: 0.5, maxValue: 2, listeners: watch('change spin') },
                { name: 'day', xtype: 'datefield', fieldLabel: 'Day', format: 'd.m.Y', listeners: watch('select') },
                { name: 'at', xtype: 'timefield', fieldLabel: 'At', emptyText: 'When', editable: false, increment: 30, minValue: '9:00', maxValue: '11:00' },
                { name: 'keys', fieldLabel: 'Keys', labelAlign: 'top', enableKeyEvents: true, listeners: {
                    specialkey: function (field, e) { trace('specialkey', e.getKey() === e.ENTER, field.getValue()); },
                    keyup: function (field) { trace('keyup', field.getValue()); }
                } },
                { xtype: 'displayfield', fieldLabel: 'Size', value: 3, renderer: function (value) { return '<i>' + value + ' MB</i>'; } },
                { xtype: 'displayfield', value: '<u>', htmlEncode: true }
            ],
            buttons: [{ text: 'Read', handler: function () { trace('values', this.up('form').getValues()); } }]
        });
    }
});
