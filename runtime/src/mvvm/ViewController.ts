import { builtin } from '../class/define'
import type { Foreign, Options } from '../types'
import { BaseController } from './BaseController'

/** The logic of one view: its handlers, and its access to the view's references and ViewModel. */
export class ViewController extends BaseController {
  static {
    builtin(this, 'Ext.app.ViewController', {
      alias: 'controller.controller',
      config: { closeViewAction: 'destroy' },
      values: { isViewController: true, view: null, type: null, bindings: null },
    })
  }

  declare view: Foreign
  declare closeViewAction: string
  /** Maps the names of methods to the bind descriptors whose changes call them. */
  declare bindings: Options | null

  /** Called before the view's `initComponent`. */
  beforeInit(_view: Foreign): void {}

  /** Called once the view and its children exist. */
  init(_view: Foreign): void {}

  /** Called when the view's ViewModel has been created. */
  initViewModel(_viewModel: Foreign): void {}

  attachViewModel(viewModel: Foreign): void {
    for (const [method, descriptor] of Object.entries(this.bindings ?? {})) {
      const callback = (value: Foreign): unknown =>
        (this as Options)[method](...(Array.isArray(descriptor) ? value : [value]))
      viewModel.bind(descriptor, callback, this)
    }
    this.initViewModel(viewModel)
  }

  getView(): Foreign {
    return this.view
  }

  setView(view: Foreign): void {
    this.view = view
  }

  getViewModel(): Foreign {
    return this.view?.lookupViewModel() ?? null
  }

  getSession(): Foreign {
    return this.view?.lookupSession() ?? null
  }

  getStore(name: string): Foreign {
    return this.getViewModel()?.getStore(name) ?? null
  }

  getReferences(): Options | null {
    return this.view?.getReferences() ?? null
  }

  lookup(name: string): Foreign {
    return this.view?.lookup(name) ?? null
  }

  lookupReference(name: string): Foreign {
    return this.lookup(name)
  }

  /** Fires an event on the view, with the view as its first argument. */
  fireViewEvent(event: string, ...args: unknown[]): boolean {
    if (!this.view) return false
    return this.view.fireEvent(event, ...(args[0] === this.view ? args : [this.view, ...args]))
  }

  closeView(): void {
    this.view?.[this.closeViewAction]()
  }

  destroy(): void {
    super.destroy()
    this.view = null
  }
}
