import type { Callback, Foreign, Options } from '../types'

type Extra = ArrayLike<unknown> | null | undefined

/** `args` replace a call's own arguments, follow them (`at` is true), or go in among them (`at` is an index). */
function bind(fn: Callback, scope?: Foreign, args?: Extra, at?: boolean | number): Callback {
  return (...given) => {
    const extra = Array.from(args ?? [])
    if (at === true) given.push(...extra)
    else if (typeof at === 'number') given.splice(at, 0, ...extra)
    return fn.apply(scope || globalThis, at === true || typeof at === 'number' || !args ? given : extra)
  }
}

/** Unlike `setTimeout`, runs at once when there is no delay. */
function defer(fn: Callback, delay?: number, scope?: Foreign, args?: Extra, at?: boolean | number): number {
  const run = bind(fn, scope, args, at)
  if (delay! > 0) return setTimeout(run, delay)
  run()
  return 0
}

export const Functions = {
  bind,
  defer,

  interval(fn: Callback, period: number, scope?: Foreign, args?: Extra, at?: boolean | number): number {
    return setInterval(bind(fn, scope, args, at), period)
  },

  asap(fn: Callback, scope?: Foreign, args?: Extra): number {
    return setTimeout(bind(fn, scope, args))
  },

  requestAnimationFrame(fn: Callback, scope?: Foreign, args?: Extra): number {
    return requestAnimationFrame(bind(fn, scope, args))
  },

  cancelAnimationFrame: (id: number): void => cancelAnimationFrame(id),
  alias:
    (object: Options, name: string): Callback =>
    (...args) =>
      object[name](...args),

  clone(fn: Callback): Callback {
    return Object.assign(function (this: unknown, ...args: unknown[]) {
      return fn.apply(this, args)
    }, fn)
  },

  /** Puts `args` before a call's own arguments. */
  pass(fn: Callback, args?: Foreign, scope?: Foreign): Callback {
    const isList = typeof args === 'object' && typeof args?.length === 'number'
    const first: unknown[] = isList ? Array.from(args) : args === undefined ? [] : [args]
    return function (this: unknown, ...given) {
      return fn.call(scope || this, ...first, ...given)
    }
  },

  /** Lets a `(name, value)` setter also take an object of values. */
  flexSetter(setter: Callback): Callback {
    return function (this: unknown, name, value) {
      if (typeof name === 'string') setter.call(this, name, value)
      else for (const [key, item] of Object.entries(name ?? {})) setter.call(this, key, item)
      return this
    }
  },

  /** Calls `original` unless `interceptor` returns false. */
  createInterceptor(original: Callback, interceptor?: Callback, scope?: Foreign, vetoed: unknown = null): Callback {
    if (typeof interceptor !== 'function') return original
    return function (this: unknown, ...args) {
      const self = this || globalThis
      return interceptor.apply(scope || self, args) === false ? vetoed : original.apply(self, args)
    }
  },

  createSequence(original: Callback, next?: Callback, scope?: Foreign): Callback {
    if (!next) return original
    return function (this: unknown, ...args) {
      const result = original.apply(this, args)
      next.apply(scope || this, args)
      return result
    }
  },

  createDelayed(fn: Callback, delay: number, scope?: Foreign, args?: Extra, at?: boolean | number): Callback {
    const run = scope || args ? bind(fn, scope, args, at) : fn
    return function (this: unknown, ...given) {
      setTimeout(() => run.apply(this, given), delay)
    }
  },

  /** Runs once the calls have stopped for `buffer` milliseconds, with the last one's arguments. */
  createBuffered(fn: Callback, buffer?: number, scope?: Foreign, args?: Extra): Callback {
    let timer: number | undefined
    return function (this: unknown, ...given) {
      if (timer) clearTimeout(timer)
      timer = setTimeout(() => fn.apply(scope || this, args ? Array.from(args) : given), buffer)
    }
  },

  /** Runs at once, and then at most once in each `interval`, with the latest arguments. */
  createThrottled(fn: Callback, interval: number, scope?: Foreign): Callback {
    let lastRun = 0
    let timer: number | undefined
    return function (this: unknown, ...args) {
      const run = () => {
        fn.apply(scope || this, args)
        lastRun = Date.now()
      }
      const wait = interval - (Date.now() - lastRun)
      clearTimeout(timer)
      if (wait <= 0) run()
      else timer = setTimeout(run, wait)
    }
  },

  /** Runs once in the next frame. With `strategy` 1 the first call's arguments count; with 2 every call runs. */
  createAnimationFrame(fn: Callback, scope?: Foreign, args?: Extra, strategy: number = 3): Callback {
    let frame = 0
    return function (this: unknown, ...given) {
      if (frame && strategy === 1) return
      if (strategy === 3) cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => {
        frame = 0
        fn.apply(scope || this, args ? Array.from(args) : given)
      })
    }
  },

  /** Runs on the `count`th call. */
  createBarrier(count: number, fn: Callback, scope?: Foreign): Callback {
    return (...args) => {
      if (--count === 0) fn.apply(scope, args)
    }
  },

  interceptBefore(object: Options, name: string, fn: Callback, scope?: Foreign): Callback {
    const method: Callback | undefined = object[name]
    return (object[name] = function (this: unknown, ...args: unknown[]) {
      const result = fn.apply(scope || this, args)
      method?.apply(this, args)
      return result
    })
  },

  interceptAfter(object: Options, name: string, fn: Callback, scope?: Foreign): Callback {
    const method: Callback | undefined = object[name]
    return (object[name] = function (this: unknown, ...args: unknown[]) {
      method?.apply(this, args)
      return fn.apply(scope || this, args)
    })
  },

  memoize(fn: Callback, scope?: Foreign, hash?: Callback): Callback {
    const results = new Map<string, unknown>()
    return (...args) => {
      const key = String(hash ? hash.apply(scope, args) : args[0])
      if (!results.has(key)) results.set(key, fn.apply(scope, args))
      return results.get(key)
    }
  },
}
