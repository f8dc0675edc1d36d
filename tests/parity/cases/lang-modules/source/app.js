Ext.application({
    name: 'App',
    requires: ['App.shapes.Leaf', 'App.Map', 'App.a.Item', 'App.b.Item', 'App.Several', 'App.Panel', 'App.Registry', 'App.index', 'App.Dynamic'],
    mainView: 'App.Panel',
    launch: function () {
        var Item = 'a local', create = 'another';
        trace('same names', new App.a.Item().kind, new App.b.Item().kind, new App.b.Item() instanceof App.a.Item, Item, create);
        trace('like a global', new App.Map().size(), new Map([[1, 2]]).size);
        trace('several', Ext.create('App.Early').hello(), Ext.create('Late').hello(), App.Several.count);
        trace('cycle', App.shapes.Node.make().describe(), App.Registry.first.describe(), App.shapes.Leaf.KIND);
        trace('own file name', App.index.value);
        trace('dynamic', Ext.create('App.made.One').n, new App.made.Two().n, Ext.create('App.made.Three').n);
        trace('done');
    }
});
