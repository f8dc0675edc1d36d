Ext.define('App.Several', { statics: { count: 3 } });
Ext.define('App.Late', { alternateClassName: 'Late', hello: function () { return 'late'; } });
Ext.define('App.Early', { extend: 'Late', hello: function () { return 'after ' + this.callParent(); } });
