// Delivers changes a moment after they are made, so that many writes cause one update.
import { batch } from '../../components/rendering'
import { type Dependent, forget } from './tracking'

const TICK_DELAY = 5
/** Bindings that keep changing each other are given up on after this many rounds. */
const MAX_PASSES = 100

let lastOrder = 0

/** Something that runs again when what it has read changes. */
export abstract class Watcher implements Dependent {
  readonly sources = new Set<Set<Dependent>>()
  readonly order = ++lastOrder
  readonly scheduler: Scheduler
  /** Formulas run before any binding, so that a binding never sees a stale result. */
  abstract readonly isFormula: boolean
  /** Among bindings, those with longer paths run first. */
  depth = 0
  destroyed = false

  constructor(scheduler: Scheduler) {
    this.scheduler = scheduler
  }

  abstract react(): void

  invalidate(): void {
    if (!this.destroyed) this.scheduler.schedule(this)
  }

  destroy(): void {
    this.destroyed = true
    this.scheduler.cancel(this)
    forget(this)
  }
}

/** A ViewModel shares the scheduler of its parent. */
export class Scheduler {
  private readonly formulas = new Set<Watcher>()
  private readonly bindings = new Set<Watcher>()
  private timer: ReturnType<typeof setTimeout> | undefined
  private running = false

  schedule(watcher: Watcher): void {
    this.queueOf(watcher).add(watcher)
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      this.notify()
    }, TICK_DELAY)
  }

  cancel(watcher: Watcher): boolean {
    return this.queueOf(watcher).delete(watcher)
  }

  /** Runs a watcher ahead of its turn, if it is waiting. */
  runIfScheduled(watcher: Watcher): void {
    if (this.running && this.cancel(watcher)) watcher.react()
  }

  notify(): void {
    if (this.running) return
    this.running = true
    try {
      this.repeat(
        () => this.formulas.size + this.bindings.size > 0,
        () => batch(() => this.runPass()),
      )
      clearTimeout(this.timer)
      this.timer = undefined
    } finally {
      this.running = false
      // One handler's error must not keep the other bindings from their values.
      for (const watcher of [...this.formulas, ...this.bindings]) this.schedule(watcher)
    }
  }

  private runPass(): void {
    this.runFormulas()
    for (const binding of [...this.bindings].sort((a, b) => b.depth - a.depth || a.order - b.order)) {
      this.runIfScheduled(binding)
      this.runFormulas()
    }
  }

  private runFormulas(): void {
    this.repeat(
      () => this.formulas.size > 0,
      () => [...this.formulas].sort((a, b) => a.order - b.order).forEach(formula => this.runIfScheduled(formula)),
    )
  }

  private repeat(isNeeded: () => boolean, pass: () => void): void {
    for (let count = 0; isNeeded(); count += 1) {
      if (count < MAX_PASSES) pass()
      else {
        console.warn('The bindings or formulas of a ViewModel keep changing each other, and were stopped')
        this.formulas.clear()
        this.bindings.clear()
      }
    }
  }

  private queueOf(watcher: Watcher): Set<Watcher> {
    return watcher.isFormula ? this.formulas : this.bindings
  }
}
