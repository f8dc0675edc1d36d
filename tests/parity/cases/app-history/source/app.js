Ext.define('App.view.Main', {
    extend: 'Ext.panel.Panel',
    controller: {
        routes: {
            home: function () { trace('home'); },
            'user/:id': { action: 'onUser', conditions: { ':id': '([0-9]+)' } },
            'user/:id/:section': 'onUser',
            '!bang': function () { trace('bang', Ext.util.History.getToken()); },
            about: { action: function () { trace('about'); }, caseInsensitive: true },
            'slow/:id': {
                before: function (id, action) {
                    trace('slow before', id);
                    Ext.defer(function () { action.resume(); }, 20);
                },
                action: function (id) { trace('slow', id); }
            },
            'locked/:what': {
                before: function (what, action) {
                    trace('locked', what);
                    action.stop(what === 'all');
                },
                action: function () { trace('never'); }
            }
        },
        onUser: function (id, section) { trace('user', id, section); },
        toUser: function () { trace('redirect', this.redirectTo('user/7'), Ext.util.History.getToken()); },
        again: function () { trace('again', this.redirectTo('user/7'), this.redirectTo('user/7', true)); },
        leave: function () {
            this.getView().down('#tabs').destroy();
            Ext.util.History.on('change', function (token) { trace(token === 'tab/c' ? 'changed' : 'went back', token); });
        }
    },
    tbar: [{ text: 'User', handler: 'toUser' }, { text: 'Again', handler: 'again' }, { text: 'Leave', handler: 'leave' }],
    items: [{
        xtype: 'container',
        itemId: 'tabs',
        controller: {
            routes: {
                'tab/:name': function (name) { trace('tab', name); },
                'slow/:id': function () { trace('second slow'); },
                'locked/:what': function (what) { trace('second locked', what); }
            }
        }
    }]
});

Ext.application({
    name: 'App',
    mainView: 'App.view.Main',
    defaultToken: 'home',
    listen: { controller: { '#': { unmatchedroute: function (token) { trace('unmatched', token); } } } },
    launch: function () { trace('launch'); }
});
