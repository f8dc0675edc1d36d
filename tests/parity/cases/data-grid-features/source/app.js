Ext.application({
    name: 'App',
    launch: function () {
        var grid = Ext.create('Ext.grid.Panel', {
            flex: 2,
            selModel: { type: 'checkboxmodel' },
            store: { fields: ['name', 'team', 'hours', { name: 'action', calculate: function (data) { return 'Book ' + data.hours; } }], groupField: 'team', data: [
                { name: 'Ann', team: 'Red', hours: 10 }, { name: 'Bob', team: 'Blue', hours: 20 }, { name: 'Cy', team: 'Red', hours: 35 }
            ] },
            features: [{ ftype: 'groupingsummary', id: 'teams', groupHeaderTpl: '{columnName} {name} of {rows.length}' }, { ftype: 'summary', dock: 'bottom' }],
            plugins: ['gridfilters', { ptype: 'rowexpander', rowBodyTpl: 'About {name}' }],
            columns: [
                { text: 'Name', dataIndex: 'name', filter: 'string', summaryType: 'count', summaryRenderer: function (count) { return count + ' people'; } },
                { text: 'Team', dataIndex: 'team', filter: 'list' },
                { text: 'Hours', dataIndex: 'hours', filter: 'number', summaryType: 'sum', summaryFormatter: 'number("0.0")' },
                { xtype: 'widgetcolumn', width: 140, dataIndex: 'action', widget: { xtype: 'button', handler: function (button) {
                    trace('widget', button.getWidgetRecord().get('name'));
                    button.getWidgetRecord().set('hours', 36);
                } } }
            ],
            viewConfig: { listeners: {
                groupcollapse: function (view, node, group) { trace('groupcollapse', group); },
                groupexpand: function (view, node, group) { trace('groupexpand', group); },
                expandbody: function (node, record) { trace('expandbody', record.get('name')); }
            } },
            tbar: [
                { text: 'Filter', handler: function () {
                    grid.down('[dataIndex=hours]').filter.setValue({ gt: 15 });
                    grid.down('[dataIndex=name]').filter.setValue('c');
                    trace('filters', grid.getStore().getFilters().getRange().map(function (filter) { return [filter.getProperty(), filter.getOperator(), filter.getValue()]; }));
                } },
                { text: 'Unfilter', handler: function () { grid.filters.clearFilters(); } },
                { text: 'Ungroup', handler: function () { grid.getView().getFeature('teams').disable(); } }
            ]
        });
        var paged = Ext.create('Ext.data.Store', { fields: ['city'], pageSize: 2, autoLoad: true, proxy: { type: 'ajax', url: '/api/cities', reader: { rootProperty: 'rows' } } });
        Ext.create('Ext.container.Viewport', {
            layout: { type: 'vbox', align: 'stretch' },
            items: [grid, {
                xtype: 'grid', flex: 1, store: paged,
                columns: [{ text: 'Rank', dataIndex: 'id' }, { text: 'City', dataIndex: 'city', locked: true }],
                bbar: { xtype: 'pagingtoolbar', store: paged, displayInfo: true,
                    items: [{ text: 'Onward', handler: function (button) { button.up('pagingtoolbar').moveNext(); } }],
                    listeners: { change: function (toolbar, page) { trace('page', page); } } }
            }]
        });
    }
});

// A row that opens at the lower edge.
Ext.onReady(function () {
    [true, false].forEach(function (scrolls) {
        var grid = Ext.widget('grid', {
            floating: true, autoShow: true, width: 300, height: 150, store: { data: [{ n: 1 }, { n: 2 }] }, columns: [{ text: 'N', dataIndex: 'n' }],
            plugins: { ptype: 'rowexpander', scrollIntoViewOnExpand: scrolls, rowBodyTpl: '<div style="height: 60px"></div>' }
        });
        grid.findPlugin('rowexpander').toggleRow(1, grid.getStore().getAt(1));
        trace('scrollIntoViewOnExpand', scrolls, grid.getScrollable().getPosition().y > 0);
        grid.destroy();
    });
});
