Ext.define('App.view.WideBanner', { extend: 'Ext.Component', html: 'Desk for everyone' });
