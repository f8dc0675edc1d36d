Ext.define('App.view.Editor', { extend: 'Ext.Component', xtype: 'noteeditor', html: 'Editor body' });
