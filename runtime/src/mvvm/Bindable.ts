import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Foreign } from '../types'

/** The part of a component that has a controller, a ViewModel, bindings and references. */
export abstract class Bindable extends Observable {
  static {
    builtin(this as Foreign, 'Ext.mixin.Bindable')
  }

  abstract getRefOwner(): Foreign

  /** The config is on the component, and `initComponent` has yet to run. */
  beforeSetup(): void {}

  /** The component and its children are complete. */
  afterSetup(): void {}

  beforeFirstRender(): void {}

  /** The component has been added to a container or removed from one. */
  ownerChanged(): void {}

  /** A config has a new value, which references and two-way bindings pass on. */
  publishState(_name: string, _value: unknown): void {}
}
