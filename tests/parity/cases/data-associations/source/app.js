Ext.define('App.model.Base', {
    extend: 'Ext.data.Model',
    fields: [{ name: 'id', type: 'int' }, 'name'],
    identifier: 'negative',
    schema: { namespace: 'App.model', urlPrefix: '/api', proxy: { url: '{prefix}/{entityName:uncapitalize}', pageParam: '', startParam: '', limitParam: '' } }
});
Ext.define('App.model.Order', {
    extend: 'App.model.Base',
    fields: [{ name: 'customerId', reference: 'Customer' }, { name: 'payerId', reference: 'Customer' }],
    hasMany: { model: 'App.model.Line', name: 'lines', associationKey: 'content.lines' }
});
Ext.define('App.model.Customer', { extend: 'App.model.Base', manyToMany: 'Group', hasOne: { model: 'App.model.Address', name: 'address' } });
Ext.define('App.model.Line', { extend: 'App.model.Base' });
Ext.define('App.model.Address', { extend: 'App.model.Base' });
Ext.define('App.model.Group', { extend: 'App.model.Base', manyToMany: 'Customer' });
Ext.define('App.model.Note', { extend: 'App.model.Base', fields: [{ name: 'orderId', reference: { parent: 'Order' } }] });
Ext.define('App.model.Tag', { extend: 'App.model.Base', manyToMany: ['Address', '#Line', { type: 'Group', relation: 'pinned' }] });
Ext.define('App.model.Badge', { extend: 'App.model.Base', manyToMany: { Holders: 'Tag#' } });

function sessionWith(records) {
    var session = new Ext.data.Session(), changes = {};
    Ext.Object.each(records, function (name, rows) { changes[name] = { R: rows }; });
    session.update(changes);
    return session;
}

function sides() {
    var loose = Ext.create('App.model.Group', { id: 9 }), home = new Ext.data.Session();
    loose.setSession(home);
    trace('setSession', loose.session === home, home.peekRecord('Group', 9) === loose);
    var session = sessionWith({ Tag: [{ id: 1 }], Address: [{ id: 2 }], Line: [{ id: 3 }], Group: [{ id: 4 }], Badge: [{ id: 5 }] }),
        tag = session.peekRecord('Tag', 1);
    tag.addresses().add(session.peekRecord('Address', 2));
    tag.lines().add(session.peekRecord('Line', 3));
    tag.pinnedGroups().add(session.peekRecord('Group', 4));
    tag.badges().add(session.peekRecord('Badge', 5));
    var changes = session.getChanges();
    trace('sides', changes.Address, changes.Group, changes.Tag.lines, changes.Tag.badges);
}

function members() {
    var rows = { Customer: [{ id: 1 }], Group: [{ id: 40 }, { id: 41 }], Order: [{ id: 10, customerId: 1 }], Note: [{ id: 30, orderId: 10 }] },
        session = sessionWith(Ext.clone(rows)), customer = session.peekRecord('Customer', 1), group = session.peekRecord('Group', 40);
    trace('from the parent', session.spawn().getRecord('Customer', 1).orders().collect('id'));
    var orders = customer.orders();
    session.createRecord('Order', { id: 11, customerId: 1 });
    session.adopt(new App.model.Order({ id: 12, customerId: 1 }));
    orders.insert(0, { id: 13, customerId: 1 });
    trace('joined', orders.collect('id').sort());

    customer.groups().add(group);
    session.commit();
    trace('committed link', group.customers().collect('id'), session.getChanges());
    group.drop();
    trace('dropped member', session.getChanges().Customer);

    var fresh = session.createRecord('Customer'), order = session.createRecord('Order', { customerId: fresh.getId() });
    fresh.setId(2);
    trace('new id', order.get('customerId'));

    session = sessionWith(Ext.clone(rows));
    session.peekRecord('Customer', 1).drop();
    var changes = session.getChanges();
    trace('dropped unopened', changes.Order, changes.Note);

    var store = new Ext.data.Store({ model: 'App.model.Group', session: session });
    group = store.add(session.peekRecord('Group', 41))[0];
    group.drop();
    session.commit();
    trace('erased', group.erased, session.peekRecord('Group', 41), group.session === session, store.getRemovedRecords().length);
}

