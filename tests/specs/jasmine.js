// The part of Jasmine 1.3 that Sencha's specs use, as a script for the page. Sencha's own copy needs a global Ext.
;(() => {
  const WAIT_LIMIT = 3000
  const specs = []
  let suite = { path: [], before: [], after: [], parent: null }
  let running

  const sleep = ms => new Promise(done => setTimeout(done, ms))
  const lineage = last => (last ? [...lineage(last.parent), last] : [])

  function show(value) {
    try {
      return (JSON.stringify(value) ?? String(value)).slice(0, 200)
    } catch {
      return String(value)
    }
  }

  function equals(first, second) {
    if (first === second) return true
    if (first == null || second == null) return first == second
    if (first instanceof Date && second instanceof Date) return +first === +second
    if (first instanceof RegExp || second instanceof RegExp) return String(first) === String(second)
    if (typeof first !== 'object' || typeof second !== 'object' || first instanceof Node) return false
    if (Array.isArray(first) && Array.isArray(second) && first.length !== second.length) return false
    for (const side of [first, second]) for (const key in side) if (!equals(first[key], second[key])) return false
    return true
  }

  function throws(fn, expected) {
    try {
      fn()
      return false
    } catch (error) {
      return expected === undefined || (error.message || String(error)) === (expected.message ?? expected)
    }
  }

  const matchers = {
    toBe: (actual, expected) => actual === expected,
    toBeFalsy: actual => !actual,
    toBeGreaterThan: (actual, limit) => actual > limit,
    toBeLessThan: (actual, limit) => actual < limit,
    toBeNaN: Number.isNaN,
    toBeNull: actual => actual === null,
    toBeTruthy: Boolean,
    toBeUndefined: actual => actual === undefined,
    toEqual: equals,
    toHaveBeenCalled: spy => spy.calls.length > 0,
    toHaveBeenCalledWith: (spy, ...args) => spy.calls.some(call => equals(call.args, args)),
    toThrow: throws,
  }

  function expect(actual) {
    const checks = wanted =>
      Object.fromEntries(
        Object.entries(matchers).map(([name, holds]) => [
          name,
          (...args) => {
            if (Boolean(holds(actual, ...args)) === wanted) return
            running.failures.push(`expected ${show(actual)} ${wanted ? '' : 'not '}${name} ${args.map(show)}`)
          },
        ]),
      )
    return { ...checks(true), not: checks(false) }
  }

  function createSpy(_name, original) {
    let plan
    function spy(...args) {
      spy.calls.push((spy.mostRecentCall = { object: this, args }))
      return plan?.apply(this, args)
    }
    const andCallFake = fake => {
      plan = fake
      return spy
    }
    return Object.assign(spy, {
      calls: [],
      mostRecentCall: {},
      andCallFake,
      andCallThrough: () => andCallFake(original),
      andReturn: value => andCallFake(() => value),
    })
  }

  function spyOn(owner, name) {
    const [original, isOwn] = [owner[name], Object.hasOwn(owner, name)]
    if (original === undefined) throw new Error(`there is no ${name} to spy on`)
    running.undo.unshift(() => (isOwn ? (owner[name] = original) : delete owner[name]))
    return (owner[name] = createSpy(name, original))
  }

  async function waitUntil(holds) {
    for (const end = Date.now() + WAIT_LIMIT; !holds(); await sleep(10)) {
      if (Date.now() > end) throw new Error('timed out')
    }
  }

  /** Runs a function, and then the steps that it has queued. */
  async function runBlock(block, context) {
    const steps = (running.steps = [])
    try {
      await block.call(context)
    } catch (error) {
      running.failures.push(`threw ${error?.message ?? error}`)
    }
    for (const step of steps) await runBlock(step, context)
  }

  /** Gives each spec's first failure, or null, by its full name. */
  async function runSpecs() {
    const results = {}
    addEventListener('error', event => running.failures.push(`threw ${event.message}`))
    for (const { title, body, owner } of specs) {
      running = { failures: [], undo: [] }
      const suites = lineage(owner)
      const blocks = [...suites.flatMap(each => each.before), body, ...suites.flatMap(each => each.after).reverse()]
      const context = {}
      for (const block of blocks) await runBlock(block, context)
      for (const undo of running.undo) undo()
      let name = [...owner.path, title].join(' > ')
      while (name in results) name += ' (again)'
      results[name] = running.failures[0] ?? null
    }
    return results
  }

  function describe(title, define) {
    suite = { path: [...suite.path, title], before: [], after: [], parent: suite }
    try {
      define()
    } catch (error) {
      specs.push({ title: 'loads', body: () => Promise.reject(error), owner: { ...suite, before: [], after: [] } })
    }
    suite = suite.parent
  }

  Object.assign(window, {
    jasmine: { createSpy, matchers, runSpecs },
    describe,
    expect,
    spyOn,
    it: (title, body) => specs.push({ title, body, owner: suite }),
    xdescribe() {},
    xit() {},
    beforeEach: block => suite.before.push(block),
    afterEach: block => suite.after.push(block),
    runs: block => running.steps.push(block),
    waits: ms => running.steps.push(() => sleep(ms)),
    waitsFor: holds => running.steps.push(() => waitUntil(holds)),
  })
})()
