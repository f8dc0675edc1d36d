Ext.define('Helpdesk.view.ticket.Editor', {
    extend: 'Helpdesk.view.FormWindow',

    requires: ['Helpdesk.util.Labels'],

    initComponent: function () {
        this.title = 'Ticket ' + this.ticket.getId();
        this.callParent();
        this.form.loadRecord(this.ticket);
    },

    buildFields: function () {
        var priorities = Ext.Array.map(['low', 'normal', 'high'], function (priority) {
            return { boxLabel: Ext.String.capitalize(priority), name: 'priority', inputValue: priority };
        });

        return [
            { name: 'subject', fieldLabel: 'Subject', allowBlank: false },
            { name: 'customer', fieldLabel: 'Customer', allowBlank: false },
            { xtype: 'combobox', name: 'team', fieldLabel: 'Team', store: Helpdesk.util.Labels.teams, editable: false },
            { xtype: 'radiogroup', fieldLabel: 'Priority', items: priorities },
            { xtype: 'textarea', name: 'description', fieldLabel: 'Description' }
        ];
    },

    save: function () {
        this.ticket.set(this.form.getValues(), { commit: true });
        this.fireEvent('save', this.ticket);
    }
});
