import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Callback, Foreign } from '../types'

/** Runs a function after a delay that starts anew with each request. */
export class DelayedTask extends Base {
  static {
    builtin(this, 'Ext.util.DelayedTask', { values: { id: null } })
  }

  declare id: number | null
  declare delay: (wait?: number, fn?: Callback | null, scope?: Foreign, args?: unknown[]) => number
  declare cancel: () => void

  construct(fn?: Callback, scope?: Foreign, args?: unknown[], cancelOnDelay: boolean = true): void {
    let lastWait: number | undefined
    // Own functions, because code passes `task.delay` and `task.cancel` around without a scope.
    this.cancel = () => {
      clearTimeout(this.id ?? undefined)
      this.id = null
    }
    this.delay = (wait, nextFn, nextScope, nextArgs) => {
      if (cancelOnDelay) this.cancel()
      if (typeof wait === 'number') lastWait = wait
      fn = nextFn || fn
      scope = nextScope || scope
      args = nextArgs || args
      return (this.id ??= setTimeout(() => {
        this.id = null
        fn!.apply(scope ?? globalThis, args ?? [])
      }, lastWait))
    }
  }

  destroy(): void {
    this.cancel()
    super.destroy()
  }
}
