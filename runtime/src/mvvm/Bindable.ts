import type { Configured } from '../class/config'
import { createTyped } from '../class/create'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { isPlainObject, toList } from '../class/plain'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'
import type { Binding } from './bind/Binding'
import { bindConfigs, hasName, publish, publishAll, toNameSet, unbindConfigs } from './componentBindings'
import { addReference, findReference, locateReference, referencesOf, removeReference } from './references'
import { toSession } from './session'
import { ViewController } from './ViewController'
import { ViewModel } from './ViewModel'

const config = {
  bind: null as Foreign,
  controller: null as Foreign,
  viewModel: null as Foreign,
  session: null as Foreign,
  reference: null as string | null,
  defaultListenerScope: false,
  modelValidation: null as boolean | null,
}

/** A set of config names, to which each subclass and the instance add. */
const NAME_SET = {
  $value: null,
  merge: (over: Foreign, base: Options | null): Options => ({ ...base, ...toNameSet(over) }),
}

export interface Bindable extends Configured<typeof config & { publishes: Foreign; twoWayBindable: Foreign }> {}

/** The part of a component that has a controller, a ViewModel, bindings and references. */
export abstract class Bindable extends Observable {
  static {
    builtin(this as Foreign, 'Ext.mixin.Bindable', {
      config: { ...config, publishes: NAME_SET, twoWayBindable: NAME_SET },
      values: { defaultBindProperty: 'html', referenceHolder: false },
    })
  }

  declare defaultBindProperty: string | null
  declare referenceHolder: boolean
  /** By config name, once the `bind` config has been connected. */
  declare $bindings?: Record<string, Binding>
  /** What a component with a `reference` has put in its ViewModel. */
  declare $published?: Options
  declare $validationBinding?: Binding
  declare $isBindingActive?: boolean

  abstract getRefOwner(): Foreign

  /** The config is on the component, and `initComponent` has yet to run. */
  beforeSetup(): void {
    if (this.reference) addReference(this)
    this.getController()?.beforeInit(this)
  }

  /** The component and its children are complete. */
  afterSetup(): void {
    if (this.reference) addReference(this)
    // A modern component binds whether or not it is shown.
    if (isModern) this.initBindable()
    else reportRendering(this)
    this.getController()?.init(this)
  }

  beforeFirstRender(): void {
    if (!this.$isBindingActive) this.getController()?.beforeRender?.(this)
    this.initBindable()
    const { items, headerCt } = this as Options
    for (const child of [...(items?.items ?? []), ...toList(headerCt)]) bindIfUnrendered(child, this)
  }

  /** The component has been added to a container or removed from one. */
  ownerChanged(): void {
    const owner = this.getRefOwner()
    if (this.destroying || !owner) return
    if (!this.$isBindingActive) return void (owner.$isBindingActive && bindIfUnrendered(this, owner))
    if (isModern && this.viewModel?.isViewModel) this.viewModel.adoptParent(this.lookupViewModel(true))
    this.initBindable()
  }

  initBindable(): void {
    this.$isBindingActive = true
    this.getViewModel()
    this.getBind()
    if (!this.$published) publishAll(this)
  }

  configChanged(name: string, value: unknown): void {
    if (hasName(this.twoWayBindable, name) || hasName(this.publishes, name)) this.publishState(name, value)
  }

  /** Passes a new value on to a two-way binding, and to the ViewModel under this component's reference. */
  publishState(name?: string, value?: unknown): void {
    if (name) publish(this, name, value)
    else publishAll(this)
  }

  getBind(): Foreign {
    if (this.bind && !this.$bindings && this.lookupViewModel()) this.bind = bindConfigs(this, this.bind)
    return this.bind
  }

  setBind(bind: Foreign): this {
    if (!bind) unbindConfigs(this)
    if (bind && (this.$bindings || this.lookupViewModel())) {
      this.getBind()
      this.bind = bindConfigs(this, bind)
    } else this.bind = isPlainObject(bind) && isPlainObject(this.bind) ? { ...this.bind, ...bind } : bind
    return this
  }

  getController(): Foreign {
    if (this.controller && !this.controller.isInstance) {
      this.controller = createTyped('controller', this.controller, ViewController)
    }
    if (this.controller && this.controller.view !== this) this.controller.setView?.(this)
    return this.controller ?? null
  }

  setController(controller: Foreign): this {
    if (this.controller?.isInstance && this.controller !== controller) this.controller.destroy()
    this.controller = controller
    this.getController()
    return this
  }

