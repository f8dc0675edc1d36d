// The forms that `on` and `un` accept, and the options of one listener.
import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { resolveHandler, resolveScope } from './callback'

export interface Listener {
  event: string
  fn: string | Callback
  scope: Foreign
  options: Options
  timer?: ReturnType<typeof setTimeout>
  removed?: boolean
}

/** Stands in for options that were not given, which a handler then does not receive either. */
const NO_OPTIONS: Options = Object.freeze({})

const OPTIONS = new Set(
  `scope delay buffer onFrame single stopEvent preventDefault stopPropagation delegate element destroyable capture
  priority order args target translate normalized passive vertical horizontal freezeEvent`.split(/\s+/),
)

/** Reads `(name, fn, scope, options)`, `({ name: fn, scope })` and `({ name: { fn, scope } })`. */
export function parseListeners(spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options | null): Listener[] {
  if (typeof spec === 'string') {
    if (fn && typeof fn === 'object') return parseListeners({ [spec]: fn, scope })
    return fn ? [{ event: spec.toLowerCase(), fn, scope, options: options ?? NO_OPTIONS }] : []
  }
  if (Array.isArray(spec)) return spec.flatMap(each => parseListeners(each))
  const listeners: Listener[] = []
  for (const name in spec) {
    const entry = spec[name]
    if (OPTIONS.has(name) || !entry) continue
    const event = name.toLowerCase()
    if (typeof entry !== 'object') listeners.push({ event, fn: entry, scope: spec.scope, options: spec })
    else if (entry.fn ?? entry.handler) {
      listeners.push({ event, fn: entry.fn ?? entry.handler, scope: entry.scope ?? spec.scope, options: entry })
    } else {
      // `el: { click: fn }` names an element of a component.
      listeners.push(...parseListeners({ scope: spec.scope, ...entry, element: name }))
    }
  }
  return listeners
}

export function priorityOf({ options }: Listener): number {
  const byOrder: Options = { before: 100, current: 0, after: -100 }
  return options.priority ?? byOrder[options.order] ?? 0
}

/** Runs a listener now, or later as its `buffer` or `delay` asks. */
export function invoke(listener: Listener, source: Foreign, args: unknown[]): unknown {
  const { fn, options } = listener
  const run = (): unknown => {
    const scope = resolveScope(fn, listener.scope, source)
    return resolveHandler(fn, scope).call(
      scope,
      ...(options.args ?? []),
      ...args,
      ...(isLegacy || options === NO_OPTIONS ? [] : [options]),
    )
  }
  const wait = (options.buffer || 0) + (options.delay || 0) || (options.onFrame ? 16 : 0)
  if (!wait) return run()
  if (options.buffer || options.onFrame) clearTimeout(listener.timer)
  listener.timer = setTimeout(() => (options.single || !listener.removed) && run(), wait)
}
