Ext.onReady(function () { trace('ready'); });

Ext.application({
    name: 'App',
    extend: 'App.Application',
    mainView: 'Main',
    launch: function () {
        trace('launch of the config');
        this.callParent();
    }
});
