Ext.define('Helpdesk.view.report.Workload', {
    extend: 'Ext.panel.Panel',
    xtype: 'workload',

    requires: ['Helpdesk.view.report.WorkloadController'],

    controller: 'workload',
    viewModel: {
        stores: {
            teams: { fields: ['team', 'open', 'closed'] }
        }
    },

    bodyPadding: 16,
    layout: { type: 'vbox', align: 'stretch' },

    listeners: {
        activate: 'count'
    },

    items: [{
        xtype: 'container',
        layout: 'hbox',
        defaults: { xtype: 'component', cls: 'figure', flex: 1, margin: 6 },
        items: [
            { bind: '<b>{open}</b> open' },
            { bind: '<b>{closed}</b> closed' },
            { bind: '<b>{(closed / (open + closed)):percent}</b> solved' }
        ]
    }, {
        xtype: 'cartesian',
        flex: 1,
        bind: { store: '{teams}' },
        legend: { docked: 'bottom' },
        axes: [
            { type: 'numeric', position: 'left', minimum: 0, grid: true },
            { type: 'category', position: 'bottom' }
        ],
        series: { type: 'bar', xField: 'team', yField: ['open', 'closed'], title: ['Open', 'Closed'] }
    }]
});
