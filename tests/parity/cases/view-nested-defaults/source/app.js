Ext.application({ name: 'App', requires: ['App.Main', 'App.MainModel'], mainView: 'App.Main' });
