Ext.define('App.Account', {
  mixins: { observable: 'Ext.util.Observable' },
  config: { balance: 0 },
  history: [],
  statics: {
    KINDS: ['plain', 'joint'],
    open: function (balance) {
      return new this({ balance: balance })
    },
  },
  constructor: function (config) {
    var me = this
    me.initConfig(config)
    me.mixins.observable.constructor.call(me, config)
    me.kind = me.self.KINDS ? me.self.KINDS[0] : me.statics().KINDS[1]
    App.Session.on('login', me.onLogin, me)
  },
  applyBalance: function (balance) {
    trace('applyBalance', balance)
    return balance
  },
  onLogin: function (user) {
    this.history.push(user)
  },
  toString: function () {
    return this.kind + ' ' + this.getBalance()
  },
})
