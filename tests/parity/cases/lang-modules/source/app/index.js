Ext.define('App.index', { singleton: true, value: 'kept' });
