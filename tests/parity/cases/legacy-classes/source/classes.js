Ext.ns('Shop');

Shop.Cart = function (config) {
    this.items = [];
    Ext.apply(this, config);
    this.addEvents('put');
    Shop.Cart.superclass.constructor.call(this);
};
Shop.Cart.LIMIT = 3;
Ext.extend(Shop.Cart, Ext.util.Observable, {
    config: { currency: 'EUR' },
    put: function (item) {
        this.items.push(item);
        this.fireEvent('put', item);
        return this.items.length;
    },
    describe: function () { return 'cart'; }
});

function Plain(name) { this.name = name; }
Plain.prototype.greet = function () { return 'Hello ' + this.name; };

Shop.Box = function (config) {
    Shop.Box.superclass.constructor.call(this, Ext.applyIf(config || {}, { html: 'A box' }));
};
Ext.extend(Shop.Box, Ext.Panel);
Ext.reg('shop-box', Shop.Box);
Ext.reg('shop-crate', Shop.Box);

Shop.Stamp = Ext.extend(Object, { init: function (panel) { panel.stamped = true; } });
Ext.preg('stamp', Shop.Stamp);

Shop.Late = function () { Shop.Late.superclass.constructor.call(this, { owner: 'late' }); };
