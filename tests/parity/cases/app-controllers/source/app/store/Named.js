Ext.define('App.store.Named', { extend: 'Ext.data.Store', storeId: 'custom', fields: ['text'] });
