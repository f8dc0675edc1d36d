Ext.define('App.view.SalesController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.sales',
    onMonthLabel: function (axis, label) {
        (this.labels = this.labels || {})[label] = axis.getPosition();
        return label.toUpperCase();
    },
    onBar: function (sprite, config, data, index) {
        (this.bars = this.bars || {})[data.store.getAt(index).get('month')] = true;
        return { fillStyle: index ? 'teal' : 'orange' };
    },
    onAdd: function () { this.lookup('chart').getStore().add({ month: 'Mar', tea: 50, jam: 30 }); },
    onUnstack: function () {
        this.lookup('chart').getSeries()[0].setStacked(false);
        this.lookup('chart').redraw();
    },
    onDiscard: function () {
        var pie = this.getView().down('polar');
        trace('radius', pie.getRadius());
        var chart = this.getView().add({
            xtype: 'cartesian', flex: 1, interactions: 'panzoom', store: { autoDestroy: true, data: [{ day: 'Mon', cups: 1 }] },
            axes: [{ type: 'numeric', position: 'left' }], series: [{ type: 'bar', xField: 'day', yField: 'cups' }, { type: 'line', xField: 'day', yField: 'cups' }]
        });
        var parts = [chart.getSeries()[1], chart.getSeries()[0], chart.getAxes()[0], chart.getStore(), chart.getInteractions()[0].getModeToggleButton()];
        var report = function () { trace('destroyed', parts.map(function (part) { return Boolean(part.destroyed); }), Boolean(pie.getStore().destroyed)); };
        chart.removeSeries(parts[0]);
        chart.performLayout();
        report();
        chart.destroy();
        report();
    },
    onMove: function () {
        var surface = this.lookup('chart').getSurface('main'), sprite = surface.add({ type: 'rect', width: 7, height: 7 });
        surface.remove(sprite);
        trace('sprite', surface.add(sprite) === sprite, surface.getItems().slice(-1)[0].attr.width);
    },
    onReport: function () {
        var chart = this.lookup('chart'), series = chart.getSeries()[0];
        trace('chart', chart.getAxis('amount').getRange(), series.getYField(), series.getChart() === chart, this.labels, this.bars);
    }
});

Ext.define('App.view.Sales', {
    extend: 'Ext.panel.Panel',
    controller: 'sales',
    viewModel: { stores: { sales: { fields: ['month', 'tea', 'jam'], data: [{ month: 'Jan', tea: 10, jam: 20 }, { month: 'Feb', tea: 25, jam: 15 }] } } },
    layout: { type: 'hbox', align: 'stretch' },
    tbar: [{ text: 'Add', handler: 'onAdd' }, { text: 'Unstack', handler: 'onUnstack' }, { text: 'Report', handler: 'onReport' },
        { text: 'Discard', handler: 'onDiscard' }, { text: 'Move', handler: 'onMove' }],
    items: [{
        xtype: 'cartesian', reference: 'chart', flex: 2, bind: '{sales}', legend: { type: 'sprite', docked: 'bottom' },
        axes: [
            { id: 'amount', type: 'numeric', position: 'left', grid: true, title: 'Amount' },
            { type: 'category', position: 'bottom', renderer: 'onMonthLabel' }
        ],
        series: { type: 'bar', xField: 'month', yField: ['tea', 'jam'], title: ['Tea', 'Jam'], renderer: 'onBar' }
    }, {
        xtype: 'cartesian', flex: 1, cls: 'trend', animation: false, plugins: 'chartitemevents', interactions: 'itemhighlight',
        store: { data: [{ day: 0, cups: 0 }, { day: 1, cups: 1 }, { day: 2, cups: 2 }] },
        axes: [{ type: 'numeric', position: 'left', hidden: true, minimum: 0, maximum: 2 }, { type: 'numeric', position: 'bottom', hidden: true, minimum: 0, maximum: 2 }],
        series: { type: 'line', xField: 'day', yField: 'cups' },
        listeners: {
            itemhighlight: { single: true, fn: function (chart, item) { trace('itemhighlight', item.record.get('day')); } },
            itemclick: function (chart, item) { trace('itemclick', item.record.get('day')); }
        }
    }, {
        xtype: 'polar', width: 200, innerPadding: 5, bind: '{sales}', series: { type: 'pie', angleField: 'tea', label: { field: 'month' } }
    }]
});

Ext.application({ name: 'App', mainView: 'App.view.Sales' });
