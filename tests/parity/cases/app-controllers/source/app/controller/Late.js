Ext.define('App.controller.Late', {
    extend: 'Ext.app.Controller',
    init: function () { trace('late init'); },
    onLaunch: function () { trace('late onLaunch'); }
});
