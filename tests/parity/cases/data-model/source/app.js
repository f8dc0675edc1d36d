Ext.define('App.field.Code', {
    extend: 'Ext.data.field.String',
    alias: 'data.field.code',
    validators: { type: 'format', matcher: /^[A-Z]+$/ }
});
Ext.define('App.validator.Even', {
    extend: 'Ext.data.validator.Validator',
    alias: 'data.validator.even',
    validate: function (value) { return value % 2 === 0 || 'Must be even'; }
});
Ext.define('App.model.Base', {
    extend: 'Ext.data.Model',
    fields: [{ name: 'created', type: 'date', dateFormat: 'Y-m-d' }],
    validators: { created: 'presence' }
});
Ext.define('App.model.Part', {
    extend: 'App.model.Base',
    idProperty: 'key',
    fields: [
        { name: 'label', convert: function (value, record) { return record.get('code') + '/' + record.get('gross'); } },
        { name: 'gross', calculate: function (data) { return data.net * 2; } },
        { name: 'net', calculate: function (data) { return data.price * data.count; } },
        { name: 'short', depends: 'code', convert: function (value, record) { return record.get('code').charAt(0); } },
        { name: 'code', type: 'code' },
        { name: 'price', type: 'number' },
        { name: 'count', type: 'int', defaultValue: 3 },
        { name: 'rank', type: 'int', allowNull: true },
        { name: 'active', type: 'boolean' },
        { name: 'tags', defaultValue: [] },
        { name: 'note', persist: false },
        'mail'
    ],
    validators: {
        count: ['even', { type: 'range', min: 5, max: 9 }],
        code: [{ type: 'length', min: 4 }, { type: 'exclusion', list: ['ab'] }],
        price: { type: 'range', max: 10 },
        rank: { type: 'inclusion', list: [1, 2] },
        mail: 'email'
    }
});
Ext.define('App.model.Draft', { extend: 'Ext.data.Model', identifier: 'negative', versionProperty: 'version', fields: ['text'] });

Ext.application({
    name: 'App',
    launch: function () {
        var Part = App.model.Part, part = new Part({ key: 7, code: 'ab', price: '$1,200.5', active: 'yes', extra: 1 });
        trace('fields', Ext.Array.pluck(Part.getFields(), 'name'), Part.idProperty, Part.entityName, Part.getField('price').getType());
        trace('created', part.getData(), part.id, part.phantom, part.dirty, part.modified);
        trace('blank', new Part().getData(), new Part().phantom, new Part().get('tags') === new Part().get('tags'));
        trace('errors', part.isValid(), Ext.Array.map(['created', 'code', 'price', 'count', 'rank', 'mail'], function (name) {
            return Ext.Array.pluck(part.validate().getByField(name), 'message');
        }));
        trace('validation', part.getValidation().get('count'), part.getValidation().get('active'), part.getValidation().isValid());

        trace('set', part.set({ count: '6', code: 'XYZW' }), part.set('count', 6), part.modified, part.getChanges(), part.getPrevious('count'));
        trace('restored', part.set({ count: 3, code: 'ab' }), part.dirty, part.modified);
        trace('transient', part.set('note', 'n'), part.dirty, part.set('price', '2', { convert: false, dirty: false }), part.get('price'), part.dirty);
        part.set('created', '2024-02-03');
        trace('date', part.set('created', new Date(2024, 1, 3)), part.getData({ changes: true, critical: true, serialize: true }));
        part.beginEdit();
        part.set('rank', 'x');
        part.set('mail', 'a@b.org');
        part.cancelEdit();
        trace('cancelled', part.get('mail'), part.modified);

        var when = new Date(), nested = { list: [1] }, handler = function () {};
        part.set({ created: when, nested: nested, handler: handler });
        part.data.nested.list.push(2);
        part.data.direct = 'written';
        delete part.data.extra;
        part.commit();
        trace('identity', part.get('created') === when, part.get('nested') === nested, part.get('handler') === handler, nested, part.get('direct'), 'extra' in part.data);
        part.code = 'own';
        trace('shadow', part.code, part.data.code);

        part.set('mail', 'x');
        trace('copies', part.copy().getId(), part.copy().dirty, part.clone().dirty, part.copy(null).phantom, part.copy(9).getId());
        part.setId(8);
        trace('id', part.id, part.get('key'), part.getChanges());

        var draft = Ext.create('App.model.Draft', { text: 'a' });
        draft.commit();
        draft.set('text', 'b');
        draft.commit();
        trace('draft', draft.getData(), new App.model.Draft().getId());
        App.model.Draft.addFields([{ name: 'size', type: 'int', defaultValue: 4 }]);
        trace('added', new App.model.Draft().get('size'));
        trace('done');
    }
});
