Ext.onReady(function () {
  var Format = Ext.util.Format
  var day = new Date(2024, 2, 30, 12)
  trace('url', Ext.urlEncode({ a: [1, 2], b: null, c: [], d: 'é' }), Ext.urlDecode('a=1&a=2'), Ext.urlDecode('a=1&a=2', true))
  trace('json', Ext.util.JSON.encode({ day: day, text: 'é', none: undefined }), Ext.util.JSON.decode('{a: 1}'))
  trace('types', Ext.type([]), Ext.type(null), Ext.num('5', 0), Ext.num('5px', 0), Ext.num('', 1), Ext.value('', 'x'))
  trace('each', Ext.each([1], Ext.emptyFn), Ext.pluck([{ a: 1 }], 'a'), Ext.unique([1, 1]), Ext.escapeRe('a.b'))
  trace('format', Format.capitalize('aBC'), Format.htmlEncode("<'>"), Format.fileSize(1), Format.usMoney(-1234.5))
  trace('numbers', Format.number(1234.5, '0,000.00'), Format.number(1234.5, '0.000,00/i'), Format.date(day))
  trace('extensions', String.format('{0}{1}', 'a', null), day.add(Date.DAY, 1).format('d H'), [1, 2].remove(1))

  var box = Ext.get('box').addClass('a b').removeClass('a')
  trace('element', box.hasClass('b'), box.child('b').dom.innerHTML, box.down('b'), box.down('p').id.replace(/\d+/, ''))
  Ext.EventManager.on('box', 'click', function (event) {
    trace('click', event.getTarget().id, Ext.EventObject.getTarget().id, Ext.EventObject.ENTER)
  })
  box.dom.click()

  var tile = Ext.getBody().createChild({ style: 'position: absolute; color: #3a7; font-size: 9px', html: '<b>Tile</b>' })
  trace('colors', tile.getColor('color'), tile.getColor('color', 'fff', ''), tile.getColor('background-color', '#fff'), tile.getStyles('color', 'font-size'))
  trace('bounds', tile.setBounds(10, 20, 30, 40).getXY(), tile.getStyleSize())
  trace('region', tile.setRegion(new Ext.lib.Region(5, 70, 25, 10)).getXY(), tile.getSize(), tile.getCenterXY())
  var proxy = tile.createProxy('stand-in', null, true)
  trace('proxy', proxy.next() === tile, proxy.isVisible(), proxy.getXY(), proxy.getSize())
  var flag = Ext.getBody().createChild({ style: 'position: absolute; width: 5px; height: 5px' })
  var loose = Ext.getBody().createChild({ style: 'position: absolute; width: 5px; height: 5px' })
  flag.anchorTo(tile, 'tl-br', [1, 2])
  loose.anchorTo(tile, 'tl-br').removeAnchor()
  trace('anchored', flag.getXY(), loose.getXY())
  var note = new Ext.Window({ width: 120, height: 60 }).show().anchorTo(tile, 'tl-br')
  tile.setX(100)
  tile.on('click', trace.createCallback('tile'))
  tile.child('b').on('click', trace.createCallback('within the tile'))
  tile.child('b').dom.click()
  tile.purgeAllListeners().child('b').dom.click()
  trace('expandable', new Ext.data.Node().isExpandable(), new Ext.data.Node({ expandable: true }).isExpandable())

  var list = new Ext.util.MixedCollection(false, function (item) {
    return item.name
  })
  list.addAll([{ name: 'b' }, { name: 'a' }])
  list.keySort('ASC')
  trace('collection', list.itemAt(0), list.item('b'), list.key('z'), list.get('z'), list.removeKey('a'))

  var Clock = Ext.extend(Ext.util.Observable, {
    constructor: function (config) {
      this.addEvents('tick')
      this.listeners = config.listeners
      Clock.superclass.constructor.call(this)
    },
  })
  var clock = new Clock({
    listeners: {
      tick: function (count) {
        trace('tick', count, arguments.length)
      },
    },
  })
  clock.fireEvent('tick', 1)

  function onResize() {
    trace('resized', this.name)
  }
  var closed = { name: 'closed' }
  Ext.EventManager.onWindowResize(onResize, closed)
  Ext.EventManager.onWindowResize(onResize, { name: 'open' })
  Ext.EventManager.removeResizeListener(onResize, closed)

  function reappear() {
    trace('gone', box.isVisible())
    box.show({
      duration: 0.05,
      callback: function () {
        trace('back', box.isVisible())
        Ext.EventManager.onWindowResize(function () {
          trace('anchored window', note.getPosition())
          trace('followed', flag.getXY(), loose.getXY())
          Ext.TaskMgr.start({ interval: 10, repeat: 1, run: trace.createCallback('done') })
        })
        window.dispatchEvent(new Event('resize'))
      },
    })
  }

  var Parent = Ext.extend(Object, { word: 'parent' })
  var Child = Ext.extend(Parent, { word: 'child' })
  trace('supr', new Child().supr().word)

  Ext.Ajax.extraParams = { token: 't' }
  Ext.Ajax.request({
    url: '/api/save',
    params: { ids: [1, 2] },
    argument: 'kept',
    success: function (response, options) {
      trace('saved', response.responseText, options.argument)
      box.slideIn('t', { duration: 0.05 }).pause(0.05).ghost('t', { duration: 0.05, callback: reappear })
    },
  })
})
