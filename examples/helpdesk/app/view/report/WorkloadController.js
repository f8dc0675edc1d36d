Ext.define('Helpdesk.view.report.WorkloadController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.workload',

    requires: ['Helpdesk.util.Labels'],

    count: function () {
        var tickets = Ext.getStore('Tickets'),
            teams = this.getStore('teams');

        teams.loadData(Ext.Array.map(Helpdesk.util.Labels.teams, function (team) {
            var row = { team: team, open: 0, closed: 0 };

            tickets.each(function (ticket) {
                if (ticket.get('team') === team) {
                    row[ticket.get('closed') ? 'closed' : 'open'] += 1;
                }
            });

            return row;
        }));

        this.getViewModel().set({ open: teams.sum('open'), closed: teams.sum('closed') });
    }
});
