var LIMIT = 2;

function shout(text) {
    return text.toUpperCase() + '!';
}

Ext.define('App.Money', {
    singleton: true,
    show: function (amount) { return amount + ' EUR'; }
});

// Each template is used twice: as a literal, which is compiled, and joined at run time, which is interpreted.
Ext.application({
    name: 'App',
    launch: function () {
        window.pageLimit = 5;
        var late = String(''),
            data = {
                name: 'Tealeaf', nil: null, off: false, zero: 0, count: 3, 'a-b': 'dash', markup: '<b>&</b>', tags: ['a', 'b'],
                owner: { name: 'Ada', age: 36 }, rows: [{ id: 1, cells: [7, 8] }, { id: 2, cells: [] }, { id: 'x', cells: [9] }]
            };
        function times(value, factor) { return value * factor; }
        function both(label, compiled, interpreted) { trace(label, compiled.apply(data), interpreted.apply(data)); }

        both('fields',
            new Ext.XTemplate('{name}|{none}|{nil}|{off}|{zero}|{owner.name}|{a-b}|{count + 1}|{count:number("0.0")*2}|{ name }|{{name}}|{tags}'),
            new Ext.XTemplate(late + '{name}|{none}|{nil}|{off}|{zero}|{owner.name}|{a-b}|{count + 1}|{count:number("0.0")*2}|{ name }|{{name}}|{tags}'));
        both('formats',
            new Ext.XTemplate('{markup:htmlEncode} {name:ellipsis(4)} {count:this.times(3)} {[fm.uppercase(values.name)]} {none:defaultValue("-")}', { times: times }),
            new Ext.XTemplate(late + '{markup:htmlEncode} {name:ellipsis(4)} {count:this.times(3)} {[fm.uppercase(values.name)]} {none:defaultValue("-")}', { times: times }));
        both('missing names',
            new Ext.XTemplate('<tpl if="!none">a<tpl else>b</tpl><tpl if="none || count">c<tpl else>d</tpl><tpl if="count || none">e</tpl><tpl if="!values.none">f</tpl><tpl if="typeof none == \'undefined\'">g</tpl><tpl if="none != 1">h</tpl><tpl if="values.none.deep">i<tpl else>j</tpl>'),
            new Ext.XTemplate(late + '<tpl if="!none">a<tpl else>b</tpl><tpl if="none || count">c<tpl else>d</tpl><tpl if="count || none">e</tpl><tpl if="!values.none">f</tpl><tpl if="typeof none == \'undefined\'">g</tpl><tpl if="none != 1">h</tpl><tpl if="values.none.deep">i<tpl else>j</tpl>'));
        both('outer names',
            new Ext.XTemplate('<tpl if="count &gt; LIMIT">over</tpl> <tpl if="count &lt; pageLimit">under</tpl> {[shout(values.name)]} {[App.Money.show(values.count)]} <tpl if="Ext.isEmpty(nil) &amp;&amp; Math.abs(count) == 3">empty</tpl>'),
            new Ext.XTemplate(late + '<tpl if="count &gt; LIMIT">over</tpl> <tpl if="count &lt; pageLimit">under</tpl> {[shout(values.name)]} {[App.Money.show(values.count)]} <tpl if="Ext.isEmpty(nil) &amp;&amp; Math.abs(count) == 3">empty</tpl>'));
        both('loops',
            new Ext.XTemplate('<tpl for="rows" between="; ">{#}/{[xcount]} {id}:<tpl for="cells">{parent.id}.{.}<tpl if="xindex &lt; xcount">,</tpl></tpl> {parent.name}</tpl><tpl for="owner"> {name}</tpl><tpl for="none">never</tpl>'),
            new Ext.XTemplate(late + '<tpl for="rows" between="; ">{#}/{[xcount]} {id}:<tpl for="cells">{parent.id}.{.}<tpl if="xindex &lt; xcount">,</tpl></tpl> {parent.name}</tpl><tpl for="owner"> {name}</tpl><tpl for="none">never</tpl>'));
        both('properties',
            new Ext.XTemplate('<tpl foreach="owner" between="&amp;">{#}{$}={.}{[xkey.length]}</tpl>'),
            new Ext.XTemplate(late + '<tpl foreach="owner" between="&amp;">{#}{$}={.}{[xkey.length]}</tpl>'));
        both('switches',
            new Ext.XTemplate('<tpl for="rows"><tpl switch="id"> <tpl case="1" case="3">odd<tpl case="x">ex<tpl default>other</tpl></tpl>'),
            new Ext.XTemplate(late + '<tpl for="rows"><tpl switch="id"> <tpl case="1" case="3">odd<tpl case="x">ex<tpl default>other</tpl></tpl>'));
        both('code',
            new Ext.XTemplate('{% var total = 0; %}<tpl for="rows">{% if (values.id == 2) continue; total += values.cells.length; %}{id}{% for (var i = 0; i < 2; i++) { %}-{[i]}{% } %} </tpl>{[total]}{[void out.push(\'pushed\')]}'),
            new Ext.XTemplate(late + '{% var total = 0; %}<tpl for="rows">{% if (values.id == 2) continue; total += values.cells.length; %}{id}{% for (var i = 0; i < 2; i++) { %}-{[i]}{% } %} </tpl>{[total]}{[void out.push(\'pushed\')]}'));
        both('functions',
            new Ext.XTemplate('{[values.tags.map(function (tag, index) { return index + tag; }).join(\'/\')]} {[/^t/i.test(values.name) ? typeof values.nil : 0]} {[Ext.Date.format(new Date(2020, 1, 3), \'j M\')]}'),
            new Ext.XTemplate(late + '{[values.tags.map(function (tag, index) { return index + tag; }).join(\'/\')]} {[/^t/i.test(values.name) ? typeof values.nil : 0]} {[Ext.Date.format(new Date(2020, 1, 3), \'j M\')]}'));
        both('plain', new Ext.Template('{name}|{none}|{nil}|{zero}|{owner.name}|{name:ellipsis(5)}'), new Ext.Template(late + '{name}|{none}|{nil}|{zero}|{owner.name}|{name:ellipsis(5)}'));

        var list = Ext.getBody().createChild({ tag: 'ul' }),
            item = Ext.create('Ext.XTemplate', ['<li>', '{0}', '</li>']);
        item.overwrite(list, ['b']);
        item.insertFirst(list, ['a']);
        trace('inserted', item.append(list, ['c'], true).dom.tagName, list.dom.textContent);
        trace('replaced', item.set('{0}!').apply(['d']));
        trace('done');
    }
});
