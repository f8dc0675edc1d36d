Ext.define('App.store.Lookup', { extend: 'Ext.data.Store', storeId: 'lookup', fields: ['text'] });
