// Plain components have no theme, so their boxes are the same to the pixel.
function show(label, config, items) {
  var container = Ext.widget(
    'container',
    Ext.apply({ renderTo: Ext.getBody(), width: 600, height: 200, defaultType: 'component', items: items }, config),
  )
  report(label, container)
  return container
}

function report(label, container) {
  var origin = container.getPosition()
  var boxes = container.query('component[hidden=false]').map(function (item) {
    return [item.getX() - origin[0], item.getY() - origin[1], item.getWidth(), item.getHeight()].join(' ')
  })
  trace(label, container.getSize(), boxes)
}

function box(width, height, extra) {
  return Ext.apply({ width: width, height: height }, extra)
}

Ext.onReady(function () {
  var row = show('hbox', { layout: 'hbox', height: 210 }, [box(100, 20), box(200, 30, { flex: 1, margin: '5 10' }), box(20, 9, { flex: 3 })])
  row.getComponent(0).hide()
  report('hidden', row)
  row.setLayout({ align: 'middle', vertical: true })
  report('turned', row)
  show('stretch', { layout: { type: 'hbox', align: 'stretch', pack: 'end' } }, [box(100, 20), { width: 50 }])
  show('centered', { layout: { type: 'hbox', align: 'middle', pack: 'center' } }, [box(100, 20), box(50, 40)])
  show('vbox', { layout: { type: 'vbox', align: 'stretch' }, padding: 10 }, [box(100, 20), { flex: 1 }, { flex: 3 }])
  show('stretchmax', { layout: { type: 'vbox', align: 'stretchmax' } }, [box(100, 20), { height: 20 }])
  show('least', { layout: 'hbox' }, [{ flex: 1, minWidth: 400, height: 5 }, { flex: 1, height: 5 }])
  show('natural', { layout: 'vbox', height: undefined }, [box(100, 20), box(100, 30, { flex: 1 })])
  show('fit', { layout: 'fit' }, [box(50, 50, { margin: 10 })])
  show('fit around', { layout: 'fit', floating: true, width: undefined, height: undefined }, [box(70, 50)]).destroy()
  show('card', { layout: 'card', activeItem: 1 }, [{}, {}])
  show('center', { layout: 'center' }, [box('50%', 100)])
  show('anchor', { layout: 'anchor' }, [{ anchor: '50% 25%' }, { anchor: '-100', height: 10 }, { anchor: '100%', height: 10, margin: 5 }, { height: 7 }])
  show('absolute', { layout: 'absolute' }, [box(50, 50, { x: 10, y: 20 }), { x: 100, y: 50, anchor: '100% 100%' }])
  show('column', { layout: 'column' }, [box(100, 20), { columnWidth: 0.25, height: 30 }, { columnWidth: 0.75, height: 10, margin: '0 5' }, { columnWidth: 1, height: 5 }])
  show('table', { layout: { type: 'table', columns: 2 } }, [box(50, 40, { rowspan: 2 }), box(60, 20), box(60, 20), box(110, 10, { colspan: 2 })])
  show('border', { layout: 'border' }, [
    { region: 'center', xtype: 'container', layout: 'fit', items: { xtype: 'component' } },
    { region: 'north', height: 30 },
    { region: 'west', width: '25%' },
    { region: 'east', width: 100, weight: 30 },
    { region: 'south', flex: 1 },
  ])
  show('nested', { layout: { type: 'vbox', align: 'stretch' } }, [
    { xtype: 'container', flex: 1, layout: { type: 'hbox', align: 'stretch' }, defaultType: 'component', items: [{ flex: 1 }, { flex: 2 }] },
    { xtype: 'container', flex: 1, scrollable: true, items: { xtype: 'component', width: 100, height: 500 } },
  ])
  trace('done')
})

// Measures and scrolling.
Ext.onReady(function () {
  var column = show('column of two', {}, [box(30, 20), box(50, 40, { margin: 5 })])
  var lower = column.getComponent(1)
  trace('offsets', lower.getOffsetsTo(column.el), lower.getAnchorXY('br', true), lower.getAnchorXY('c')[0] - lower.getX())
  lower.setOverflowXY('hidden', 'auto')
  trace('overflow', lower.el.getStyle('overflow-y'))
  var tabs = Ext.widget('tabpanel', { renderTo: Ext.getBody(), width: 200, items: 'abcdefgh'.split('').map(function (letter) { return { title: 'Tab ' + letter } }) })
  var last = tabs.getComponent(7)
  trace('in view', last.tab.getX() < tabs.getX() + 200)
  tabs.getTabBar().ensureTabVisible(last)
  trace('in view', last.tab.getX() < tabs.getX() + 200)
})

// A region changes sides.
Ext.onReady(function () {
  var frame = show('regions', { layout: 'border' }, [{ region: 'center' }, { region: 'west', width: 100 }])
  frame.getComponent(1).setBorderRegion('east')
  report('moved', frame)
})

// Splitters, and bars with more than fits.
Ext.onReady(function () {
  function split(config) {
    var panel = { xtype: 'panel', title: 'P', flex: 1, collapsible: true, collapseDirection: 'left', animCollapse: false }
    var row = Ext.widget('container', { renderTo: Ext.getBody(), width: 400, height: 80, layout: { type: 'hbox', align: 'stretch' }, items: [panel, Ext.apply({ xtype: 'splitter' }, config), panel] })
    var bar = row.getComponent(1)
    var grip = bar.el.dom.querySelector('.x-collapse-el')
    if (grip) grip.click()
    trace('splitter', Boolean(grip), Boolean(row.getComponent(0).collapsed), Boolean(row.getComponent(2).collapsed), config.size && bar.getWidth())
    row.destroy()
  }
  ;[{}, { collapseTarget: 'prev', size: 20 }, { collapsible: false }].forEach(split)
  show('no splitters', { layout: { type: 'hbox', enableSplitters: false } }, [box(50, 20, { split: true }), box(50, 20)])
  var bar = Ext.widget('toolbar', { renderTo: Ext.getBody(), vertical: true, height: 120, width: 100, overflowHandler: 'scroller', items: 'abcdefghij'.split('').map(function (text) { return { text: text } }) })
  var last = bar.items.last()
  last.el.dom.scrollIntoView({ block: 'nearest' })
  trace('scrolled to', last.getY() < bar.getY() + 120)
})

// A click on the bar of a collapsed region that may not float.
Ext.onReady(function () {
  ;[false, true].forEach(function (titleCollapse) {
    var west = { region: 'west', title: 'Shut', width: 100, collapsible: true, collapsed: true, animCollapse: false, floatable: false, titleCollapse: titleCollapse }
    var frame = Ext.widget('container', { renderTo: Ext.getBody(), width: 400, height: 150, layout: 'border', items: [west, { region: 'center' }] })
    Ext.Array.findBy(frame.el.query('.x-title-text'), function (node) { return node.offsetWidth }).click()
    trace('floatable', titleCollapse, Boolean(frame.down('[title=Shut][collapsible]').collapsed))
    frame.destroy()
  })
})
