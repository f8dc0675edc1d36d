Ext.define('App.a.Item', { kind: 'a' });
