var counter = 0
var Settings = Settings || {}
var self_ = this
this.viaThis = 'set through this'
window.viaWindow = 'set through window'

function bump() {
  return ++counter
}

function translate(text) {
  return '[' + text + ']'
}

function callsLater() {
  return definedLater()
}

function pressed(how) {
  trace('pressed', how, counter)
  trace('done')
}
