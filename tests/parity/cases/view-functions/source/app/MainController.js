Ext.define('App.MainController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.main',
    heard: 0,

    onCounted: function () { trace('the controller hears it', ++this.heard); },
    onStep: function () {
        var first = this.lookup('first');
        first.setCount(-1);
        first.setCount(3);
        first.step();
        trace('read at once', first.getCount(), first.describe(), first.isXType('counter'), Ext.getClassName(first));
        this.getViewModel().set({ busy: true, user: 'Grace' });
    },
    onLookUp: function () {
        var Counter = Ext.ClassManager.get(['App', 'Counter'].join('.')),
            made = new Counter({ count: 7 });
        trace('made by name', made instanceof Counter, made.describe());
        this.lookup('second').destroy();
        trace('destroyed', this.lookup('second') || null);
    }
});
