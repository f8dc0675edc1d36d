// Ext's own promises. Unlike native ones they report progress, take a scope, and keep quiet about unhandled rejections.
import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Callback, Foreign, Options } from '../types'

type Outcome = { fulfilled: boolean; value: unknown }
type Reaction = { settled: (outcome: Outcome) => void; progressed: (progress: unknown) => void }

const queue: (() => void)[] = []

/** Reactions run in a later task, all those that are due in the same one. */
function schedule(job: () => void): void {
  if (queue.push(job) > 1) return
  setTimeout(() => {
    for (const each of queue) each()
    queue.length = 0
  })
}

export class ExtPromise extends Base {
  static {
    builtin(this, 'Ext.promise.Promise')
  }

  declare owner: Deferred

  construct(owner: Deferred): void {
    this.owner = owner
  }

  /** Also takes `{ success, failure, progress, scope }`. */
  then(onFulfilled?: Foreign, onRejected?: Callback | null, onProgress?: Callback | null, scope?: Foreign): ExtPromise {
    if (onFulfilled && typeof onFulfilled === 'object') {
      const { success, failure, progress, scope: given } = onFulfilled as Options
      return this.then(success, failure, progress, given)
    }
    const next = new Deferred()
    const settled = ({ fulfilled, value }: Outcome) => {
      const handler = fulfilled ? onFulfilled : onRejected
      try {
        if (typeof handler === 'function') next.resolve(handler.call(scope, value))
        else next[fulfilled ? 'resolve' : 'reject'](value)
      } catch (error) {
        next.reject(error)
      }
    }
    react(this.owner, { settled, progressed: value => next.update(onProgress ? onProgress.call(scope, value) : value) })
    return next.promise
  }

  otherwise(onRejected: Foreign, scope?: Foreign): ExtPromise {
    return this.then(null, onRejected.fn ?? onRejected, null, onRejected.scope ?? scope)
  }

  catch(onRejected: Foreign, scope?: Foreign): ExtPromise {
    return this.otherwise(onRejected, scope)
  }

  /** Runs either way, and hands the outcome on unchanged. */
  always(onSettled: Foreign, scope?: Foreign): ExtPromise {
    const run = () => {
      try {
        ;(onSettled.fn ?? onSettled).call(onSettled.scope ?? scope)
      } catch (error) {
        reportError(error)
      }
      return this
    }
    return this.then(run, run)
  }

  finally(onSettled: Foreign, scope?: Foreign): ExtPromise {
    return this.always(onSettled, scope)
  }

  /** Ends a chain, so that a rejection is thrown. */
  done(): void {
    this.then(null, error => reportError(error))
  }

  cancel(reason?: string): void {
    this.owner.reject(new Error(reason))
  }
}

export class Deferred extends Base {
  static {
    builtin(this, 'Ext.Deferred', { alternateClassName: 'Ext.promise.Deferred', values: { completed: false } })
  }

  declare promise: ExtPromise
  declare completed: boolean
  declare $outcome?: Outcome
  declare $reactions: Reaction[]

  static resolved(value?: unknown): ExtPromise {
    return promiseOf(deferred => deferred.resolve(value))
  }

  static rejected(reason?: unknown): ExtPromise {
    return promiseOf(deferred => deferred.reject(reason))
  }

  static all(items: Foreign): ExtPromise {
    return Deferred.map(items, value => value)
  }

  static map(items: Foreign, fn: Callback): ExtPromise {
    return Deferred.resolved(items).then((list: unknown[]) =>
      Promise.all(list.map((item, index) => Deferred.resolved(item).then((value: unknown) => fn(value, index, list)))),
    )
  }

  static race(items: unknown[]): ExtPromise {
    return Deferred.resolved(Promise.race(items))
  }

  static any(items: Foreign): ExtPromise {
    return Deferred.some(items, 1).then(([value]: unknown[]) => value)
  }

  /** The first `count` values to arrive. */
  static some(items: Foreign, count: number): ExtPromise {
    return Deferred.resolved(items).then((list: unknown[]) =>
      promiseOf(deferred => {
        const values: unknown[] = []
        let spare = list.length - count
        const fail = () => deferred.reject(new Error('Too few Promises were resolved.'))
        if (spare < 0) fail()
        for (const item of list) {
          Deferred.resolved(item).then(
            (value: unknown) => values.push(value) === count && deferred.resolve([...values]),
            () => --spare < 0 && fail(),
          )
        }
      }),
    )
  }

  static reduce(items: Foreign, fn: Callback, ...initial: unknown[]): ExtPromise {
    const step = (total: unknown, item: unknown, index: number, list: unknown[]) =>
      Deferred.all([total, item]).then(([sum, value]: unknown[]) => fn(sum, value, index, list))
    return Deferred.resolved(items).then((list: unknown[]) => Reflect.apply(list.reduce, list, [step, ...initial]))
  }

  static parallel(fns: Foreign, scope?: Foreign, ...args: unknown[]): ExtPromise {
    return Deferred.map(fns, fn => fn.apply(scope, args))
  }

  static sequence(fns: Foreign, scope?: Foreign, ...args: unknown[]): ExtPromise {
    return Deferred.reduce(fns, (results, fn) => Deferred.all([...results, fn.apply(scope, args)]), [])
  }

  static pipeline(fns: Foreign, initial?: unknown, scope?: Foreign): ExtPromise {
    return Deferred.reduce(fns, (value, fn) => fn.call(scope, value), initial)
  }

  /** Takes a value and a time, or only a time. */
  static delay(...args: Foreign[]): ExtPromise {
    const [value, wait] = args.length === 1 ? [undefined, args[0]] : args
    return promiseOf(deferred => setTimeout(() => deferred.resolve(value), wait))
  }

  static timeout(value: unknown, wait: number): ExtPromise {
    return promiseOf(deferred => {
      setTimeout(() => deferred.reject(new Error('Promise timed out.')), wait)
      Deferred.resolved(value).then(deferred.resolve, deferred.reject, null, deferred)
    })
  }

  construct(): void {
    this.$reactions = []
    this.promise = new ExtPromise(this)
  }

  then(...args: Parameters<ExtPromise['then']>): ExtPromise {
    return this.promise.then(...args)
  }

  resolve(value?: Foreign): void {
    if (this.completed) return
    if (typeof value?.then !== 'function') return settle(this, { fulfilled: true, value })
    value.then(
      (result: unknown) => this.resolve(result),
      (reason: unknown) => this.reject(reason),
    )
  }

  reject(reason?: unknown): void {
    if (!this.completed) settle(this, { fulfilled: false, value: reason })
  }

  update(progress: unknown): void {
    for (const reaction of this.$reactions) reaction.progressed(progress)
  }
}

function promiseOf(start: (deferred: Deferred) => unknown): ExtPromise {
  const deferred = new Deferred()
  start(deferred)
  return deferred.promise
}

function react(deferred: Deferred, reaction: Reaction): void {
  const outcome = deferred.$outcome
  if (outcome) schedule(() => reaction.settled(outcome))
  else deferred.$reactions.push(reaction)
}

function settle(deferred: Deferred, outcome: Outcome): void {
  deferred.completed = true
  deferred.$outcome = outcome
  for (const reaction of deferred.$reactions.splice(0)) react(deferred, reaction)
}
