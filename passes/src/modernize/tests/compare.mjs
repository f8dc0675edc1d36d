// Reads pairs of programs from standard input, and fails on the first pair whose traces differ.
import assert from 'node:assert/strict'
import { json } from 'node:stream/consumers'
import vm from 'node:vm'

// Modernizing changes a function's text, which no program should see.
Function.prototype.toString = () => 'function'

function traceOf(source) {
  const trace = []
  let fuel = 200
  const host = {
    later: [],
    log: (...values) => trace.push(values.map(value => `${typeof value} ${value}`).join()),
    tick: () => assert(fuel-- > 0) ?? true,
    call: callback => (typeof callback === 'function' ? callback(1) : 'no function'),
    each: (items, callback) => items.forEach(item => host.log(callback(item))),
  }
  const attempt = run => {
    try {
      host.log(run())
    } catch {
      trace.push('threw')
    }
  }
  // Compiled outside `attempt`, so that a syntax error fails the test.
  const main = vm.compileFunction(`'use strict'; ${source}; return main`, Object.keys(host))(...Object.values(host))
  attempt(main)
  for (const callback of host.later) attempt(callback)
  return trace
}

for (const [seed, [after, before]] of (await json(process.stdin)).entries()) {
  try {
    assert.deepEqual(traceOf(after), traceOf(before))
  } catch (error) {
    console.error(`Seed ${seed}: ${error.message}\n\n${before}\n\n${after}`)
    process.exit(1)
  }
}
