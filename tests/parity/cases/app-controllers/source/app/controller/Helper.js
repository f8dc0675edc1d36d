Ext.define('App.controller.Helper', {
    extend: 'Ext.app.Controller',
    requires: ['App.controller.Late'],
    listen: { global: { ping: function (count) { trace('helper ping', count); } } },
    init: function () { trace('helper init'); },
    onLaunch: function () { trace('helper onLaunch'); }
});
