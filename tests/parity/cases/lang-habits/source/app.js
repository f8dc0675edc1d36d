Ext.application({
  name: 'App',
  requires: ['App.Session', 'App.Joint', 'App.Patches'],
  launch: function () {
    var plain = App.Account.open(3)
    var joint = Ext.create('App.Joint')
    App.Session.setUser('ada')
    plain.destroy()
    App.Session.setUser('bo')
    trace('accounts', String(joint), joint.history, App.Session.getRoles(), App.Session.getUser())

    var panel = Ext.create('Ext.panel.Panel', {
      audit: 'on',
      setTitle: function (title) {
        return this.self.prototype.setTitle.call(this, '[' + title + ']')
      },
    })
    panel.setTitle('title')
    trace('patched', panel.stamp, panel.tagged, panel.house, panel.getAudit(), Ext.widget('button').getAudit(), panel.title)

    var Designed = Ext.define('App.Designed', {
      extend: 'Ext.panel.Panel',
      height: null,
      initComponent: function () {
        Ext.applyIf(this, { items: [{ html: 'a' }], width: 200, height: 100, cls: 'c', html: 'd' })
        this.callParent()
      },
    })
    var designed = new Designed({ cls: 'given' })
    trace('applyIf', designed.items.length, designed.width, designed.height, designed.cls)

    var Format = Ext.util.Format
    var A = Ext.Array
    var method = 'initials'
    trace('formats', Format.currency(1), Format[method]('xyz'), Ext.Date.format(new Date(2024, 0, 1), 'F'))
    trace('template', new Ext.XTemplate('{0:initials}').apply(['xyz']), Ext.String.format('{0} {1:initials}', 1, 'xyz'))
    trace('as values', A.map([[1], []], Ext.isEmpty), ['<'].map(Ext.String.htmlEncode), Ext.ux.tools.double(2), Ext.shout('a'))
    trace('loose json', Ext.decode("({a: 'b', 1: [2,], when: new Date(0)})"), Ext.decode('<html>', true))
    try {
      Ext.raise({ msg: 'failed', code: 7 })
    } catch (error) {
      trace('raised', error.message, error.code, error instanceof Error)
    }
    Ext.require('App.Joint', function () {
      joint.later(Ext.Function.pass(trace, 'done'))
    })
  },
})
