Ext.define('App.Card', { extend: 'Ext.panel.Panel', xtype: 'card', config: { rank: 1 }, isCard: true })

Ext.onReady(function () {
  var root = Ext.widget('panel', {
    itemId: 'root',
    tbar: { itemId: 'bar', items: [{ itemId: 'file', text: 'File', menu: { itemId: 'menu', items: [{ itemId: 'open', text: 'Open it' }] } }] },
    buttons: { itemId: 'footer', items: [{ itemId: 'ok', text: 'OK', action: 'save', disabled: true }] },
    items: [
      { itemId: 'one', xtype: 'card', cls: 'red wide', items: [{ itemId: 'deep', xtype: 'button', text: 'a, b' }] },
      { itemId: 'two', xtype: 'card', rank: 2, hidden: true },
      { itemId: 'three', xtype: 'container', items: [{ itemId: 'plain' }, { itemId: 'float', xtype: 'window' }] },
    ],
  })
  function ids(found) {
    return Ext.Array.from(found).map(function (each) {
      return each.itemId
    })
  }
  var selectors = [
    '*', '> *', 'panel', 'panel(true)', '.card', 'card button', '> container > panel', 'button, card', '#deep ^ panel',
    '[rank=2]', 'card[rank]', '[isCard]', '[disabled=true]', 'card[hidden=false]', 'button[action!=save]', '[cls~=red]',
    '[text^=Op]', '[text$=it]', '[text*=il]', '[text/="^O"]', 'button[text="a\\, b"]', '[?action]',
    'card:not([hidden])', 'button:first', 'button:last', '> :nth-child(odd)', 'card{isHidden()}', 'toolbar[dock=bottom] button',
  ]
  selectors.forEach(function (selector) {
    trace(selector, ids(root.query(selector)))
  })
  var open = root.down('#open')
  var deep = root.down('#deep')
  trace('up', ids(open.up()), ids(open.up('button')), ids(open.up('panel')), ids(deep.up('#root', 1)), deep.up('tree'))
  trace('down', root.down('tree'), ids(root.child('card')), root.child('button'), ids(root.queryById('plain')))
  trace('is', deep.is('card > button'), deep.is('#root > button'), deep.is('panel button, tree'))
  trace('xtypes', root.down('card').getXTypes(), deep.isXType('component'), deep.isXType('component', true))
  trace('tree', ids(deep.nextNode('card')), ids(root.down('#three').previousNode('button')), !!root.isAncestor(open))
  trace('parents', ids(deep.findParentByType('panel')), !!deep.isDescendantOf(root), !!root.contains(deep, true))
  trace('docked', ids(root.getDockedItems()), ids(root.getDockedItems('[dock=top]')), ids(root.getComponent('bar')))
  var visited = []
  root.cascade(function (each) {
    visited.push(each)
    return each.itemId !== 'one'
  })
  trace('cascade', ids(visited))
  trace('global', ids(Ext.ComponentQuery.query('card')), ids(Ext.ComponentQuery.query('[rank=1]', root.items.items)))
  Ext.ComponentQuery.pseudos.second = function (items) {
    return items.slice(1, 2)
  }
  trace('pseudo', ids(root.query('card:second')))
})

// Stepping through children.
Ext.onReady(function () {
  var row = Ext.widget('container', { itemId: 'row', defaultType: 'component', items: [{ itemId: 'a' }, { itemId: 'b' }, { itemId: 'c', marked: true }] })
  var first = row.getComponent('a')
  trace('children', row.nextChild(first).itemId, row.nextChild(first, '[marked]').itemId, row.prevChild(first))
  var visited = []
  function note(each) {
    visited.push(each.itemId)
  }
  row.visitPreOrder('', note)
  row.visitPostOrder(':not([marked])', note)
  trace('visited', visited)
})
