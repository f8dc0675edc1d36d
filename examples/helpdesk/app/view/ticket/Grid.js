Ext.define('Helpdesk.view.ticket.Grid', {
    extend: 'Ext.grid.Panel',
    xtype: 'ticketgrid',

    requires: ['Helpdesk.util.Labels'],

    emptyText: 'No ticket matches.',

    columns: [
        { text: 'No.', dataIndex: 'id', width: 70 },
        { text: 'Subject', dataIndex: 'subject', flex: 1, formatter: 'htmlEncode' },
        { text: 'Customer', dataIndex: 'customer', width: 140, formatter: 'htmlEncode' },
        {
            text: 'Priority',
            dataIndex: 'priority',
            width: 100,
            renderer: function (priority) {
                return Helpdesk.util.Labels.priority(priority);
            }
        },
        { xtype: 'datecolumn', text: 'Opened', dataIndex: 'opened', format: 'j M Y', width: 120 }
    ]
});
