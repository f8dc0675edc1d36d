function name(value) {
  return value && value.isComponent ? '<' + value.getItemId() + '>' : value && typeof value === 'object' ? '{}' : value
}

function spy(label, events) {
  var listeners = {}
  events.split(' ').forEach(function (event) {
    listeners[event] = function () {
      trace.apply(null, [label + ' ' + event].concat([].slice.call(arguments, 0, -1).map(name)))
    }
  })
  return listeners
}

var LIFE = 'added removed beforerender render afterrender beforeshow show beforehide hide enable disable beforedestroy destroy'
var CHILDREN = 'beforeadd add beforeremove remove childmove'

Ext.define('App.Probe', {
  extend: 'Ext.Component',
  xtype: 'probe',
  width: 120,
  height: 30,
  beforeRender: function () {
    trace('beforeRender', this.rendered)
    this.callParent(arguments)
  },
  onRender: function () {
    this.callParent(arguments)
    trace('onRender', this.rendered, !!this.el)
  },
  afterRender: function () {
    this.callParent(arguments)
    trace('afterRender')
  },
  onBoxReady: function (width, height) {
    this.callParent(arguments)
    trace('onBoxReady', width, height)
  },
  onShow: function () {
    this.callParent(arguments)
    trace('onShow')
  },
  onHide: function () {
    this.callParent(arguments)
    trace('onHide')
  },
  onDisable: function () {
    this.callParent(arguments)
    trace('onDisable')
  },
  beforeDestroy: function () {
    trace('beforeDestroy', !!this.ownerCt)
    this.callParent(arguments)
  },
  onDestroy: function () {
    trace('onDestroy')
    this.callParent(arguments)
  },
})

// Ext 4's way to start a class that has configs of its own.
Ext.define('App.Early', {
  extend: 'Ext.container.Container',
  config: { caption: 'none' },
  constructor: function (config) {
    this.initConfig(config)
    trace('early', this.getCaption())
    this.callParent([config])
  },
})

Ext.onReady(function () {
  var box = Ext.create('Ext.container.Container', {
    itemId: 'box',
    listeners: spy('box', LIFE + ' ' + CHILDREN),
    defaults: { html: 'default text' },
    defaultType: 'component',
    items: [
      { itemId: 'a', xtype: 'probe', listeners: spy('a', LIFE + ' boxready resize') },
      { itemId: 'b', html: 'own text', hidden: true, disabled: true, listeners: spy('b', LIFE) },
    ],
  })
  var a = box.getComponent('a')
  var b = box.items.get('b')
  trace('made', a.rendered, a.el === undefined, a.html, b.html, a.isVisible(), b.isHidden())
  b.show()
  b.hide()
  box.render(Ext.getBody())
  trace('sized', a.getWidth(), a.getSize(), a.isVisible(true), b.isVisible())
  a.setSize(200, 40)
  a.hide()
  a.hide()
  a.show()
  a.show()
  a.disable()
  a.disable()
  a.setDisabled(false)
  b.setVisible(true)

  a.addCls('one two')
  a.el.addCls('three')
  a.removeCls('one')
  a.update('<i class="fresh">new text</i>')
  trace('classes', ['one', 'two', 'three'].map(a.hasCls, a), a.el.down('i').dom.textContent)

  a.el.setHtml('written over')
  a.update('plain again')
  trace('rewritten', a.el.dom.textContent)

  var c = box.insert(0, { itemId: 'c', tpl: '{n} left', data: { n: 3 }, listeners: spy('c', LIFE) })
  trace('inserted', c.rendered, c.el.dom.textContent, box.items.getRange().map(name))
  c.setData({ n: 2 })
  trace('data', c.getData(), c.el.dom.textContent)
  box.move(0, 2)
  trace('siblings', name(c.previousSibling()), name(c.nextSibling()), name(a.nextSibling('#c')))
  trace('many', box.add([{ itemId: 'd' }]).map(name), box.add({ itemId: 'e' }, { itemId: 'f' }).length)

  trace('late', new App.Early({ caption: 'given', items: [{ xtype: 'box' }] }).items.getCount())
  var other = Ext.widget('container', { itemId: 'other', renderTo: Ext.getBody(), listeners: spy('other', CHILDREN) })
  other.add(c)
  trace('moved', name(c.ownerCt), other.el.contains(c.el), box.items.getCount())
  other.remove(c)
  trace('gone', c.destroyed, Ext.getCmp(c.id))
  b.on('beforedestroy', Ext.emptyFn)
  b.destroy()
  box.remove(a, false)
  trace('kept', !!a.destroyed, !!a.ownerCt)
  box.removeAll()
  box.add(a)
  box.destroy()

  Ext.widget('component', {
    renderTo: Ext.getBody(),
    autoEl: { tag: 'a', href: '#here', html: 'A link' },
    listeners: {
      click: {
        element: 'el',
        fn: function (event, target) {
          trace('clicked', target.tagName, target.getAttribute('href'), Ext.Component.fromElement(target).xtype)
        },
      },
    },
  })
})

// What has gone leaves nothing behind.
Ext.onReady(function () {
  var host = Ext.getBody().createChild({ html: '<i></i>' })
  var first = Ext.widget('component', { html: 'first' })
  first.render(host, 0)
  first.destroy()
  trace('left in the host', host.dom.childNodes.length)
  var frame = Ext.widget('container', { renderTo: host, height: 50, layout: 'border', items: [{ region: 'center' }, { region: 'west', width: 50 }] })
  frame.remove(0)
  trace('center', Boolean(frame.getLayout().centerRegion))
})
