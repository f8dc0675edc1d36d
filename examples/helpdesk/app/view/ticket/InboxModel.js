Ext.define('Helpdesk.view.ticket.InboxModel', {
    extend: 'Ext.app.ViewModel',
    alias: 'viewmodel.inbox',

    data: {
        search: '',
        showClosed: false,
        ticket: null
    },

    formulas: {
        isVisible: function (get) {
            var search = get('search'),
                showClosed = get('showClosed');

            return function (ticket) {
                return (showClosed || !ticket.get('closed')) && ticket.matches(search);
            };
        }
    },

    stores: {
        visibleTickets: {
            source: 'Tickets',
            sorters: [{ property: 'opened', direction: 'DESC' }],
            filters: [{ id: 'visible', filterFn: '{isVisible}' }]
        }
    }
});
