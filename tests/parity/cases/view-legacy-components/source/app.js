function name(value) {
  return value && value.getItemId ? '<' + value.getItemId() + '>' : value && typeof value === 'object' ? '{}' : value
}

function spy(label, events) {
  var listeners = {}
  events.split(' ').forEach(function (event) {
    listeners[event] = function () {
      trace.apply(null, [label + ' ' + event].concat([].slice.call(arguments, 0, 1).map(name)))
    }
  })
  return listeners
}

var Swatch = Ext.extend(Ext.BoxComponent, {
  onRender: function (container, position) {
    this.el = container.createChild({ html: 'Own element' }, position)
    Swatch.superclass.onRender.call(this, container, position)
  },
})
Ext.reg('swatch', Swatch)

Ext.onReady(function () {
  var CARD = 'activate deactivate render'
  var panel = new Ext.Panel({
    renderTo: 'host',
    title: 'Old panel',
    width: 700,
    layout: 'table',
    layoutConfig: { columns: 2 },
    tools: [{ id: 'gear', handler: function (event, element, owner) { trace('tool', owner === panel) } }],
    tbar: [
      {
        text: 'Grow',
        ref: '../grow',
        handler: function () {
          var added = panel.add({ xtype: 'box', html: 'Added later' })
          trace('added', added.rendered)
          panel.doLayout()
          trace('laid out', added.rendered)
          panel.getTool('gear').dom.click()
        },
      },
      { text: 'Menu', menu: [{ text: 'Tick', checked: false, checkHandler: function (item, on) { trace('ticked', on) } }] },
      {
        text: 'Window',
        handler: function () {
          new Ext.Window({ applyTo: 'markup', itemId: 'win', width: 300, listeners: spy('win', 'show hide close destroy'), buttons: [{ text: 'Done', handler: function (button) { button.ownerCt.ownerCt.close() } }] }).show()
        },
      },
    ],
    buttons: [{ text: 'Ask', handler: function () { Ext.MessageBox.show({ msg: 'Well?', buttons: { ok: 'Fine', cancel: true }, fn: function (id) { trace('answered', id) } }) } }],
    items: [
      { contentEl: 'note', kind: 'note', ref: 'note', width: 200 },
      { autoLoad: 'api/text', width: 200 },
      { xtype: 'swatch' },
      {
        xtype: 'tabpanel',
        itemId: 'tabs',
        activeTab: 0,
        width: 300,
        height: 100,
        listeners: spy('tabs', 'tabchange'),
        items: [
          { itemId: 'x', title: 'Tab x', html: 'Inside x', ref: '../first', listeners: spy('x', CARD) },
          { itemId: 'y', title: 'Tab y', html: 'Inside y', listeners: spy('y', CARD) },
        ],
      },
    ],
  })
  trace('refs', panel.grow.text, panel.note.kind, panel.first.title, panel.buttons.length, panel.getTopToolbar().items.length)
  trace('found', panel.find('kind', 'note').length, panel.findByType('panel').length, panel.findByType('panel', true).length)
})

// Key bindings, and the class of a disabled component.
Ext.onReady(function () {
  var panel = new Ext.Panel({ renderTo: 'host', disabledClass: 'off', keys: { key: 'a', fn: function (code) { trace('configured', code) } } })
  panel.getKeyMap().addBinding({ key: 66, fn: function (code) { trace('added', code) } })
  ;[65, 66, 67].forEach(function (keyCode) {
    panel.body.dom.dispatchEvent(new KeyboardEvent('keydown', { keyCode: keyCode, bubbles: true }))
  })
  panel.disable()
  trace('disabled', panel.el.hasClass('off'))
  panel.destroy()
})

// Elements as items, and a tab that is scrolled into sight.
Ext.onReady(function () {
  var bar = new Ext.Toolbar({ renderTo: 'host' })
  var items = [bar.addElement(Ext.getBody().createChild({ html: 'Moved' }).id), bar.addDom({ html: 'Made' })]
  bar.doLayout()
  trace('elements', bar.items.getCount(), items[1].getXType(), bar.el.dom.textContent)
  bar.destroy()

  var cards = 'abcdefgh'.split('').map(function (letter) { return { title: 'Long title ' + letter } })
  var tabs = new Ext.TabPanel({ renderTo: 'host', width: 200, height: 80, enableTabScroll: true, activeTab: 0, items: cards })
  var last = tabs.items.last()
  var inSight = function () { return Ext.fly(tabs.getTabEl(last)).getX() < tabs.el.getRight() }
  var before = inSight()
  tabs.scrollToTab(last, false)
  trace('scrolled to', before, inSight())
  tabs.destroy()
})
