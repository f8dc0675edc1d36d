var Settings = Settings || {}
Settings.mode = 010
implicit = 'never declared'

function definedLater() {
  return 'defined later'
}

function sloppy(package, interface) {
  var static = package + interface
  var kept = 1
  leaked = static
  for (index = 0; index < 2; index++) leaked += index
  temporary = 1
  return [delete kept, kept, delete temporary, typeof temporary, '\101']
}

function receiver() {
  return this === window
}

function aliased(first) {
  arguments[0] = 'changed'
  return first
}

function forwarded(config) {
  config = { wrapped: config }
  return Ext.encode.apply(Ext, arguments)
}

function inBlock() {
  if (counter >= 0) {
    function inner() {
      return 'hoisted out of its block'
    }
  }
  return inner()
}

var factorial = function (n) {
  return n < 2 ? 1 : n * factorial(n - 1)
}

Labelled = Ext.extend(Ext.util.Observable, { label: translate('label') })
