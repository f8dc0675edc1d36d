Ext.application({
    name: 'App',
    launch: function () {
        Ext.state.Manager.setProvider(Ext.create('Ext.state.Provider'));
        var trips = function () {
            return {
                xtype: 'grid', itemId: 'trips', flex: 1, stateful: true, stateId: 'trips', saveDelay: 0,
                plugins: 'gridfilters', features: [{ ftype: 'grouping' }],
                store: { fields: ['port', 'days'], data: [{ port: 'Kiel', days: 2 }, { port: 'Hull', days: 5 }, { port: 'Nice', days: 7 }] },
                columns: [{ text: 'Port', dataIndex: 'port', stateId: 'port', filter: 'string' }, { text: 'Days', dataIndex: 'days', stateId: 'days' }]
            };
        };
        var viewport = Ext.create('Ext.container.Viewport', {
            layout: { type: 'vbox', align: 'stretch' },
            items: [{
                xtype: 'grid', itemId: 'ships', flex: 1, plugins: 'gridfilters',
                store: { fields: ['ship', { name: 'built', type: 'date' }, 'afloat'], remoteFilter: true, proxy: { type: 'ajax', url: '/api/ships' } },
                columns: [
                    { text: 'Ship', dataIndex: 'ship', filter: 'string' },
                    { xtype: 'datecolumn', text: 'Built', dataIndex: 'built', filter: { type: 'date', dateFormat: 'Y-m-d' } },
                    { text: 'Afloat', dataIndex: 'afloat', filter: 'boolean' }
                ],
                tbar: [
                    { text: 'By name', handler: function () { viewport.down('[dataIndex=ship]').filter.setValue('va'); } },
                    { text: 'By date', handler: function () { viewport.down('[dataIndex=built]').filter.setValue({ lt: new Date(1700, 0, 2) }); } },
                    { text: 'By state', handler: function () { viewport.down('[dataIndex=afloat]').filter.setValue(true); } },
                    { text: 'Hide days', handler: function () { viewport.down('[dataIndex=days]').hide(); } },
                    { text: 'Narrow', handler: function () {
                        var grid = viewport.down('#trips');
                        grid.on('groupchange', function (store, grouper) { trace('groupchange', grouper.getProperty()); });
                        grid.down('[dataIndex=port]').filter.setValue('l');
                        grid.getStore().group('port');
                    } },
                    { text: 'Reopen', handler: function () { viewport.remove('trips'); viewport.add(trips()); } }
                ]
            }, {
                xtype: 'multiselector', flex: 1, title: 'Crew', tools: [{ type: 'gear' }], fieldName: 'name',
                store: { fields: ['name'] },
                search: { field: 'name', store: { fields: ['name'], proxy: { type: 'ajax', url: '/api/sailors' } } }
            }, trips()]
        });
    }
});
