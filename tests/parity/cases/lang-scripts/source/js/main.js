Ext.onReady(function () {
  bump()
  counter += 10
  trace('shared variable', bump(), counter, window.counter)
  trace('namespace', Settings, SERVER.user, implicit, callsLater())
  trace('window', viaThis, viaWindow, self_ === window, window['trans' + 'late']('x'))
  trace('sloppy', sloppy('a', 'b'), leaked, index, typeof neverSet)
  trace('functions', receiver(), aliased('given'), forwarded(1), inBlock(), factorial(4))
  translate = function (text) {
    return text.toUpperCase()
  }
  trace('replaced', translate('x'), new Labelled().label)
})
