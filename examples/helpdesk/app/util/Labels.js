Ext.define('Helpdesk.util.Labels', {
    singleton: true,

    teams: ['Accounts', 'Billing', 'Support'],

    priority: function (priority) {
        return Ext.String.format('<span class="priority priority-{0}">{1}</span>', priority, Ext.String.capitalize(priority));
    }
});
