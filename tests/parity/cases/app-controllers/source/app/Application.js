Ext.define('App.Application', {
    extend: 'Ext.app.Application',
    name: 'App',
    requires: ['App.view.Main'],
    controllers: ['Main', 'admin.Users'],
    stores: ['Notes', 'App.store.Named', 'Colors', 'Sizes'],
    profiles: ['Phone', 'Desktop'],
    config: { greeting: 'hello' },
    init: function (app) { trace('application init', app === this, this.getGreeting(), !!Ext.getStore('Notes')); },
    launch: function () {
        trace('application launch', this.getName(), this.getMainView().xtype, this.getCurrentProfile().getName());
        trace('profile', this.getProfile('Phone'));
        trace('stores', this.getNotesStore().getStoreId(), this.getStore('Named').getStoreId());
        trace('an inherited id', Ext.getStore('lookup').first().get('text'));
        trace('a store each', this.getColorsStore().first().get('text'), this.getSizesStore().first().get('text'));
    }
});
