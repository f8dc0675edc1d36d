Ext.define('App.store.Notes', { extend: 'Ext.data.Store', requires: ['App.model.Note'], model: 'App.model.Note', data: [{ text: 'a' }] });
