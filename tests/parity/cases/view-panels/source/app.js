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

var CARD = 'beforeactivate activate beforedeactivate deactivate show hide render beforeclose close destroy'

Ext.onReady(function () {
  function card(id, extra) {
    return Ext.apply({ itemId: id, title: 'Tab ' + id, html: 'Inside ' + id, listeners: spy(id, CARD) }, extra)
  }
  function step(text, run) {
    return { text: text, handler: run }
  }
  var view = Ext.create('Ext.container.Viewport', {
    layout: 'border',
    items: [
      {
        region: 'north',
        xtype: 'toolbar',
        items: [
          step('Fold', function () {
            side.toggleCollapse()
            trace('folded', side.getCollapsed())
          }),
          '-',
          step('Rename', function () {
            side.setTitle('Renamed side')
            tabs.getComponent('x').setTitle('Renamed tab')
            side.tools.gear.el.dom.click()
          }),
          step('Next', function () {
            trace('next', name(cards.getLayout().next()), cards.getComponent('first').hidden)
            trace('again', cards.getLayout().setActiveItem('second'), cards.getLayout().getNext())
          }),
          step('Shut', function () {
            tabs.getActiveTab().close()
            trace('left with', name(tabs.getActiveTab()), tabs.getTabBar().items.getCount())
          }),
          step('Append', function () {
            trace('set', name(tabs.setActiveTab(card('w'))))
          }),
          '->',
          'Some text',
        ],
      },
      {
        region: 'west',
        itemId: 'side',
        title: 'Side',
        width: 220,
        split: true,
        collapsible: true,
        animCollapse: false,
        tools: [
          {
            type: 'gear',
            itemId: 'gear',
            callback: function (owner, tool) {
              trace('tool', name(owner), name(tool))
            },
          },
        ],
        listeners: spy('side', 'collapse expand titlechange'),
        layout: { type: 'accordion', animate: false },
        items: [
          { itemId: 'p', title: 'Fold p', html: 'Inside p', listeners: spy('p', 'collapse expand') },
          { itemId: 'q', title: 'Fold q', html: 'Inside q', listeners: spy('q', 'collapse expand') },
        ],
      },
      {
        region: 'center',
        itemId: 'tabs',
        xtype: 'tabpanel',
        listeners: spy('tabs', 'beforetabchange tabchange'),
        items: [card('x'), card('y', { closable: true }), card('z'), card('off', { disabled: true })],
      },
      {
        region: 'south',
        itemId: 'cards',
        height: 180,
        layout: 'card',
        tbar: ['Top bar'],
        bbar: ['Bottom bar'],
        lbar: ['Left bar'],
        buttons: [{ text: 'Footer' }],
        items: [card('first', { header: false }), card('second', { header: false })],
      },
    ],
  })
  var side = view.down('#side')
  var tabs = view.down('#tabs')
  var cards = view.down('#cards')
  trace('ready', name(tabs.getActiveTab()), tabs.getComponent('y').rendered, side.getWidth(), cards.getSize())
})

// Which tab a panel picks by itself.
Ext.onReady(function () {
  function tabsOf(config) {
    return Ext.widget('tabpanel', Ext.apply({ renderTo: Ext.getBody(), itemId: 'picker', height: 100, listeners: spy('picked', 'tabchange') }, config))
  }
  var none = tabsOf({ activeTab: null, items: [{ itemId: 'a' }] })
  trace('none', name(none.getActiveTab()), none.getComponent('a').isVisible())
  none.setActiveTab(0)
  var empty = tabsOf()
  var late = empty.add({ itemId: 'late' })
  trace('added', name(empty.getActiveTab()), late.isVisible())
  empty.setActiveTab(late)
  var three = tabsOf({ items: [{ itemId: 'a' }, { itemId: 'b' }, { itemId: 'c' }] })
  three.setActiveTab('b')
  three.getComponent('a').disable()
  three.remove('b')
  trace('after removal', name(three.getActiveTab()))
  Ext.destroy(none, empty, three)
})

// A panel collapses towards the side that it is told to.
Ext.onReady(function () {
  var panel = Ext.widget('panel', { renderTo: Ext.getBody(), title: 'Sideways', width: 300, height: 100 })
  panel.collapse('left', false)
  trace('sideways', panel.getCollapsed(), panel.getWidth() < 100, panel.getHeight())
  panel.expand(false)
  panel.collapse(null, false)
  trace('upwards', panel.getCollapsed())
  panel.destroy()
})
