Ext.define('App.model.Note', { extend: 'Ext.data.Model', fields: ['text'] });
