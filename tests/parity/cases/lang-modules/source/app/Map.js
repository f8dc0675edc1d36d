Ext.define('App.Map', { size: function () { return new Map().size; } });
