Ext.define('Helpdesk.view.main.Main', {
    extend: 'Ext.tab.Panel',
    xtype: 'main',

    requires: [
        'Helpdesk.view.main.MainController',
        'Helpdesk.view.report.Workload',
        'Helpdesk.view.ticket.Inbox'
    ],

    controller: 'main',
    title: 'Helpdesk',
    iconCls: 'x-fa fa-life-ring',

    listeners: {
        tabchange: 'onTabChange'
    },

    items: [
        { xtype: 'inbox', itemId: 'tickets', title: 'Tickets' },
        { xtype: 'workload', itemId: 'workload', title: 'Workload' }
    ]
});
