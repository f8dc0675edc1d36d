import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import { toList } from '../../class/plain'
import type { Options } from '../../types'
import type { Operation } from './Operation'

const config = { pauseOnException: false }

export interface Batch extends Configured<typeof config> {}

/** Runs operations one after another. */
export class Batch extends Observable {
  static {
    builtin(this, 'Ext.data.Batch', {
      config,
      values: { current: -1, total: 0, running: false, complete: false, exception: false },
    })
  }

  declare operations: Operation[]
  declare exceptions: Operation[]
  declare current: number
  declare total: number
  declare running: boolean
  declare complete: boolean
  declare exception: boolean

  construct(given?: Options): void {
    this.operations = []
    this.exceptions = []
    super.construct(given)
  }

  add(operations: Operation | Operation[]): this {
    for (const operation of toList(operations))
      this.total = this.operations.push(Object.assign(operation, { batch: this }))
    return this
  }

  start(index = this.current + 1): this {
    if (!this.operations.length || this.running) return this
    Object.assign(this, { exceptions: [], exception: false, running: true })
    return this.runOperation(index)
  }

  retry(): this {
    return this.start(this.current)
  }

  pause(): this {
    this.running = false
    return this
  }

  runOperation(index: number): this {
    const operation = this.operations[index]
    if (operation) {
      this.current = index
      Object.assign(operation, { internalCallback: this.onOperationComplete, internalScope: this }).execute()
    } else {
      Object.assign(this, { running: false, complete: true })
      this.fireEvent('complete', this, this.operations.at(-1))
    }
    return this
  }

  onOperationComplete(operation: Operation): void {
    if (operation.hasException()) {
      this.exception = true
      this.exceptions.push(operation)
      this.fireEvent('exception', this, operation)
      if (this.pauseOnException) return void this.pause()
    }
    this.fireEvent('operationcomplete', this, operation)
    if (this.running) this.runOperation(this.current + 1)
  }

  getOperations(): Operation[] {
    return this.operations
  }

  getExceptions(): Operation[] {
    return this.exceptions
  }

  getCurrent(): Operation | null {
    return this.complete ? null : (this.operations[this.current] ?? null)
  }

  getTotal(): number {
    return this.total
  }

  isRunning(): boolean {
    return this.running
  }

  isComplete(): boolean {
    return this.complete
  }

  hasException(): boolean {
    return this.exception
  }
}

/** The records of each request: all in one, or one in each. */
export function portionsOf<T>(records: T[], together: boolean): T[][] {
  return together && records.length ? [records] : records.map(record => [record])
}
