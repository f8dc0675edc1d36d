import type { Callback, Foreign, Options } from '../../types'
import type { ViewModel } from '../ViewModel'
import { compile, isSameValue, type Reader, unwrap } from './descriptor'
import { orNull, PENDING } from './paths'
import { Watcher } from './Scheduler'
import { collect } from './tracking'

/** A value of a ViewModel that is calculated from others. */
export class Formula extends Watcher {
  readonly isFormula = true
  readonly isWritable: boolean
  private readonly owner: ViewModel
  private readonly name: string
  private readonly spec: Options
  private readonly inputs: Reader
  /** The paths that the last run asked for, with their values then. Null before the first run. */
  private seen: Map<string, unknown> | null = null
  private lastInput: Foreign

  constructor(owner: ViewModel, name: string, declared: Foreign) {
    super(owner.getScheduler())
    this.owner = owner
    this.name = name
    this.spec = toSpec(declared)
    this.isWritable = Boolean(this.spec.set)
    const [descriptor, options] = unwrap(this.spec.bind ?? literalPaths(this.spec.get).map(path => `{${path}}`))
    this.inputs = compile(descriptor, owner, options)
    owner.watchers.add(this)
  }

  react(): void {
    const result = collect(this, () => {
      const input = this.inputs.read()
      if (input === PENDING) return PENDING
      return this.spec.bind ? this.calculateFrom(input) : this.calculateWithGetter(input as unknown[])
    })
    if (result === PENDING) return
    this.owner.storeValue(this.name, result)
    if (this.spec.single) this.destroy()
  }

  setValue(value: unknown): void {
    this.spec.set.call(this.owner, value)
  }

  private calculateFrom(input: unknown): unknown {
    const { bind, get } = this.spec
    if (this.seen && !bind.deep && !Array.isArray(input) && isSameValue(bind, input, this.lastInput)) return PENDING
    this.seen = new Map()
    this.lastInput = input
    return get ? collect(null, () => get.call(this.owner, input)) : input
  }

  private calculateWithGetter(input: unknown[]): unknown {
    const valueAt = (path: string): unknown => orNull(this.owner.resolvePath(path))
    const isCurrent = ([path, old]: [string, unknown]): boolean => {
      const value = valueAt(path)
      return Object.is(value, old) && !Array.isArray(value)
    }
    if (
      this.seen &&
      input.every((value, index) => Object.is(value, this.lastInput[index])) &&
      [...this.seen].every(isCurrent)
    )
      return PENDING
    this.lastInput = input
    const seen = (this.seen = new Map())
    const get = (path: string): unknown => seen.set(path, valueAt(path)).get(path)
    return this.spec.get.call(this.owner, get)
  }

  destroy(): void {
    super.destroy()
    this.owner.watchers.delete(this)
  }
}

function toSpec(declared: Foreign): Options {
  if (typeof declared === 'function') return { get: declared }
  return declared?.get || declared?.bind ? declared : { bind: declared }
}

/**
 * The paths that a function passes, as literals, to its first parameter. A formula first runs when all of them have
 * values, even those in a branch that it won't take. The parameter's name is read from the source, so it may be minified.
 */
export function literalPaths(formula: Callback): string[] {
  const source = String(formula)
  const parameter = /^\s*([\w$]+)\s*=>|^[^(]*\(\s*([\w$]+)/.exec(source)
  if (!parameter) return []
  const name = (parameter[1] ?? parameter[2]).replaceAll('$', '\\$')
  const calls = source.matchAll(
    new RegExp(`(?<![\\w$.])${name}\\(\\s*(['"\`])([a-z_$][\\w$]*(?:\\.[\\w$]+)*)\\1\\s*\\)`, 'gi'),
  )
  return [...new Set(Array.from(calls, call => call[2]))]
}
