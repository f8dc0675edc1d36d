/* global HIDDEN_GLOBALS */
// The global object as Hermes has it, for the project's own code. React Native for Web still sees the page's.
const own = {}
const holderOf = name => (HIDDEN_GLOBALS.includes(name) ? own : window)

window.deviceGlobals = new Proxy(own, {
  has: (_, name) => name in holderOf(name),
  get: (_, name) => holderOf(name)[name],
  set: (_, name, value) => Reflect.set(holderOf(name), name, value),
})

delete Array.prototype.toSorted
