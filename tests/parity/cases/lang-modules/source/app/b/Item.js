Ext.define('App.b.Item', { extend: 'App.a.Item', kind: 'b' });
