Ext.define('App.Board', {
    extend: 'Ext.container.Container',
    defaults: {
        xtype: 'component',
        data: {
            name: 'A & B', markup: '<i>it</i> &copy;', tip: 'x &lt; y', width: 40, off: false, picture: '',
            rows: [{ id: 1, on: true }, { id: 2, on: false }]
        }
    },
    items: [{
        // The browser adds a tbody, and React must not warn of the spaces.
        tpl: [
            '<table cellpadding="0"> <tpl for="rows">',
            '<tr class="row<tpl if="on"> on</tpl>"> <td colspan=2>{id}</td><tpl if="on"><td>yes</td></tpl></tr>',
            '</tpl> </table>'
        ]
    }, {
        tpl: '<DIV title="{tip}" data-name=\'{name:htmlEncode}\' style="width:{width}px; COLOR: red">{markup} {markup:htmlEncode} {off}</DIV>'
    }, {
        tpl: '<label for="a">a&nbsp;&lt;&#x41;&gt;  {\n b}</label><br/><tpl for="rows" between="&lt;br&gt;"><b>{id}</b>.</tpl>'
    }, {
        // None of these can be JSX.
        tpl: '<tpl for="rows"><tpl if="xindex == 1"><ul></tpl><li>{id}<tpl if="xindex == xcount"></ul></tpl></tpl><p>one<p>two'
    }, {
        tpl: '<a onclick="trace(\'clicked\', {width})">Press {name}</a>'
    }, {
        itemId: 'counter',
        data: { count: 1 },
        tpl: new Ext.XTemplate('<div class="slot">Count {count:this.twice}</div>', { twice: function (count) { return count * 2; } })
    }]
});
