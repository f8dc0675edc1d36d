Ext.application({
    name: 'App',
    requires: ['App.Board'],
    launch: function () {
        var board = Ext.create('App.Board', { renderTo: Ext.getBody() }),
            counter = board.down('#counter');
        function find(selector) { return board.el.dom.querySelector(selector); }

        board.items.getRange(1).forEach(function (item) { trace('text', item.el.dom.textContent); });
        trace('attributes', find('[data-name]').title, find('[data-name]').dataset.name, find('[data-name]').style.width,
            find('[data-name]').style.color, find('td').colSpan, find('label').htmlFor);

        // Code may replace what a template rendered, and the next update starts afresh.
        Ext.fly(find('.slot')).setHtml('<b>Replaced</b>');
        counter.update({ count: 4 });
        trace('updated', counter.el.dom.textContent);
    }
});
