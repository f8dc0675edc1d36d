Ext.define('Helpdesk.store.Tickets', {
    extend: 'Ext.data.Store',
    requires: ['Helpdesk.model.Ticket'],

    model: 'Helpdesk.model.Ticket',

    data: [
        {
            id: 101, subject: 'Invoice shows the wrong VAT rate', customer: 'Alder Books',
            team: 'Billing', priority: 'high', opened: '2024-03-04', closed: false,
            description: 'The March invoice uses 21% where 9% applies.'
        },
        {
            id: 102, subject: 'Cannot reset my password', customer: 'Birch Dental',
            team: 'Accounts', priority: 'high', opened: '2024-03-05', closed: false,
            description: 'The link in the email has always expired.'
        },
        {
            id: 103, subject: 'Export to CSV drops accents', customer: 'Cedar Travel',
            team: 'Support', priority: 'normal', opened: '2024-03-05', closed: false,
            description: 'Zoë becomes Zo in the exported file.'
        },
        {
            id: 104, subject: 'Add a second administrator', customer: 'Dogwood Cafe',
            team: 'Accounts', priority: 'low', opened: '2024-03-06', closed: true,
            description: 'Our new manager needs full access.'
        },
        {
            id: 105, subject: 'Charged twice in February', customer: 'Elm Cycles',
            team: 'Billing', priority: 'high', opened: '2024-03-07', closed: true,
            description: 'Two payments left our account on the same day.'
        },
        {
            id: 106, subject: 'Calendar is an hour off', customer: 'Fir Studio',
            team: 'Support', priority: 'normal', opened: '2024-03-08', closed: false,
            description: 'It began when the clocks changed.'
        },
        {
            id: 107, subject: 'Printing cuts off the last column', customer: 'Ginkgo Labs',
            team: 'Support', priority: 'low', opened: '2024-03-11', closed: false,
            description: 'It only happens on A4 paper.'
        },
        {
            id: 108, subject: 'Change our billing address', customer: 'Hazel Florists',
            team: 'Billing', priority: 'low', opened: '2024-03-12', closed: false,
            description: 'We have moved to 4 Mill Lane.'
        },
        {
            id: 109, subject: 'Search finds archived orders', customer: 'Ivy Hardware',
            team: 'Support', priority: 'normal', opened: '2024-03-13', closed: false,
            description: 'Archived orders should stay out of the results.'
        }
    ],

    nextId: function () {
        return this.max('id') + 1;
    }
});
