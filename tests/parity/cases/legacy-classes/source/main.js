Shop.GiftCart = Ext.extend(Shop.Cart, {
    constructor: function (owner) {
        this.early = true;
        Shop.GiftCart.superclass.constructor.call(this, { owner: owner });
    },
    put: function (item) { return Shop.GiftCart.superclass.put.call(this, 'wrapped ' + item); },
    describe: function () { return 'gift'; },
    both: function () { return this.describe() + ' ' + Shop.GiftCart.superclass.describe.call(this); }
});

Shop.Polite = Ext.extend(Plain, {
    constructor: function (name) { Shop.Polite.superclass.constructor.call(this, 'dear ' + name); },
    greet: function () { return Shop.Polite.superclass.greet.call(this) + '.'; }
});

Shop.Hidden = Ext.extend(Shop.Cart, function () {
    var secret = 'hidden ';
    return { describe: function () { return secret + Shop.Hidden.superclass.describe.call(this); } };
}());

Ext.extend(Shop.Late, Shop.Cart, { describe: function () { return this.owner; } });
Ext.reg('shop-parcel', Shop.Box);

Ext.onReady(function () {
    var cart = new Shop.GiftCart('Ada');
    cart.on('put', trace.createDelegate(null, ['put'], 0));
    trace('subclass', cart.put('tea'), cart.owner, cart.early, cart.both(), cart.config.currency, Shop.Cart.LIMIT, cart instanceof Shop.Cart);
    trace('parents', new Shop.Polite('Bert').greet(), new Shop.Hidden().describe(), new Shop.Late().describe());

    function Local(size) { Local.superclass.constructor.call(this, { size: size }); }
    Ext.extend(Local, Shop.Cart, { describe: function () { return 'local ' + this.size; } });
    trace('local', new Local(2).describe(), new (Ext.extend(Local, { size: 0 }))(5).describe());

    var panel = new Ext.Panel({ renderTo: Ext.getBody(), items: [{ xtype: 'shop-box', plugins: { ptype: 'stamp' } }, { xtype: 'shop-parcel', html: 'A parcel' }] });
    trace('registered', panel.items.first() instanceof Shop.Box, panel.items.first().stamped, panel.items.last() instanceof Shop.Box);

    var Row = new Ext.data.Record.create(['name']), day = Date.parseDate('2020-02-28', 'Y-m-d'), list = [1, 2, 1];
    trace('record', new Row({ name: 'Tea' }).get('name'));
    trace('dates', day.add(Date.DAY, 2).format('M j'), day.clone().getDaysInMonth(), day.between(day, day), Date.monthNames[1]);
    trace('values', list.remove(1), String.format('{0}-{1}', 'a', 2), String.leftPad(7, 3, '0'), 'ASC'.toggle('ASC', 'DESC'), (9).constrain(1, 5));
    trace('own methods', { format: function (text) { return text + '?'; } }.format('Y'));

    var sum = function (a, b) { return a + b; };
    trace('functions', sum.createCallback(1, 2)(), sum.createInterceptor(function (a) { return a > 0; })(-1, 1), sum.createSequence(Ext.emptyFn)(2, 2));
    (function (word) { trace('deferred', word, this.owner); }).defer(10, cart, ['later']);
});
