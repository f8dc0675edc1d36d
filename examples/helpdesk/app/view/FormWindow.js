/**
 * A dialog around a form. Subclasses supply `buildFields` and `save`.
 */
Ext.define('Helpdesk.view.FormWindow', {
    extend: 'Ext.window.Window',

    modal: true,
    width: 440,
    layout: 'fit',

    initComponent: function () {
        var me = this;

        me.form = Ext.create('Ext.form.Panel', {
            bodyPadding: 16,
            defaultType: 'textfield',
            defaults: { anchor: '100%', msgTarget: 'under' },
            items: me.buildFields()
        });

        Ext.apply(me, {
            items: [me.form],
            buttons: [
                { text: 'Cancel', handler: function () { me.close(); } },
                { text: 'Save', handler: me.onSubmit, scope: me }
            ]
        });

        me.callParent();
    },

    onSubmit: function () {
        if (this.form.isValid()) {
            this.save();
            this.close();
        }
    }
});
