Ext.define('Helpdesk.view.main.MainController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.main',

    routes: {
        ':page': { action: 'showPage', conditions: { ':page': '(tickets|workload)' } }
    },

    showPage: function (page) {
        this.getView().setActiveTab(page);
    },

    // The address follows the tabs, so that the back button works.
    onTabChange: function (tabs, tab) {
        this.redirectTo(tab.getItemId());
    }
});
