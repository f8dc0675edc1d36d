Ext.define('App.mixin.Logged', {
  extend: 'Ext.Mixin',
  mixinConfig: {
    id: 'logged',
    before: { save: 'beforeSave' },
    after: { save: 'afterSave', constructor: 'afterConstruct' },
    on: { load: 'onLoad' },
    extended: function (base, derived) {
      trace('extended', base.$className)
    },
  },
  config: { logLevel: 'info' },
  beforeSave: function (what) {
    trace('beforeSave', what)
    return what !== 'secret'
  },
  afterSave: function (what) {
    trace('afterSave', what)
  },
  afterConstruct: function () {
    trace('afterConstruct', this.getLogLevel())
  },
  onLoad: function () {
    trace('onLoad')
  },
})

Ext.define('App.mixin.Named', {
  kind: 'named',
  statics: { notCopied: 1 },
  constructor: function (name) {
    this.name = name
  },
  describe: function () {
    return 'I am ' + this.name
  },
  load: function () {
    trace('Named.load')
  },
  onClassMixedIn: function (target) {
    target.prototype.wasMixed = true
  },
})

Ext.define('App.Entity', {
  kind: 'entity',
  statics: {
    count: 0,
    make: function () {
      return new this()
    },
  },
  inheritableStatics: {
    label: function () {
      return 'a ' + this.getName()
    },
  },
  constructor: function () {
    this.statics().count++
  },
  load: function () {
    trace('Entity.load')
  },
  title: function (mark) {
    return 'entity' + mark
  },
  privates: {
    secret: function () {
      return 1
    },
  },
})

Ext.define('App.Document', {
  extend: 'App.Entity',
  mixins: { logged: 'App.mixin.Logged', named: 'App.mixin.Named' },
  inheritableStatics: {
    label: function () {
      return this.callParent() + ' indeed'
    },
  },
  constructor: function (config) {
    this.mixins.named.constructor.call(this, config.name)
    this.initConfig(config)
    this.callParent()
  },
  save: function (what) {
    trace('save', what)
    return 'saved'
  },
  load: function () {
    trace('Document.load')
    this.callParent()
    trace('Document.load ends')
  },
  describe: function () {
    return this.mixins.named.describe.call(this) + '!'
  },
  title: function () {
    return 'document/' + this.callParent(arguments)
  },
  privates: {
    secret: function () {
      return this.callParent() + 1
    },
  },
})

Ext.define('App.mixin.Stamped', { inheritableStatics: { copied: 2 } })

Ext.define('App.Letter', { extend: 'App.Document', mixins: ['App.mixin.Stamped'] })

Ext.define('App.patch.Document', {
  override: 'App.Document',
  config: { pages: 1 },
  statics: { patched: true },
  inheritableStatics: { edition: 2 },
  title: function () {
    return 'first/' + this.callParent(arguments)
  },
})

Ext.define('App.Counter', {
  singleton: true,
  alternateClassName: 'Counter',
  value: 0,
  next: function () {
    return ++this.value
  },
})

Ext.define('App.patch.Counter', {
  override: 'App.Counter',
  next: function () {
    return this.callParent() * 10
  },
})

Ext.define('App.patch.Collection', {
  override: 'Ext.util.MixedCollection',
  getCount: function () {
    return this.tally ? 'count ' + this.callParent() : this.callParent()
  },
})

Ext.define('App.patch.Format', {
  override: 'Ext.util.Format',
  shout: function (text) {
    return this.uppercase(text) + '!'
  },
})

Ext.application({
  name: 'App',
  launch: function () {
    var doc = new App.Letter({ name: 'memo', logLevel: 'warn' })
    trace('hooks', doc.save('draft'), doc.save('secret'))
    doc.load()
    trace('mixed', doc.describe(), doc.kind, doc.wasMixed, doc.mixins.logged.$className)
    trace('statics', App.Entity.count, App.Letter.count, App.Document.notCopied, App.Letter.copied)
    trace('inherited statics', App.Letter.label(), App.Entity.make().kind, App.Document.patched)
    trace('class', doc.self.getName(), doc.self.superclass.$className, doc.secret())
    trace('overridden', doc.title('?'), doc.getPages())

    Ext.override(App.Document, {
      title: function (mark) {
        return 'second/' + this.callParent([mark + mark])
      },
    })
    trace('twice', doc.title('?'))
    App.Document.override({
      title: function () {
        return 'skipping/' + this.callSuper(arguments)
      },
    })
    trace('callSuper', doc.title('?'))
    Ext.override(doc, {
      title: function () {
        return 'own/' + this.callParent(['.'])
      },
    })
    trace('one instance', doc.title(), new App.Document({}).title('.'))

    App.Entity.addMembers({
      added: function () {
        return this.kind
      },
    })
    App.Entity.prototype.kind = 'changed'
    trace('added later', doc.added(), Counter.next(), App.Counter.next())
    trace('framework', new Ext.util.MixedCollection({ tally: true }).getCount(), Ext.util.Format.shout('hi'))
    App.Document.addInheritableStatics({ format: 'A4' })
    var Note = Ext.define(null, { extend: 'App.Document' })
    trace('inheritable, added later', Note.edition, Note.format, Note.patched)
    trace('done')
  },
})
