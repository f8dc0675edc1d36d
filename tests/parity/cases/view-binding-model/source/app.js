Ext.define('App.Model', {
    extend: 'Ext.app.ViewModel',
    data: { shared: { count: 1 }, list: [1] }
});

Ext.define('App.Person', {
    extend: 'Ext.data.Model',
    schema: { id: 'people', namespace: 'App' },
    fields: ['name'],
    validators: { name: 'presence' },
    proxy: 'memory'
});

Ext.define('App.other.Person', { extend: 'Ext.data.Model', schema: { namespace: 'App.other' } });

var delivered = [];

function watch(vm, descriptor, options) {
    return vm.bind(descriptor, function (value, old) {
        delivered.push([Ext.encode(descriptor), descriptor.x ? [value.x, value.y] : Ext.clone([value, old])]);
    }, null, options);
}

function step(label, vm, change) {
    trace(label);
    change();
    vm.notify();
    // Only first deliveries have a set order.
    Ext.each(label === 'first values' ? delivered : delivered.sort(), function (entry) {
        trace('  ' + entry[0], entry[1]);
    });
    delivered = [];
}

function delivery() {
    var vm = new Ext.app.ViewModel({ data: { a: 1, user: { name: 'Ada', home: { city: 'London' } }, none: null, list: [1] } });
    step('first values', vm, function () {
        Ext.each(['{a}', '{user}', '{user.home.city}', '{user.name}', '{missing}', '{!missing}', '{none.x}', '{user.age}',
            '{a} and {none}', '{list}', 'plain'], function (descriptor) { watch(vm, descriptor); });
        watch(vm, { x: '{a}', y: ['{user.name}', 2] });
        watch(vm, { bindTo: '{user}', deep: true });
        watch(vm, '{a}', { single: true });
    });
    step('two writes', vm, function () { vm.set('a', 2); vm.set('a', 3); });
    step('there and back', vm, function () { vm.set('a', 4); vm.set('a', 3); });
    step('nested write', vm, function () { vm.set('user.home.city', 'Paris'); });
    step('same object', vm, function () { vm.get('user').name = 'Eve'; vm.set('user', vm.get('user')); });
    step('same array', vm, function () { vm.get('list').push(2); vm.set('list', vm.get('list')); });
    step('other object', vm, function () { vm.set('user', { name: 'Eve' }); });
    step('late value', vm, function () { vm.set({ missing: 0 }); });
    step('unset', vm, function () { vm.set('a', undefined); });
    trace('get', vm.get('nothing'), vm.get('nothing.at.all'), vm.get('user.age'), vm.get('list.length'), vm.get('list.0'));
    vm.set('made.on.demand', 1);
    trace('made', vm.get('made'));
    vm.destroy();
}

function nesting() {
    var top = new Ext.app.ViewModel({ data: { title: 'top', both: 'top' } }),
        middle = new Ext.app.ViewModel({ parent: top, data: { both: 'middle' } }),
        inner = new Ext.app.ViewModel({ parent: middle }),
        owners = function (key) {
            trace('owners of ' + key, [top, middle, inner].map(function (vm) { return Object.keys(vm.getData()).indexOf(key) >= 0; }));
        };
    step('inherited', inner, function () { watch(inner, '{title}'); watch(inner, '{both}'); });
    step('write inherited', inner, function () { inner.set('title', 'new'); inner.set('both', 'new'); });
    inner.set('fresh', 1);
    inner.set('deep.fresh', 1);
    inner.set({ object: 1, title: 'by object' });
    watch(inner, '{bound}');
    inner.set('bound', 1);
    inner.setData({ both: 'by setData', viaData: 1 });
    step('more writes', top, Ext.emptyFn);
    Ext.each(['title', 'both', 'fresh', 'deep', 'object', 'bound', 'viaData'], function (key) { owners(key); });
    top.destroy();

    var first = new App.Model(), second = new App.Model({ data: { extra: 1 } });
    first.set('shared.count', 2);
    trace('instances', second.get('shared.count'), second.get('extra'), first.get('list') === second.get('list'));
}

