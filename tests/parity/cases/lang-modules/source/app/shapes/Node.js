Ext.define('App.shapes.Node', {
    mixins: ['App.shapes.Named'],
    statics: { BASE: 'node', make: function () { return Ext.create('App.shapes.Leaf'); } }
});
