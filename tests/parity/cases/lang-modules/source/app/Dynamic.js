/**
 * Classes:
 * App.made.One
 * App.made.Two
 */
Ext.define('App.Dynamic', {});
Ext.each(['One', 'Two'], function (name, index) {
    Ext.define('App.made.' + name, { n: index + 1 });
});
Ext.define('App.made.Three', { extend: 'App.made.Two', n: 3 });
