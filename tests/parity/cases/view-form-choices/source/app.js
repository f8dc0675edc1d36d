function changed(field, value, old) {
    trace('change', field.itemId || field.inputValue, value, old);
}

Ext.application({
    name: 'App',
    launch: function () {
        var box = Ext.widget('checkbox', { name: 'c', inputValue: 7, uncheckedValue: 0, handler: function (field, checked) { trace('handler', checked); } });
        Ext.each([true, 'no', '1', 0, 'on', null, 7, '7', 'true', 1], function (value) {
            box.setValue(value);
            trace('checkbox', box.getValue(), box.checked, box.getSubmitData(), box.getModelData(), box.isDirty());
        });
        trace('value config', Ext.widget('checkbox', { value: true }).getValue(), Ext.widget('checkbox', { name: 'a' }).getModelData());

        var listeners = { change: changed },
            panel = Ext.create('Ext.form.Panel', {
                renderTo: Ext.getBody(), title: 'Choices', width: 500, bodyPadding: 10, defaults: { anchor: '100%' },
                items: [
                    { xtype: 'checkboxgroup', itemId: 'pets', fieldLabel: 'Pets', columns: 2, vertical: true, allowBlank: false, msgTarget: 'under', listeners: listeners, items: [
                        { boxLabel: 'Cat', name: 'pet', inputValue: 'cat', checked: true }, { boxLabel: 'Dog', name: 'pet', inputValue: 'dog' }, { boxLabel: 'Fish', name: 'fish' }
                    ] },
                    { xtype: 'radiogroup', itemId: 'size', fieldLabel: 'Size', name: 'size', listeners: listeners, defaults: { listeners: listeners }, items: [
                        { boxLabel: 'Small', inputValue: 's', checked: true }, { boxLabel: 'Large', inputValue: 'l' }
                    ] },
                    { xtype: 'radiogroup', itemId: 'simple', simpleValue: true, items: [{ boxLabel: 'One', name: 'n', inputValue: 1 }, { boxLabel: 'Two', name: 'n', inputValue: 2, checked: true }] },
                    { xtype: 'slider', itemId: 'level', fieldLabel: 'Level', name: 'level', value: 20, increment: 10, listeners: { change: function (slider, value, thumb) { trace('slid', value, thumb.index); } } },
                    { xtype: 'multislider', itemId: 'range', fieldLabel: 'Range', name: 'range', values: [10, 60] },
                    { xtype: 'fieldset', title: 'Extras', collapsible: true, checkboxToggle: true, checkboxName: 'extras', collapsed: true, items: [
                        { xtype: 'fieldcontainer', fieldLabel: 'Phone', layout: 'hbox', combineErrors: true, msgTarget: 'under', defaults: { hideLabel: true, allowBlank: false }, items: [
                            { xtype: 'textfield', name: 'area', fieldLabel: 'Area', width: 60 }, { xtype: 'textfield', name: 'line', fieldLabel: 'Line', flex: 1, value: '1' }
                        ] }
                    ] }
                ],
                buttons: [
                    { text: 'Read', handler: read },
                    { text: 'Write', handler: function () {
                        panel.getForm().setValues({ pet: ['cat', 'dog'], n: 1, level: 47 });
                        panel.down('#size').setValue({ size: 's' });
                        panel.down('#range').setValue(1, 500);
                        read();
                    } },
                    { text: 'Reset', handler: function () { panel.reset(); read(); } },
                    { text: 'Lock', handler: function () { panel.down('#pets').disable(); panel.down('fieldset').disable(); read(); } }
                ]
            });

        function read() {
            var form = panel.getForm();
            trace('values', form.getValues(), form.isDirty(), form.isValid());
            trace('model', form.getFieldValues());
            trace('groups', panel.down('#pets').getValue(), panel.down('#pets').getChecked().length, panel.down('#size').getValue(),
                panel.down('#simple').getValue(), panel.down('radio[name=n]').getGroupValue(), panel.down('#range').getValues());
        }
    }
});
