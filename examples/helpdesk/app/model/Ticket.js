Ext.define('Helpdesk.model.Ticket', {
    extend: 'Ext.data.Model',

    fields: [
        { name: 'id', type: 'int' },
        'subject',
        'customer',
        'description',
        { name: 'team', defaultValue: 'Support' },
        { name: 'priority', defaultValue: 'normal' },
        { name: 'opened', type: 'date', dateFormat: 'Y-m-d' },
        { name: 'closed', type: 'boolean' }
    ],

    matches: function (text) {
        var haystack = this.get('subject') + ' ' + this.get('customer');

        return haystack.toLowerCase().indexOf(text.toLowerCase()) !== -1;
    }
});