  /** Creates the ViewModel when it is first needed, by when the component usually knows its parent. */
  getViewModel(): Foreign {
    const declared = this.viewModel
    if (!declared || declared.view === this || (declared.isViewModel && declared.view)) return declared ?? null
    this.viewModel = null
    if (declared.isViewModel) this.viewModel = Object.assign(declared, { view: this })
    else {
      const session = declared.session ?? this.lookupSession()
      // `parent: null` cuts a ViewModel off from those above it.
      const parent = declared.parent === undefined ? this.lookupViewModel(true) : declared.parent
      const context = { parent, view: this, ...(session && { session }) }
      this.viewModel = createTyped('viewmodel', declared === true ? {} : declared, ViewModel, context)
    }
    this.getController()?.attachViewModel(this.viewModel)
    return this.viewModel
  }

  setViewModel(viewModel: Foreign): this {
    this.viewModel = viewModel
    if (this.$isBindingActive) this.initBindable()
    return this
  }

  getSession(): Foreign {
    if (this.session && !this.session.isSession) {
      this.session = toSession(this.session, this.lookupSession(true))
    }
    return this.session || null
  }

  updateReference(reference: string | null, old: string | null): void {
    if (old) removeReference(this, old)
    if (reference) addReference(this)
  }

  lookupController(skipThis?: boolean): Foreign {
    return nearest(this, skipThis, owner => owner.getController?.())
  }

  lookupViewModel(skipThis?: boolean): Foreign {
    return nearest(this, skipThis, owner => owner.getViewModel?.())
  }

  lookupSession(skipThis?: boolean): Foreign {
    return nearest(this, skipThis, owner => owner.getSession?.() ?? owner.viewModel?.getSession?.())
  }

  lookupReferenceHolder(skipThis = true): Foreign {
    return nearest(this, skipThis, owner => owner.getController?.() ?? (owner.referenceHolder && owner))
  }

  /** What this component has from its ancestors, or from itself. */
  getInherited(): Options {
    return {
      controller: this.lookupController(),
      viewModel: this.lookupViewModel(),
      session: this.lookupSession(),
      referenceHolder: this.lookupReferenceHolder(false),
    }
  }

  lookup(name: string): Foreign {
    return findReference(this, name)
  }

  lookupReference(name: string): Foreign {
    return this.lookup(name)
  }

  getReferences(): Options | null {
    return referencesOf(this)
  }

  /** The name under which this component's state appears in its ViewModel. */
  get viewModelKey(): string | null {
    return this.reference ? locateReference(this).name : null
  }

  /** A listener of the class may be a method of the view's own controller. One of a config looks above the view. */
  resolveListenerScope(scope?: Foreign, skipThis?: boolean): Foreign {
    if (scope === 'this') return this
    if (scope === 'owner') return this.getRefOwner()
    const skip = skipThis ?? !(scope === 'self' || scope === 'self.controller')
    if (scope === 'controller' || scope === 'self.controller') return this.lookupController(skip)
    const found = nearest(this, skip, owner => (owner.defaultListenerScope ? owner : owner.getController?.()))
    return found ?? (typeof scope === 'object' ? scope : null) ?? this
  }

  /** The scope for the listeners of something that belongs to this component, such as a plugin or a store. */
  resolveSatelliteScope(scope?: string): Foreign {
    return this.resolveListenerScope(scope, false)
  }

  destroy(): void {
    unbindConfigs(this)
    if (this.reference) removeReference(this)
    if (this.controller?.isInstance) this.controller.destroy()
    if (this.viewModel?.view === this && this.viewModel.autoDestroy !== false) this.viewModel.destroy()
    if (this.session?.isSession && this.session.autoDestroy !== false) this.session.destroy()
    this.controller = this.viewModel = this.session = this.bind = null
    super.destroy()
  }
}

function nearest(component: Bindable, skipThis: boolean | undefined, read: (owner: Foreign) => Foreign): Foreign {
  for (let owner = skipThis ? component.getRefOwner() : component; owner; owner = owner.getRefOwner?.()) {
    const found = read(owner)
    if (found) return found
  }
  return null
}

/** A classic controller may have methods for the later stages of its view's rendering. */
function reportRendering(view: Bindable): void {
  const controller = view.getController()
  const priorities = { afterRender: 1000, boxReady: -1000 }
  for (const [stage, priority] of Object.entries(priorities)) {
    if (!controller?.[stage]) continue
    view.on(stage, (...args: unknown[]) => void controller[stage](...args.slice(0, -1)), null, { priority })
  }
}

/** A closed tab still shows its bound title, and a column, which has no element of its own, its text. */
function bindIfUnrendered(child: Foreign, owner: Foreign): void {
  if (child.isColumn || child === owner.headerCt) child.beforeFirstRender()
  else if (owner.isXType('tabpanel')) child.getBind?.()
}
