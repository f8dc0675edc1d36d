import { instantiate, requireClass } from '../class/create'
import { builtin } from '../class/define'
import { toList, upperFirst } from '../class/plain'
import { classNamed } from '../class/registry'
import { storesByName } from '../data/store/registry'
import { getStore } from '../data/storeManager'
import { isTouch } from '../edition'
import { BaseController } from '../mvvm/BaseController'
import type { Foreign, Options } from '../types'
import { fullName, getterName, type Kind, namespaceOf } from './names'
import { addRefGetter, normalizeRefs } from './refs'

type Names = string | string[] | null

/** A controller of the whole application, which finds its components by selector. */
export class Controller extends BaseController {
  static {
    builtin(this, 'Ext.app.Controller', {
      config: {
        application: null,
        refs: { $value: null, merge: (over: Foreign, base: Options) => ({ ...base, ...normalizeRefs(over) }) },
        models: null,
        stores: null,
        views: null,
        controllers: null,
      },
      values: { $namespace: null },
    })
  }

  declare application: Foreign
  declare refs: Options | null
  declare models: Names
  declare stores: Names
  declare views: Names
  declare controllers: Names
  declare $namespace: string | null
  declare $initialized?: boolean

  construct(config?: Options): void {
    this.application = config?.application
    super.construct({ id: this.$className?.replace(/^.+?\.controller\./, ''), ...this.declaredId(), ...config })
    for (const kind of ['model', 'store', 'view', 'controller'] as const) this.addGetters(kind)
    // The stores exist before any view or `init` asks for them by id.
    for (const name of this.namesOf('store')) this.getStore(name)
  }

  private declaredId(): Options {
    return this.defaultConfig.id ? { id: this.defaultConfig.id } : {}
  }

  /** The names that this class and its parents list for a kind. */
  namesOf(kind: Kind): string[] {
    const lists: Foreign[] = [(this as Options)[`${kind}s`]]
    for (let level = this.self.prototype; level?.defaultConfig; level = Object.getPrototypeOf(level)) {
      lists.unshift(level.defaultConfig[`${kind}s`])
    }
    const names = lists.flatMap(list => toList<Foreign>(list)).map(name => name.$className ?? name)
    return [...new Set<string>(names.filter(name => typeof name === 'string'))]
  }

  private addGetters(kind: Kind): void {
    const target = this as Options
    for (const name of this.namesOf(kind)) {
      target[getterName(name, kind)] ??= (): unknown => target[`get${upperFirst(kind)}`](name)
    }
  }

  classNameFor(name: string, kind: Kind): string {
    const application = this.getApplication()
    return fullName(name, kind, [this.$namespace, namespaceOf(this.$className), application?.name])
  }

  /** Called before the application launches, when no view exists yet. */
  init(_application: Foreign): void {}

  /** Called after the application's `launch`. */
  onLaunch(_application: Foreign): void {}

  doInit(application: Foreign): void {
    if (this.$initialized) return
    this.$initialized = true
    this.init(application)
  }

  /** Initializes the controllers that this one lists, which waits until the application has launched. */
  finishInit(application: Foreign): void {
    for (const name of this.namesOf('controller')) {
      if (application.getController(this.classNameFor(name, 'controller'), true)) continue
      this.getController(name).finishInit(application)
    }
  }

  updateRefs(refs: Options | null): void {
    this.addRef(refs)
  }

  addRef(refs: Foreign): void {
    const added = normalizeRefs(refs)
    this.refs = { ...this.refs, ...added }
    for (const [name, options] of Object.entries(added)) addRefGetter(this, name, options)
  }

  hasRef(name: string): boolean {
    return Object.keys(this.refs ?? {}).some(each => each.toLowerCase() === name.toLowerCase())
  }

  /** In Sencha Touch, a key of `control` may be the name of a ref. */
  updateControl(selectors: Options | null): void {
    const refs = isTouch ? normalizeRefs(this.config.refs) : {}
    for (const [key, listeners] of Object.entries(selectors ?? {})) this.control(refs[key]?.selector ?? key, listeners)
  }

  redirectTo(token: Foreign, options?: boolean | Options): boolean {
    if (!isTouch) return super.redirectTo(token, options)
    this.getApplication()
      .getHistory()
      .add({ url: token?.isModel ? token.toUrl() : token })
    return true
  }

  getApplication(): Foreign {
    return this.application
  }

  getController(name: string): Foreign {
    return name === this.getId() ? this : this.getApplication()?.getController(this.classNameFor(name, 'controller'))
  }

  /** The store with this id. One that only a class exists for is created. */
  getStore(name: string): Foreign {
    const className = this.classNameFor(name, 'store')
    const cls = classNamed(className)
    if (cls?.isStore) return cls
    const shortName = isTouch ? name.slice(name.lastIndexOf('.') + 1) : name.split('@')[0]
    const known = getStore(name) ?? getStore(shortName)
    if (known || typeof cls !== 'function') return known
    const storeId = cls.prototype.defaultConfig?.storeId ?? shortName
    // Classes that inherit one id each have a store of their own.
    const holder = getStore(storeId)
    const store = holder?.self === cls ? holder : instantiate(cls, { storeId })
    if (storeId !== shortName) storesByName.set(shortName, store)
    return store
  }

  getModel(name: string): Foreign {
    return classNamed(this.classNameFor(name, 'model'))
  }

  /** Ext JS gives the profile's names, although its documentation promises an instance. */
  getProfile(name: string): Options {
    return { absoluteName: this.classNameFor(name, 'profile'), shortName: name.split('@')[0] }
  }

  getView(name: string): Foreign {
    const view = classNamed(this.classNameFor(name, 'view'))
    // A view in function form has no statics of its own.
    if (view) view.create ??= (config?: Options): Foreign => instantiate(requireClass(view), config ?? {})
    return view
  }
}
