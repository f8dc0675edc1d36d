Ext.define('App.Joint', {
  extend: 'App.Account',
  constructor: function (config) {
    this.holders = 2
    App.Joint.superclass.constructor.call(this, Ext.apply({ balance: 5 }, config))
  },
  toString: function () {
    var parent = this.superclass.toString.call(this)
    return parent + ' for ' + this.holders
  },
  later: function (done) {
    var me = this
    Ext.defer(function () {
      done(me.self.superclass.toString.call(me))
    }, 1)
  },
})
