Ext.application({ name: 'App', requires: ['App.Main'], mainView: 'App.Main' });
