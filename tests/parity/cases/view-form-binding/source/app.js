Ext.application({ name: 'App', requires: ['App.view.Order'], mainView: 'App.view.Order' });
