Ext.define('App.store.Colors', { extend: 'App.store.Lookup', data: [{ text: 'red' }] });
