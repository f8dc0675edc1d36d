Ext.define('App.Counter', {
  extend: 'Ext.Component',
  xtype: 'counter',
  renderTpl: '<b id="{id}-valueEl" data-ref="valueEl">{start}</b> <i>unit</i>',
  childEls: ['valueEl'],
  renderSelectors: { unitEl: 'i' },
  stateful: true,
  stateEvents: ['counted'],
  saveDelay: 0,
  count: 0,
  initRenderData: function () {
    return Ext.apply(this.callParent(), { start: this.count })
  },
  getState: function () {
    return { count: this.count }
  },
  step: function () {
    this.valueEl.setHtml(String(++this.count))
    this.fireEvent('counted')
  },
})

Ext.define('App.Marker', {
  extend: 'Ext.plugin.Abstract',
  alias: 'plugin.marker',
  init: function (host) {
    trace('plugin', host.items.getCount(), this.note)
  },
  destroy: function () {
    trace('plugin destroyed')
    this.callParent()
  },
})

Ext.onReady(function () {
  Ext.state.Manager.set('tally', { count: 41 })
  Ext.state.Manager.set('drawer', { width: 333 })
  var panel = Ext.widget('panel', {
    renderTo: Ext.getBody(),
    title: 'Narrow',
    plugins: ['responsive', { ptype: 'marker', pluginId: 'mark', note: 'kept' }],
    responsiveConfig: { 'width > 1000': { title: 'Wide' }, tall: { title: 'Tall' } },
    platformConfig: { desktop: { bodyPadding: 7 }, '!desktop': { bodyPadding: 1 } },
    defaultListenerScope: true,
    actions: { count: { text: 'Count', handler: 'onCount' } },
    tbar: ['@count', { text: 'Finish', handler: 'onFinish' }],
    listeners: {
      click: {
        delegate: 'button[text=Count]',
        fn: function (button) {
          trace('delegated', button.text)
        },
      },
    },
    keyMap: {
      'CTRL+K': function () {
        trace('key')
      },
    },
    items: [
      { xtype: 'counter', stateId: 'tally' },
      { xtype: 'component', stateful: true, stateId: 'drawer', width: 10, html: 'Drawer' },
      { xtype: 'component', tpl: '{word} data', loader: { url: 'api/data', renderer: 'data', params: { n: 1, m: 1 }, baseParams: { m: 2 }, autoLoad: true } },
      { xtype: 'label', text: '<encoded>' },
      { xtype: 'progressbar', width: 200, value: 0.25, textTpl: '{percent} of 100' },
    ],
    onCount: function () {
      this.down('counter').step()
      this.down('progressbar').setValue(0.5)
      trace('state', Ext.state.Manager.get('tally'), this.down('counter').unitEl.dom.tagName)
    },
    onFinish: function () {
      this.destroy()
    },
  })
  trace('made', panel.bodyPadding, panel.getPlugin('mark').note, panel.getComponent(1).getWidth())
  var twin = panel.getPlugin('mark').clonePlugin({ pluginId: 'twin' })
  trace('clone', twin.$className, twin.note, twin.pluginId)
  trace('action', panel.getAction('count').getText())
  Ext.create('Ext.tip.ToolTip', { target: panel.getComponent(1).el, html: 'About the drawer', dismissDelay: 0 }).show()
})

// A delegated listener goes in each of the ways that any other does.
Ext.onReady(function () {
  var owner = Ext.widget('container', { items: { xtype: 'button' } })
  function hear() {
    trace('heard', this.tag)
  }
  function fire(label) {
    trace(label)
    owner.down('button').fireEvent('ping')
  }
  var first = { tag: 1 }
  var second = { tag: 2 }
  var handle = owner.on({ ping: hear, scope: { tag: 0 }, delegate: 'button', destroyable: true })
  owner.on('ping', hear, first, { delegate: 'button' })
  owner.on('ping', hear, second, { delegate: 'button' })
  handle.destroy()
  fire('destroyed one')
  owner.un('ping', hear, first, { delegate: 'button' })
  fire('removed one')
  owner.clearListeners()
  fire('cleared')
})

Ext.onReady(function () {
  Ext.setGlyphFontFamily('Pictos')
  trace('glyph font', Ext._glyphFontFamily)
})

// A loader that gives up takes its mask away.
Ext.onReady(function () {
  var box = Ext.widget('panel', { renderTo: Ext.getBody(), height: 50, loader: { url: 'nowhere', loadMask: { msg: 'Fetching' } } })
  var loader = box.getLoader()
  function isCovered() {
    return box.getWidth() > 0 && document.body.innerText.indexOf('Fetching') >= 0
  }
  loader.load()
  trace('loading', isCovered())
  loader.abort()
  trace('aborted', isCovered())
  loader.startAutoRefresh(60000)
  trace('refreshing', loader.isAutoRefreshing())
  loader.stopAutoRefresh()
  trace('refreshing', loader.isAutoRefreshing())
  var plain = Ext.widget('component')
  trace('no loader', plain.getLoader())
  loader.setTarget(plain)
  trace('target', loader.getTarget() === plain)
  box.destroy()
})
