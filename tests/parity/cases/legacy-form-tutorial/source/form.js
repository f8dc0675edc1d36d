Ext.BLANK_IMAGE_URL = './ext/resources/images/default/s.gif';

if (Ext.DatePicker) Ext.apply(Ext.DatePicker.prototype, { todayText: 'This day', okText: 'Fine', cancelText: 'Leave', format: 'Y-m-d' });
if (Ext.form.DateField) Ext.apply(Ext.form.DateField.prototype, { invalidText: '{0} is no date like {1}', format: 'Y-m-d' });
if (Ext.form.TimeField) Ext.apply(Ext.form.TimeField.prototype, { format: 'G:i:s', invalidText: '{0} is no time' });

function column(width, field, options) {
    return Ext.apply({ columnWidth: width, layout: 'form', border: false, items: [Ext.apply({ anchor: '90%' }, field)] }, options);
}

Ext.onReady(function () {
    Ext.QuickTips.init();
    Ext.form.Field.prototype.msgTarget = 'under';
    var bare = { labelWidth: 0, labelSeparator: '', hideLabels: true };
    var simpleForm = new Ext.FormPanel({
        labelAlign: 'left', title: 'Form example', buttonAlign: 'right', bodyStyle: 'padding:5px', width: 600, frame: true, labelWidth: 80,
        items: [{
            layout: 'column', border: false, labelSeparator: ':',
            items: [
                column(0.5, { xtype: 'textfield', fieldLabel: 'Name', name: 'name' }),
                column(0.25, { xtype: 'radio', fieldLabel: 'Sex', boxLabel: 'Male', name: 'sex', checked: true, inputValue: 'male' }),
                column(0.25, { xtype: 'radio', fieldLabel: 'Unseen', boxLabel: 'Female', name: 'sex', inputValue: 'female' }, bare),
                column(0.5, { xtype: 'datefield', fieldLabel: 'Birthday', name: 'birthday' }),
                column(0.5, {
                    xtype: 'combo', store: new Ext.data.SimpleStore({ fields: ['value', 'text'], data: [[1, 'School'], [2, 'College']] }),
                    valueField: 'value', displayField: 'text', mode: 'local', forceSelection: true, blankText: 'A degree is needed', emptyText: 'Choose',
                    hiddenName: 'education', editable: false, triggerAction: 'all', allowBlank: false, fieldLabel: 'Degree', name: 'education'
                }),
                column(0.35, { xtype: 'checkbox', fieldLabel: 'Groups', boxLabel: 'Admin', name: 'group', inputValue: '1' }),
                column(0.3, { xtype: 'checkbox', boxLabel: 'User', name: 'group', inputValue: '2' }, bare),
                column(0.35, { xtype: 'checkbox', boxLabel: 'Guest', name: 'group', inputValue: '3' }, bare),
                column(0.5, { xtype: 'textfield', fieldLabel: 'Email', name: 'email', vtype: 'email', allowBlank: false }),
                column(0.5, { xtype: 'textfield', fieldLabel: 'Home page', name: 'url', vtype: 'url' })
            ]
        }, {
            xtype: 'tabpanel', plain: true, activeTab: 0, height: 235, defaults: { bodyStyle: 'padding:10px' },
            items: [
                { title: 'Login', layout: 'form', defaults: { width: 230 }, defaultType: 'textfield', items: [
                    { fieldLabel: 'Login name', name: 'login', allowBlank: false, vtype: 'alphanum' },
                    { inputType: 'password', fieldLabel: 'Password', name: 'password', allowBlank: false }
                ] },
                { title: 'Numbers', layout: 'form', defaults: { width: 230 }, defaultType: 'textfield', items: [
                    { xtype: 'numberfield', fieldLabel: 'Number', name: 'number', allowNegative: false },
                    { xtype: 'timefield', fieldLabel: 'Time', name: 'time', minChars: 9 },
                    { fieldLabel: 'Letters', name: 'letters', vtype: 'alpha' }
                ] },
                { title: 'Text', layout: 'fit', items: { xtype: 'textarea', id: 'area', fieldLabel: 'Unseen' } }
            ]
        }],
        buttons: [{
            text: 'Save',
            handler: function () {
                trace('valid', simpleForm.form.isValid());
                if (!simpleForm.form.isValid()) return;
                simpleForm.form.doAction('submit', {
                    url: '/api/save', method: 'post', params: '',
                    success: function (form, action) { Ext.Msg.alert('Saved', action.result.data); },
                    failure: function () { Ext.Msg.alert('Failed', 'Not saved'); }
                });
            }
        }, { text: 'Cancel', handler: function () { simpleForm.form.reset(); trace('reset', simpleForm.form.getValues()); } }]
    });
    simpleForm.render(document.body);

    var plainForm = new Ext.FormPanel({
        renderTo: document.body, width: 600,
        onSubmit: Ext.emptyFn,
        submit: function () {
            Ext.apply(this.getEl().dom, { action: '/api/plain', target: 'sink' }).submit();
        },
        items: [{ xtype: 'combo', fieldLabel: 'Degree', hiddenName: 'degree', store: [[1, 'First']], value: 1 }, { xtype: 'checkbox', name: 'sure', checked: true }],
        buttons: [{ text: 'Post', handler: function () { plainForm.form.submit(); } }]
    });
});