function updates() {
    var session = sessionWith({ Customer: [{ id: 1 }], Group: [{ id: 40 }, { id: 41 }], Order: [{ id: 10 }] }), customer = session.peekRecord('Customer', 1);
    session.update({ Customer: { groups: { R: { 1: [40] } }, orders: { R: { 1: [10] } } } });
    trace('read members', customer.groups().collect('id'), customer.orders().first().get('customerId'), session.getChanges());
    session.update({ Customer: { groups: { C: { 1: [41, 42] }, D: { 1: [40] } } } });
    trace('changed members', customer.groups().collect('id'), session.getChanges().Customer.groups.C, session.getChanges().Customer.groups.D);
    session.update({ Group: { R: [{ id: 42 }] } });
    trace('late member', customer.groups().collect('id'));
    trace('refused', [{ R: [{ id: 1 }] }, { C: [{ id: 1 }] }, { U: [{ id: 9 }] }, { D: [9] }, { groups: { R: { 9: [40] } } }].map(function (block) {
        try {
            session.update({ Customer: block });
        } catch (error) {
            return true;
        }
    }));
    session.onInvalidEntityUpdate = function (type, id) { trace('invalid', type.entityName, id); };
    session.update({ Customer: { U: { 9: { name: 'Nobody' } } } });
}

Ext.application({
    name: 'App',
    launch: function () {
        trace('roles', Ext.Object.getKeys(App.model.Customer.associations).sort(), Ext.Object.getKeys(App.model.Order.associations).sort());
        var customers = Ext.create('Ext.data.Store', { model: 'App.model.Customer' });
        customers.loadRawData([
            { id: 1, name: 'Ann', address: { id: 5, name: 'High St' }, orders: [{ id: 10, customerId: 1, content: { lines: [{ id: 20, name: 'Tea' }] }, notes: [{ id: 30, orderId: 10 }] }] },
            { id: 2, name: 'Bob', orders: [] }
        ]);
        var ann = customers.first(), bob = customers.last(), order = ann.orders().first(), note = order.notes().first();
        trace('nested', ann.getAddress().get('name'), order.getCustomer() === ann, order.lines().collect('name'), order.dirty, order.getPayer());
        trace('data', ann.getData(true).orders[0].lines[0].name, ann.getData(true).address.name);
        order.setCustomer(bob);
        trace('moved', ann.orders().getCount(),  order.getChanges());
        var added = ann.orders().add({ name: 'Second' })[0];
        trace('added', added.get('customerId'), added.getCustomer() === ann);
        ann.orders().remove(added);
        trace('removed', added.get('customerId'), added.getCustomer());
        order.drop();
        trace('dropped', note.dropped, bob.orders().getCount());

        sides();
        members();
        updates();

        var session = new Ext.data.Session(), cleo = session.getRecord('Customer', 3, { success: function () {
            cleo.payerOrders({ success: function (orders) {
                trace('loaded', cleo.get('name'), orders.collect('id'), orders.first() === session.peekRecord('Order', 11), session.getChanges());
                cleo.groups().load(edit);
            } });
        } });

        function edit() {
            trace('other side', session.peekRecord('Group', 40).customers().collect('id'));
            var child = session.spawn(), copy = child.getRecord('Customer', 3);
            copy.set('name', 'Clea');
            copy.groups().removeAt(0);
            copy.groups().add(child.createRecord('Group', { name: 'New' }));
            trace('child', copy === cleo, cleo.get('name'), child.getChanges().Customer, child.getChanges().Group.C);
            child.save();
            trace('parent', cleo.get('name'), cleo.groups().collect('name'));
            var dan = session.createRecord('Customer', { name: 'Dan' }), first = dan.orders().add({ name: 'First' })[0];
            session.peekRecord('Order', 11).drop();
            session.getSaveBatch().start().on('complete', function () {
                trace('saved', dan.getId(), first.get('customerId'), first.phantom);
                trace('done');
            });
        }
    }
});
