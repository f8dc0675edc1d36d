Ext.define('Helpdesk.view.ticket.Detail', {
    extend: 'Ext.panel.Panel',
    xtype: 'ticketdetail',

    cls: 'ticket-detail',
    bodyPadding: 16,

    items: [{
        xtype: 'component',
        html: 'Select a ticket to read it.',
        bind: { hidden: '{ticket}' }
    }, {
        xtype: 'component',
        tpl: [
            '<h2>{subject:htmlEncode}</h2>',
            '<div class="byline">From {customer:htmlEncode}, for {team:htmlEncode}</div>',
            '<p>{description:htmlEncode}</p>',
            '<tpl if="closed"><p><b>This ticket is closed.</b></p></tpl>'
        ],
        hidden: true,
        bind: { data: { bindTo: '{ticket}', deep: true }, hidden: '{!ticket}' }
    }],

    buttons: [
        { text: 'Edit', handler: 'onEdit', bind: { disabled: '{!ticket}' } },
        { text: 'Resolve', handler: 'onResolve', disabled: true, bind: { disabled: '{!ticket || ticket.closed}' } }
    ]
});
