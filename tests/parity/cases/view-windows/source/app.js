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

var WINDOW = 'beforerender afterrender beforeshow show activate beforeclose beforehide hide close destroy maximize restore'

Ext.onReady(function () {
  function answered(button, text) {
    trace('answered', button, text)
  }
  var kept = Ext.widget('window', {
    itemId: 'kept',
    title: 'Kept',
    closeAction: 'hide',
    x: 40,
    y: 100,
    width: 300,
    height: 150,
    listeners: spy('kept', WINDOW),
    buttons: [
      {
        text: 'Put away',
        handler: function () {
          kept.maximize()
          trace('large', kept.getSize())
          kept.restore()
          trace('small', kept.getSize(), kept.getPosition())
          kept.close()
          trace('closed', kept.isVisible(), !!kept.destroyed)
        },
      },
    ],
  })
  var steps = {
    Keep: function () {
      kept.show()
      trace('front', Ext.WindowManager.getActive() === kept)
    },
    Modal: function () {
      var win = Ext.widget('window', {
        itemId: 'modal',
        title: 'Centered',
        modal: true,
        autoShow: true,
        width: 400,
        height: 250,
        layout: 'fit',
        items: { xtype: 'component', html: 'Filling' },
        listeners: spy('modal', WINDOW),
      })
      trace('placed', win.getPosition())
    },
    Alert: function () {
      Ext.Msg.alert('Heading', 'Something <b>bold</b>', answered)
    },
    Ask: function () {
      Ext.Msg.prompt('Name', 'Who is it?', answered, null, false, 'nobody')
    },
    Choose: function () {
      Ext.Msg.show({ title: 'Choice', msg: 'Which?', buttons: Ext.Msg.YESNO, buttonText: { no: 'Never' }, fn: answered })
    },
    Busy: function () {
      trace('loadMask', area.loadMask, area.setLoading('Working') === area.loadMask, area.loadMask.isVisible())
      Ext.toast({ html: 'A toast', autoClose: false, align: 'br' })
    },
    Idle: function () {
      area.setLoading(false)
      trace('loadMask', area.loadMask.isVisible())
    },
  }
  Ext.widget('toolbar', {
    renderTo: Ext.getBody(),
    items: Object.keys(steps).map(function (text) {
      return { text: text, handler: steps[text] }
    }),
  })
  var area = Ext.widget('component', { renderTo: Ext.getBody(), height: 120 })
})

// A window that belongs to a container comes and goes with it.
Ext.onReady(function () {
  var tabs = Ext.widget('tabpanel', { renderTo: Ext.getBody(), title: 'Owner', height: 150, animCollapse: false, items: [{ title: 'A' }, { title: 'B' }] })
  var child = tabs.getComponent(0).add({ xtype: 'window', itemId: 'child', width: 100, height: 80, listeners: spy('child', 'show hide') })
  var steps = {
    shown: function () { child.show() },
    'other tab': function () { tabs.setActiveTab(1) },
    'own tab': function () { tabs.setActiveTab(0) },
    collapsed: function () { tabs.collapse() },
    expanded: function () { tabs.expand() },
    'put away meanwhile': function () { tabs.hide(); child.hide(); tabs.show() },
    'asked for meanwhile': function () { tabs.hide(); child.show() },
    back: function () { tabs.show() },
  }
  Object.keys(steps).forEach(function (label) {
    steps[label]()
    trace(label, child.isVisible())
  })
  child.hide()
  tabs.destroy()
})

// A window that is destroyed hides first.
Ext.onReady(function () {
  Ext.widget('window', { itemId: 'doomed', autoShow: true, listeners: spy('doomed', 'beforehide hide close destroy') }).destroy()
})

// Configs that place and unfold.
Ext.onReady(function () {
  var win = Ext.widget('window', { title: 'Pinned', fixed: true, collapsible: true, animCollapse: false, width: 200, height: 100, autoShow: true })
  trace('fixed', win.el.getStyle('position'), win.getPosition())
  win.collapse()
  win.hide()
  win.show()
  trace('shown again', Boolean(win.collapsed))
  win.destroy()
  var toasts = [1, 2].map(function () {
    return Ext.toast({ align: 'bl', paddingX: 50, paddingY: 40, spacing: 20, width: 100, height: 60, autoClose: false, enableAnimations: false })
  })
  trace('toasts', toasts[0].getXY(), toasts[1].getXY())
  Ext.destroy(toasts)
})

// A quick tip of the application's own.
Ext.define('App.Hint', { extend: 'Ext.tip.QuickTip', showDelay: 0, hideDelay: 0 })
Ext.onReady(function () {
  var hint = Ext.create('App.Hint')
  var words = ['Salt', 'Pepper', 'Sugar'].map(function (word) {
    var target = Ext.widget('component', { renderTo: Ext.getBody(), width: 80, margin: '0 0 40 700', html: '<b>' + word + '</b>' }).el
    hint.register({ target: target, title: 'Spice', text: 'A pinch of ' + word })
    return target
  })
  hint.unregister(words[2])
})
