Ext.define('App.profile.Phone', {
    extend: 'Ext.app.Profile',
    isActive: function () { return false; },
    launch: function () { trace('phone launch'); }
});
