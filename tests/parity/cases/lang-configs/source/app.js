Ext.define('App.Shape', {
  config: { size: 1, label: 'shape', nothing: null, style: { color: 'red', border: { width: 1 } }, tags: [] },
  constructor: function (config) {
    trace('before initConfig', this.getSize(), this.config.size)
    this.initConfig(config)
  },
  applySize: function (size, old) {
    trace('applySize', size, old, this.isConfiguring)
    return size < 0 ? undefined : size
  },
  updateSize: function (size, old) {
    trace('updateSize', size, old, this.getLabel())
  },
  updateLabel: function (label, old) {
    trace('updateLabel', label, old)
  },
  updateNothing: function (value, old) {
    trace('updateNothing', value, old)
  },
})

Ext.define('App.Square', {
  extend: 'App.Shape',
  label: 'square',
  config: { style: { border: { radius: 2 } }, sides: 4 },
  applySize: function (size) {
    return this.callParent([size * 2])
  },
  setSides: function (sides) {
    trace('own setter', sides)
    this._sides = sides
    return 'mine'
  },
})

Ext.define('App.Cached', {
  cachedConfig: { table: 'a' },
  config: {
    heavy: { $value: 'h', lazy: true },
    list: {
      $value: [1],
      merge: function (next, old) {
        return (old || []).concat(next)
      },
    },
  },
  constructor: function (config) {
    this.initConfig(config)
  },
  applyTable: function (table) {
    trace('applyTable', table)
    return table + '!'
  },
  applyHeavy: function (heavy) {
    trace('applyHeavy', heavy)
    return heavy
  },
})

Ext.define('App.Switch', {
  extend: 'Ext.Evented',
  eventedConfig: { level: 0 },
  constructor: function (config) {
    this.callParent([config])
  },
  updateLevel: function (level, old) {
    trace('updateLevel', level, old)
  },
})

Ext.define('App.Bare', {
  $configPrefixed: false,
  config: { name: 'bare' },
  constructor: function (config) {
    this.initConfig(config)
  },
})

Ext.define('App.Shadowed', {
  config: { store: null, count: 0 },
  constructor: function (config) {
    this.initConfig(config)
    this.store = 'a plain property'
  },
})

Ext.define('App.Platform', {
  config: { mode: 'any', depth: 0 },
  platformConfig: { desktop: { mode: 'desktop' }, '!desktop': { mode: 'mobile' }, 'phone || tablet': { depth: 1 } },
  constructor: function (config) {
    this.initConfig(config)
  },
})

Ext.define('App.Listed', {
  config: { entries: [] },
  constructor: function (config) {
    this.initConfig(config)
  },
})

Ext.define('App.Unconfigured', { config: { color: 'blue' } })

Ext.application({
  name: 'App',
  launch: function () {
    var shape = new App.Shape()
    trace('defaults', shape.getSize(), shape.getNothing(), shape._size, shape.getInitialConfig('size'))
    trace('chained', shape.setSize(2) === shape, shape.setSize(2).setSize(-1).getSize())

    shape = new App.Shape({ nothing: 5, extra: 'x', label: undefined, style: { border: { width: 3 } }, size: 7 })
    trace('given', shape.extra, shape.getLabel(), shape.getStyle().color, shape.getStyle().border.width, shape.config.extra)
    shape.setConfig({ size: 8, label: 'both' })
    shape.setConfig('size', 9)
    trace('getConfig', shape.getConfig('size'), Object.keys(shape.getConfig()).sort(), shape.hasConfig('extra'))
    shape.setStyle({ color: 'green' })
    shape.getTags().push('shared')
    trace('replaced', shape.getStyle(), new App.Shape().getTags())
    new App.Listed().getEntries().push('shared')
    trace('array default', new App.Listed().getEntries())

    var square = new App.Square({ size: 3 })
    square.getStyle().border.width = 9
    trace('subclass', square.getLabel(), square.getTags(), square.setSides(5), square.getSides())
    var border = new App.Square({ size: null }).getStyle().border
    trace('own copy', border.width, border.radius)

    var cached = new App.Cached({ list: [2] })
    trace('cached', cached.getTable(), new App.Cached().getTable(), new App.Cached({ table: 'b' }).getTable())
    trace('lazy', cached.getHeavy(), cached.getHeavy(), cached.getList())

    var toggle = new App.Switch({ level: 1 })
    toggle.on('beforelevelchange', function (source, level, old) {
      trace('beforelevelchange', source === toggle, level, old)
      return level !== 13
    })
    toggle.on('levelchange', function (source, level, old) {
      trace('levelchange', level, old, source.getLevel())
    })
    toggle.setLevel(2)
    toggle.setLevel(2)
    toggle.setLevel(13)
    trace('evented', toggle.getLevel())

    var bare = new App.Bare({ name: 'b' })
    bare.name = 'assigned'
    trace('unprefixed', bare.getName(), bare._name)
    var shadowed = new App.Shadowed({ store: 'a config' })
    trace('shadowed', shadowed.store, shadowed.getStore())
    trace('platform', new App.Platform().getMode(), new App.Platform().getDepth())
    trace('instance platform', new App.Platform({ platformConfig: { desktop: { depth: 5 } } }).getDepth())
    trace('without initConfig', new App.Unconfigured({ color: 'red' }).getColor())
    trace('done')
  },
})
