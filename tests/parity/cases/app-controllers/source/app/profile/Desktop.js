Ext.define('App.profile.Desktop', {
    extend: 'Ext.app.Profile',
    requires: ['App.view.WideBanner'],
    views: { banner: 'App.view.WideBanner' },
    isActive: function () { return true; },
    launch: function () { trace('desktop launch'); }
});
