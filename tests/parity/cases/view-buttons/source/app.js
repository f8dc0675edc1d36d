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

Ext.onReady(function () {
  function say(label) {
    return function () {
      trace.apply(null, [label].concat([].map.call(arguments, name)))
    }
  }
  var action = new Ext.Action({ text: 'Shared', handler: say('action') })
  var bar = Ext.widget('toolbar', {
    renderTo: Ext.getBody(),
    items: [
      { itemId: 'plain', text: 'Plain', handler: say('handler'), listeners: spy('plain', 'click textchange') },
      { itemId: 'left', text: 'Left', toggleGroup: 'side', pressed: true, toggleHandler: say('left'), listeners: spy('left', 'toggle') },
      { itemId: 'right', text: 'Right', toggleGroup: 'side', handler: say('right'), listeners: spy('right', 'beforetoggle toggle click') },
      {
        itemId: 'file',
        text: 'File',
        listeners: spy('file', 'menushow menuhide click'),
        menu: {
          itemId: 'menu',
          listeners: spy('menu', 'beforeshow show hide click'),
          items: [
            { itemId: 'open', text: 'Open', handler: say('open'), listeners: spy('open', 'click') },
            '-',
            { itemId: 'wrap', text: 'Wrap', checked: false, checkHandler: say('wrap'), listeners: spy('wrap', 'beforecheckchange checkchange click') },
            { itemId: 'small', text: 'Small', group: 'size', checked: true, listeners: spy('small', 'checkchange') },
            { itemId: 'big', text: 'Big', group: 'size', checked: false, listeners: spy('big', 'checkchange') },
            { itemId: 'more', text: 'More', menu: [{ itemId: 'inner', text: 'Inner', handler: say('inner') }] },
          ],
        },
      },
      {
        xtype: 'cycle',
        itemId: 'cycle',
        showText: true,
        prependText: 'As ',
        changeHandler: say('cycled'),
        menu: { items: [{ itemId: 'list', text: 'list', checked: true }, { itemId: 'tiles', text: 'tiles' }] },
      },
      {
        xtype: 'segmentedbutton',
        itemId: 'segments',
        listeners: spy('segments', 'toggle change'),
        items: [{ itemId: 'day', text: 'Day', value: 'd', pressed: true }, { itemId: 'week', text: 'Week' }],
      },
      action,
      {
        text: 'Script',
        handler: function () {
          var segments = bar.down('#segments')
          bar.down('#plain').setText('Changed')
          segments.setValue('d')
          trace('value', segments.getValue(), bar.down('#day').pressed, bar.down('#left').pressed)
          action.setText('Locked')
          action.disable()
          bar.disable()
          bar.enable()
          trace('disabled', bar.down('#plain').disabled, bar.down('[text=Locked]').disabled)
        },
      },
    ],
  })
})

// Links.
Ext.onReady(function () {
  function isFollowed(config) {
    var link = Ext.widget('button', Ext.apply({ renderTo: Ext.getBody(), href: '#go', hrefTarget: '_self' }, config))
    var followed = link.el.dom.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
    link.destroy()
    return followed
  }
  trace('followed', isFollowed(), isFollowed({ preventDefault: true }))
  trace('href', Ext.widget('button', { href: '/a?x=1', baseParams: { z: 1 }, params: { q: 'a b', list: [1, 2], none: null } }).getHref())
})

// Which menus stay open, and whose they are.
Ext.onReady(function () {
  var menus = [false, false, true].map(function (allowOtherMenus, index) {
    var menu = Ext.widget('menu', { allowOtherMenus: allowOtherMenus, items: [{ text: 'Entry' }] })
    menu.showAt(200 * index, 300)
    return menu
  })
  trace('open', menus.map(function (menu) { return menu.isVisible() }))
  Ext.destroy(menus)
  var button = Ext.widget('button', { renderTo: Ext.getBody(), text: 'Owner', menu: { id: 'owned', items: [{ text: 'Entry' }] } })
  var menu = Ext.menu.Manager.get('owned')
  trace('owner', menu.up() === button)
  button.setMenu(null, false)
  trace('let go', menu.up() === button)
  Ext.destroy(button, menu)
})

// A menu is a panel.
Ext.onReady(function () {
  var menu = Ext.widget('menu', { itemId: 'context', items: [{ text: 'Entry' }], listeners: spy('context', 'beforeclose close destroy') })
  menu.showAt(0, 300)
  menu.close()
})

// Several values keep the order in which they came.
Ext.onReady(function () {
  var group = Ext.widget('segmentedbutton', { allowMultiple: true, items: [{ value: 'a' }, { value: 'b' }, { value: 'c' }] })
  group.setValue(['c', 'b'])
  trace('set', group.getValue())
  group.getComponent(0).toggle()
  trace('toggled', group.getValue())
})
