Ext.define('Helpdesk.view.ticket.InboxController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.inbox',

    requires: ['Helpdesk.view.ticket.Editor'],

    onCreate: function () {
        var tickets = Ext.getStore('Tickets');

        this.edit(Ext.create('Helpdesk.model.Ticket', { id: tickets.nextId(), opened: new Date() }), function (ticket) {
            tickets.add(ticket);
        });
    },

    onEdit: function () {
        this.edit(this.getViewModel().get('ticket'), Ext.emptyFn);
    },

    onResolve: function () {
        var vm = this.getViewModel(),
            ticket = vm.get('ticket');

        Ext.Msg.confirm('Resolve ticket', 'Tell ' + Ext.htmlEncode(ticket.get('customer')) + ' that it is solved?', function (answer) {
            if (answer === 'yes') {
                vm.set('ticket', null);
                ticket.set('closed', true, { commit: true });
            }
        });
    },

    edit: function (ticket, onSave) {
        Ext.create('Helpdesk.view.ticket.Editor', { ticket: ticket, listeners: { save: onSave } }).show();
    }
});
