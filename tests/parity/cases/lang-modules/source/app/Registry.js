Ext.define('App.Registry', {
    singleton: true,
    requires: ['App.shapes.Leaf'],
    constructor: function () { this.first = new App.shapes.Leaf(); },
    label: function () { return 'registered'; }
});
