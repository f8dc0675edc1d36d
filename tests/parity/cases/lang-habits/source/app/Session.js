Ext.define('App.Session', {
  extend: 'Ext.util.Observable',
  singleton: true,
  config: { user: null, roles: [] },
  constructor: function (config) {
    this.initConfig(config)
    this.callParent(arguments)
  },
  updateUser: function (user, old) {
    this.fireEvent('login', user, old)
  },
  getRoles: function () {
    return this.callParent().concat('guest')
  },
})
