Ext.define('App.controller.admin.Users', {
    extend: 'Ext.app.Controller',
    init: function () { trace('users init', this.getId()); },
    onLaunch: function () { trace('users onLaunch'); },
    greet: function () { this.fireEvent('greeted', 'Ada'); }
});
