Ext.define('App.shapes.Named', {
    describe: function () { return App.Registry.label() + ' ' + (this instanceof App.shapes.Leaf); }
});
