Ext.application({
    name: 'Helpdesk',

    requires: ['Helpdesk.view.main.Main'],
    stores: ['Tickets'],

    mainView: 'Helpdesk.view.main.Main',
    defaultToken: 'tickets'
});
