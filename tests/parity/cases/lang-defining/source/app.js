Ext.define('App.Ticket', function (Ticket) {
  var next = 0
  function pad(number) {
    return Ext.String.leftPad(number, 3, '0')
  }
  return {
    alias: 'thing.ticket',
    statics: {
      issue: function () {
        return new Ticket()
      },
    },
    constructor: function () {
      this.number = pad(++next)
    },
  }
})

Ext.define(
  'App.Registry',
  { singleton: true, entries: [] },
  function (registry) {
    registry.entries.push(this === registry)
  },
)

;(function () {
  var greeting = 'hello'
  Ext.define('App.Greeter', {
    greet: function () {
      return greeting
    },
  })
  App.Greeter.change = function (text) {
    greeting = text
  }
})()

Ext.define('App.Pooled', {
  statics: { pool: {} },
  constructor: function (key) {
    var pool = this.self.pool
    return pool[key] || (pool[key] = this)
  },
})

Ext.define('App.shape.Base', {
  mixins: ['Ext.mixin.Factoryable'],
  alias: 'shape.base',
  factoryConfig: { defaultType: 'circle' },
  config: { size: 1 },
  constructor: function (config) {
    this.initConfig(config)
  },
})
Ext.define('App.shape.Circle', { extend: 'App.shape.Base', alias: 'shape.circle' })
Ext.define('App.shape.Star', { extend: 'App.shape.Base', alias: 'shape.star' })

Ext.define('App.Tracked', {
  mixins: ['Ext.mixin.Identifiable'],
  onClassExtended: function (cls, data) {
    trace('subclassed', data.flavour)
  },
})
Ext.define('App.TrackedChild', { extend: 'App.Tracked', flavour: 'mint' })

Ext.define('App.plugin.Badge', {
  extend: 'Ext.plugin.Abstract',
  alias: 'plugin.badge',
  config: { text: 'new' },
  init: function (host) {
    trace('plugin init', this.getText(), this.getCmp() === host)
  },
  destroy: function () {
    trace('plugin destroyed', this.getText())
    this.callParent()
  },
})

Ext.define('App.Owner', {
  constructor: function () {
    this.link('part', Ext.apply(new Ext.Base(), { destroy: Ext.Function.pass(trace, 'part destroyed') }))
  },
})

Ext.application({
  name: 'App',
  launch: function () {
    trace('function body', App.Ticket.issue().number, Ext.createByAlias('thing.ticket').number)
    trace('created callback', App.Registry.entries)
    App.Greeter.change('hi')
    trace('closure', new App.Greeter().greet())
    trace('constructor result', new App.Pooled('a') === Ext.create('App.Pooled', 'a'))

    var Anonymous = Ext.define(null, {
      extend: 'App.Greeter',
      greet: function () {
        return this.callParent() + '!'
      },
    })
    trace('anonymous', new Anonymous().greet(), Ext.getClassName(Anonymous))
    Ext.each(['Red', 'Blue'], function (color) {
      Ext.define('App.color.' + color, { extend: 'App.Greeter', color: color })
    })
    trace('computed name', Ext.create('App.color.' + 'Blue').color, new App.color.Red().$className)

    var kind = 'Star'
    trace('xclass', Ext.create({ xclass: 'App.shape.' + kind, size: 4 }).getSize())
    trace('factory', Ext.Factory.shape('star').$className, Ext.Factory.shape({ size: 2 }).$className)
    trace('static factory', App.shape.Base.create({ type: 'star' }).$className)
    var circle = Ext.factory({ size: 3 }, 'App.shape.Circle')
    trace('updated', Ext.factory({ size: 5 }, 'App.shape.Circle', circle) === circle, circle.getSize())

    var manager = Ext.ClassManager
    trace('manager', manager.get('App.Ticket') === App.Ticket, manager.get('App.Missing'), manager.isCreated('App.Owner'))
    trace('aliases', manager.getNameByAlias('shape.star'), manager.getAliasesByName('App.Ticket'))
    trace('expression', manager.getNamesByExpression('App.shape.*').sort())
    var tracked = new App.TrackedChild()
    trace('identifiable', tracked.getId() === tracked.getId(), tracked.getId().replace(/\d+/, ''))

    Ext.Component.onExtended(function (cls, body) {
      if (body.size) body.width = body.size * 10
    })
    var Sized = Ext.define('App.Sized', { extend: 'Ext.Component', size: 4 })
    trace('body changed by a hook', new Sized().width)

    var box = Ext.widget('component', { plugins: ['badge', { ptype: 'badge', text: 'hot', pluginId: 'hot' }] })
    trace('plugins', box.getPlugin('hot').getText(), box.findPlugin('badge').getText())
    box.destroy()
    var owner = new App.Owner()
    Ext.destroy(owner, null, [owner])
    trace('destroyed', owner.destroyed, owner.part)
    trace('done')
  },
})
