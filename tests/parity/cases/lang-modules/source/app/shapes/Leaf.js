Ext.define('App.shapes.Leaf', { extend: 'App.shapes.Node' }, function () {
    this.KIND = App.shapes.Node.BASE + '/leaf';
});
