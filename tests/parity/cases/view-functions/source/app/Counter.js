Ext.define('App.Counter', {
    extend: 'Ext.Container',
    xtype: 'counter',
    config: { count: 1, unit: 'items' },
    log: [],
    listeners: { counted: function () { trace('the class hears it'); } },
    items: [{ xtype: 'component', itemId: 'face' }],

    initialize: function () {
        this.callParent();
        this.log.push(this.getUnit());
        trace('initialize', this.getCount(), !!this.down('#face'), this.log.slice());
    },
    applyCount: function (count) { return count < 0 ? undefined : Math.min(count, 9); },
    updateCount: function (count, before) {
        trace('update', count, before);
        this.down('#face').setHtml(this.describe());
    },
    describe: function () { return this.getCount() + ' ' + this.getUnit(); },
    step: function () {
        this.setCount(this.getCount() + 1);
        this.fireEvent('counted');
    }
});
