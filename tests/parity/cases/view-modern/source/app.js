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

var LIFE = 'initialize added removed activate deactivate show hide disabledchange destroy'

Ext.define('App.Note', {
  extend: 'Ext.Container',
  xtype: 'note',
  items: { xtype: 'button', text: 'Declared', itemId: 'only' },
})

Ext.application({
  name: 'App',
  launch: function () {
    trace('an object of items merges', Ext.widget({ xtype: 'note', items: { text: 'Given' } }).down('#only').getText())
    function card(id, extra) {
      return Ext.apply({ itemId: id, title: 'Tab ' + id, html: 'Inside ' + id, listeners: spy(id, LIFE) }, extra)
    }
    function step(text, run) {
      return { text: text, handler: run }
    }
    var root = Ext.Viewport.add({
      xtype: 'panel',
      title: 'Modern',
      layout: 'vbox',
      tools: [{ type: 'gear', itemId: 'gear' }],
      items: [
        {
          xtype: 'toolbar',
          itemId: 'bar',
          docked: 'top',
          items: [
            step('Change', function () {
              var extra = box.add(card('extra'))
              extra.hide()
              extra.show()
              extra.disable()
              box.insert(0, extra)
              trace('box', box.getItems().getCount(), box.getInnerItems().map(name), name(extra.getParent()), extra.getWidth())
              box.remove(extra)
              box.removeAll()
              trace('emptied', box.getItems().items.map(name), name(box.getActiveItem()))
            }),
            step('Push', function () {
              stack.push({ itemId: 'top', title: 'Second page', html: 'On top' })
            }),
            step('Drop', function () {
              tabs.remove(tabs.getActiveItem())
              trace('active', name(tabs.getActiveItem()))
            }),
            step('Ask', function () {
              Ext.Msg.confirm('Heading', 'Sure?', function (button, value) {
                trace('answered', button, value)
              })
            }),
            step('Float', function () {
              Ext.Viewport.add({
                xtype: 'panel', itemId: 'float', floated: true, modal: true, centered: true, listeners: spy('float', 'show hide'),
                items: { xtype: 'button', text: 'Away', handler: function (button) { button.up('#float').hide() } },
              }).show()
            }),
            { text: 'Tap', itemId: 'tap', handler: function (button) { trace('handler', name(button)) }, listeners: spy('tap', 'tap') },
            {
              xtype: 'segmentedbutton',
              itemId: 'segments',
              listeners: spy('segments', 'toggle change'),
              items: [{ itemId: 'day', text: 'Day', value: 'd', pressed: true }, { itemId: 'week', text: 'Week', value: 'w' }],
            },
          ],
        },
        {
          itemId: 'box',
          listeners: spy('box', 'initialize add remove move activeitemchange'),
          items: [card('one'), { itemId: 'edge', docked: 'bottom', html: 'Docked' }],
        },
        { xtype: 'tabpanel', itemId: 'tabs', flex: 1, layout: { animation: null }, listeners: spy('tabs', 'activeitemchange'), items: [card('x'), card('y'), card('z')] },
        {
          xtype: 'navigationview',
          itemId: 'stack',
          flex: 1,
          layout: { animation: null },
          listeners: spy('stack', 'push pop back'),
          items: [{ itemId: 'start', title: 'First page', html: 'Underneath' }],
        },
      ],
    })
    var box = root.down('#box')
    var tabs = root.down('#tabs')
    var stack = root.down('#stack')
    trace('ready', name(tabs.getActiveItem()), root.getInnerItems().map(name), name(root.down('#gear').up('panel').down('#bar')))
    trace('items', tabs.getItems().getCount(), tabs.isXType('panel'), root.getXTypes())
    var early = Ext.create({ xtype: 'component', html: '<b>Unset</b> text' })
    early.element.down('b').dom.textContent = 'Early element'
    early.element.on('tap', function () { trace('element tapped') })
    early.element.addCls('early')
    root.add(early)

    // Changes of size, place and state reach their hooks and their listeners.
    var Watched = Ext.define(null, {
      extend: 'Ext.Component',
      updateWidth: function (width) { trace('updateWidth', width); this.callParent(arguments) },
      updateHeight: function (height) { trace('updateHeight', height); this.callParent(arguments) },
    })
    var watched = new Watched()
    'width height top docked centered hidden disabled'.split(' ').forEach(function (config) {
      watched.on(config + 'change', function (_, value) { trace(config + 'change', value) })
    })
    watched.setHeight(10)
    watched.setSize(5, 6)
    watched.setDocked('top')
    watched.setDocked(null)
    watched.setCentered(true)
    watched.setCentered(false)
    watched.setTop(1)
    watched.on({ beforehiddenchange: function () { return false }, beforedisabledchange: function () { return false } })
    watched.hide()
    watched.disable()
    trace('vetoed', Boolean(watched.getHidden()), Boolean(watched.getDisabled()))

    // A mask comes back with its message, and a template follows its data to nothing.
    var covered = Ext.create({ xtype: 'container', masked: { xtype: 'loadmask', message: 'Saving' } })
    covered.unmask()
    covered.mask()
    trace('mask', covered.getMasked().getMessage(), covered.getMasked().getHidden())
    var shown = Ext.create({ xtype: 'component', tpl: '{word}', data: { word: 'stale' } })
    shown.on('updatedata', function (_, data) { trace('updatedata', data) })
    shown.setData(null)

    // Undoing a position and a title.
    var holder = Ext.create({ xtype: 'container', items: [{ itemId: 'lifted', top: 5 }, { xtype: 'toolbar', itemId: 'titled', title: 'Name' }] })
    holder.down('#lifted').resetPositioned()
    holder.down('#titled').hideTitle()
    trace('undone', holder.getInnerItems().map(name), holder.down('#titled').getTitle().getHidden())
    holder.down('#titled').showTitle()
    trace('title', holder.down('#titled').getTitle().getHidden())

    // A bar gives its tabs their look.
    var styled = Ext.create({ xtype: 'tabpanel', tabBar: { defaultTabUI: 'light' }, items: [{ title: 'A' }, { title: 'B', tab: { ui: 'own' } }] })
    trace('tab ui', styled.getInnerItems().map(function (card) { return card.tab.getUi() }))
  },
})
