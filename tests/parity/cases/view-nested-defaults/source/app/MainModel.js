Ext.define('App.MainModel', {
    extend: 'Ext.app.ViewModel',
    alias: 'viewmodel.main',
    formulas: { greeting: function (get) { return 'Hello, ' + get('city.value'); } }
});