function formulas() {
    var vm = new Ext.app.ViewModel({
        data: { price: 2, count: 3, flag: true, user: { name: 'Ada' } },
        formulas: {
            withTax: function (get) { trace('  run withTax'); return get('total') * 2; },
            total: function (get) { trace('  run total'); return get('price') * get('count'); },
            branch: function (read) { trace('  run branch'); return read('flag') ? 'yes' : read('later'); },
            constant: function () { trace('  run constant'); return 7; },
            copy: { bind: '{user.name}', get: Ext.identityFn },
            explicit: { bind: { p: '{price}', c: '{count}' }, get: function (data) { return data.p + data.c; } },
            deep: { bind: { bindTo: '{user}', deep: true }, get: function (user) { return user.name + '!'; } },
            once: { bind: '{price}', single: true, get: function (price) { return price; } },
            half: { get: function (get) { return get('price') / 2; }, set: function (half) { this.set('price', half * 2); } }
        },
        links: { person: '{user}' }
    });
    trace('before the first tick', vm.get('total'), vm.get('person.name'));
    step('formulas', vm, function () {
        Ext.each(['withTax', 'branch', 'constant', 'copy', 'explicit', 'deep', 'once', 'half'], function (name) {
            watch(vm, '{' + name + '}');
        });
    });
    step('input', vm, function () { vm.set('price', 4); trace('  stale', vm.get('total')); });
    step('other branch', vm, function () { vm.set('later', 1); });
    step('setter', vm, function () { vm.set('half', 5); trace('  price', vm.get('price')); });
    step('through a link', vm, function () { vm.set('person.name', 'Eve'); trace('  user', vm.get('user.name')); });
    trace('read only', ['{total}', '{half}', '{!flag}', 'a {flag}', '{flag}'].map(function (descriptor) {
        return vm.bind(descriptor, Ext.emptyFn).isReadOnly();
    }));
    vm.destroy();
}

function expressions() {
    var vm = new Ext.app.ViewModel({ data: { a: 2, b: 3.456, s: 'text', no: false, nil: null, day: new Date(2020, 1, 3) } });
    window.Settings = { unit: 'kg' };
    Ext.each(['{a + b * 2}', '{(a + 1) * -a}', '{a - 1 - 1}', '{a > 1 && !no}', '{no || s}', '{a === 2 ? "two" : \'other\'}',
        '{no ? 1 : a == "2" ? 2 : 3}', '{b:round(1)}', '{a + b:round}', '{(a / 3):number("0.00")} each', '{s:uppercase:ellipsis(3)}',
        '{no ? s : s:capitalize}', '{a ? (s:uppercase) : s}', '{day:date("Y-m-d")}', '{b:round(a)}', '{nil}/{no}/{a}', '{nil + 1}',
        '{a} {@Settings.unit}', '{!!s}', '{s + "}"}', '{no:pick("off", "on")}', '{a:plural("box", "boxes")}', '{ a }'
    ], function (descriptor) {
        vm.bind(descriptor, function (value) { trace(descriptor, value); });
        vm.notify();
    });
}

function failedLoad() {
    var person = new App.Person({ id: 1, name: 'Ada' }), vm = new Ext.app.ViewModel({ data: { person: person } }), load;
    person.getProxy().read = function (operation) { load = operation; };
    person.load();
    step('while loading', vm, function () { watch(vm, '{person.name}'); });
    step('failed load', vm, function () { load.setException('refused'); });
}

function validation() {
    var person = new App.Person(), vm = new Ext.app.ViewModel({ data: { person: person } });
    step('invalid', vm, function () { watch(vm, '{person.validation.name}'); });
    step('valid', vm, function () { person.set('name', 'Ada'); });
}

function stores() {
    var kept = new Ext.data.Store(), owned = new Ext.data.Store({ autoDestroy: true }), vm = new Ext.app.ViewModel({
        stores: {
            kept: kept,
            owned: owned,
            local: { autoLoad: true, proxy: { type: 'memory', data: [{ id: 1 }] }, listeners: { load: function (store) { trace('first load', store.getCount()); } } }
        }
    });
    vm.destroy();
    trace('given stores', kept.destroyed, owned.destroyed);
}

function schema() {
    var vm = new Ext.app.ViewModel({ schema: 'people', links: { person: { type: 'Person', create: true } } });
    trace('schema', vm.getSchema() === App.Person.schema, vm.get('person').$className);
}

Ext.onReady(function () {
    delivery();
    nesting();
    formulas();
    expressions();
    failedLoad();
    validation();
    stores();
    schema();
    var vm = new Ext.app.ViewModel({ data: { late: 1 } });
    vm.bind('{late}', function () { trace('done'); });
    trace('nothing is delivered at once');
});
