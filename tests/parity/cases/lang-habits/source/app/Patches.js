Ext.define('App.Patches', {
  override: 'Ext.Component',
  config: { audit: 'off' },
  tagged: true,
  initComponent: function () {
    this.callParent()
    this.stamp = 'stamped ' + this.getXType()
  },
}, function () {
  trace('override applied', this === Ext.Component)
})

Ext.apply(Ext.util.Format, { currencySign: '€', initials: function (text) { return text.charAt(0) } })
Ext.Date.monthNames[0] = 'Januar'
Ext.panel.Panel.prototype.house = 'ours'
Ext.ns('Ext.ux.tools')
Ext.ux.tools.double = function (number) {
  return number * 2
}
Ext.shout = Ext.util.Format.uppercase
