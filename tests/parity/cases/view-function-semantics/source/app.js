// Places where a function, which runs for each instance, could differ from a class body, which runs once.
var counter = 0
;(function () {
  this.viaWindow = 'set'
})()

Ext.define('App.Words', { singleton: true, title: 'early' })
Ext.define('App.Limits', { statics: { MOST: 1, allows: function () {} } })

Ext.define('App.Computed', {
  extend: 'Ext.panel.Panel',
  xtype: 'computed',
  title: App.Words.title,
  items: [{ xtype: 'button', text: 'number ' + counter }],
})

Ext.define('App.Assembled', {
  extend: 'Ext.panel.Panel',
  xtype: 'assembled',
  initComponent: function () {
    this.title = App.Words.title
    this.cls = 'own'
    this.items = [{ itemId: 'own' }]
    this.callParent()
  },
})

Ext.define('App.Speaker', {
  extend: 'Ext.Component',
  xtype: 'speaker',
  say: function () {
    return this.word()
  },
  word: function () {
    return 'first'
  },
})

Ext.define('App.Swapping', {
  extend: 'Ext.container.Container',
  xtype: 'swapping',
  items: [{ xtype: 'textfield', reference: 'field' }],
  controller: {
    swap: function () {
      this.getView().removeAll()
      this.getView().add({ xtype: 'textfield', reference: 'field', value: 'second' })
      return this.lookup('field').getValue()
    },
  },
})

Ext.define('App.Bound', {
  extend: 'Ext.panel.Panel',
  xtype: 'bound',
  viewModel: { data: { caption: 'own' } },
  bind: { title: '{caption}' },
})

Ext.application({
  name: 'App',
  launch: function () {
    App.Words.title = 'late'
    counter++
    var computed = Ext.widget('computed')
    trace('computed once', computed.title, computed.down('button').text)

    var assembled = Ext.widget('assembled', { title: 'given', cls: 'given', items: [{ itemId: 'given' }] })
    trace('assembled', assembled.title, String(assembled.cls), assembled.items.keys)

    var speaker = Ext.widget('speaker')
    speaker.word = function () {
      return 'replaced'
    }
    trace('method', speaker.say())
    trace('reference', Ext.widget('swapping').getController().swap())

    var bound = Ext.widget('bound', { renderTo: Ext.getBody(), viewModel: { data: { caption: 'given' } } })
    bound.getViewModel().notify()
    trace('bound', bound.getTitle())
    bound.getViewModel().set('caption', 'changed')
    bound.getViewModel().notify()
    trace('bound', bound.getTitle())

    var statics = []
    for (var key in App.Limits) {
      if (key === 'MOST' || key === 'allows') statics.push(key)
    }
    trace('statics', statics.sort(), window.viaWindow)
    trace('done')
  },
})
