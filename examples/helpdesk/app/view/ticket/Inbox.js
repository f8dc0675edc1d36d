Ext.define('Helpdesk.view.ticket.Inbox', {
    extend: 'Ext.container.Container',
    xtype: 'inbox',

    requires: [
        'Helpdesk.view.ticket.Detail',
        'Helpdesk.view.ticket.Grid',
        'Helpdesk.view.ticket.InboxController',
        'Helpdesk.view.ticket.InboxModel'
    ],

    controller: 'inbox',
    viewModel: 'inbox',
    layout: 'border',

    items: [{
        xtype: 'ticketgrid',
        region: 'center',
        bind: { store: '{visibleTickets}', selection: '{ticket}' },
        listeners: { itemdblclick: 'onEdit' },
        tbar: [
            { text: 'New ticket', iconCls: 'x-fa fa-plus', handler: 'onCreate' },
            '->',
            { xtype: 'checkbox', boxLabel: 'Show closed', bind: '{showClosed}' },
            { xtype: 'textfield', name: 'search', emptyText: 'Search', bind: '{search}' }
        ]
    }, {
        xtype: 'ticketdetail',
        region: 'east',
        width: 320,
        split: true
    }]
});
