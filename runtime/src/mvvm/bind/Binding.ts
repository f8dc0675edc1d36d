import { resolveHandler } from '../../class/callback'
import { isPlainObject } from '../../class/plain'
import type { Callback, Foreign, Options } from '../../types'
import type { ViewModel } from '../ViewModel'
import { compile, compileRecordLink, isSameValue, type Reader, unwrap } from './descriptor'
import { PENDING } from './paths'
import { Watcher } from './Scheduler'
import { collect } from './tracking'

/** What `viewModel.bind` returns. It calls back with the descriptor's value, at first and after each change. */
export class Binding extends Watcher {
  readonly isFormula: boolean = false
  readonly isBinding = true
  readonly owner: ViewModel
  readonly options: Options
  readonly scope: Foreign
  readonly path: string | undefined
  calls = 0
  lastValue: unknown
  /** True while the callback runs, so that a component doesn't write back what it was just given. */
  syncing = false
  private readonly descriptor: Foreign
  private readonly reader: Reader
  private readonly callback: string | Callback

  constructor(owner: ViewModel, descriptor: Foreign, callback: string | Callback, scope?: Foreign, options?: Options) {
    super(owner.getScheduler())
    ;[this.descriptor, this.options] = unwrap(descriptor, options)
    this.owner = owner
    this.callback = callback
    this.scope = scope ?? owner
    this.reader =
      isPlainObject(this.descriptor) && this.descriptor.reference && 'id' in this.descriptor
        ? compileRecordLink(this.descriptor, owner)
        : compile(this.descriptor, owner, this.options, scope)
    this.path = this.reader.path
    this.depth = this.path?.split('.').length ?? 1
    owner.watchers.add(this)
  }

  react(): void {
    const value = collect(this, this.reader.read)
    if (value === PENDING || (this.calls && !this.options.deep && !this.differsFromLast(value))) return
    const previous = this.lastValue
    this.lastValue = value
    this.calls += 1
    this.syncing = true
    try {
      collect(null, () => resolveHandler(this.callback, this.scope).call(this.scope, value, previous, this))
    } finally {
      this.syncing = false
    }
    if (this.options.single) this.destroy()
  }

  private differsFromLast(value: unknown): boolean {
    // An array may have been changed in place.
    return (Boolean(this.path) && Array.isArray(value)) || !isSameValue(this.descriptor, value, this.lastValue)
  }

  getValue(): unknown {
    const value = collect(null, this.reader.read)
    return value === PENDING ? null : value
  }

  getRawValue(): unknown {
    return this.getValue()
  }

  setValue(value: unknown): void {
    if (this.isReadOnly()) throw new Error('Cannot setValue on a readonly binding')
    this.owner.set(this.path!, value)
  }

  /** Writes a component's own value, and doesn't send it back: by then the user may have typed more. */
  publish(value: unknown): void {
    this.setValue(value)
    if (this.calls) this.lastValue = value
  }

  isLoading(): boolean {
    return collect(null, this.reader.read) === PENDING
  }

  isAvailable(): boolean {
    return !this.isLoading()
  }

  isStatic(): boolean {
    return this.reader.isStatic
  }

  isReadOnly(): boolean {
    return !this.path || this.options.twoWay === false || this.owner.formulaAt(this.path)?.isWritable === false
  }

  destroy(): void {
    super.destroy()
    this.owner.watchers.delete(this)
  }
}
