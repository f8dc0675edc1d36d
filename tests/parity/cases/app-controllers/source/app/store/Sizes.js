Ext.define('App.store.Sizes', { extend: 'App.store.Lookup', data: [{ text: 'small' }] });
