import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { collectConfig, type Config, runPending, writeConfigs } from './config'
import { builtin, declareMembers, markInheritable } from './define'
import { onExtended } from './mixins'
import { addMembers, override } from './override'
import { upperFirst } from './plain'

/** Any class of the runtime or of the application. */
export type Class<T = Foreign> = (new (...args: Foreign[]) => T) & { prototype: Foreign }

/**
 * The root of all converted classes.
 *
 * Setup code lives in `construct`, never in an ES constructor or a field: unlike those, it may use `this` before it
 * calls its parent, and a parent's setup sees what a subclass declares.
 */
export class Base {
  static {
    builtin(this, 'Ext.Base', { values: { isInstance: true, destroyed: false, $configPrefixed: true } })
  }

  declare static $className: string
  declare static superclass: Foreign

  declare $className: string
  declare $configs: Map<string, Config>
  declare $links?: Set<string>
  declare self: Foreign
  declare alias?: string[]
  declare mixins: Options
  declare config: Options
  declare defaultConfig: Options
  declare initialConfig: Options
  declare isConfiguring: boolean
  declare isInstance: boolean
  declare destroyed: boolean
  declare destroying: boolean
  declare isDestroyed: boolean

  constructor(...args: Foreign[]) {
    const result: unknown = this.standIn?.(args) ?? this.construct(...args)
    if (typeof result === 'object' && result !== null) return result as this
  }

  /** Lets a class answer `new` with another object before any setup has run. */
  standIn?(args: Foreign[]): object | undefined

  /** Called after a setter has changed a config. */
  configChanged?(name: string, value: unknown, old: unknown): void

  construct(..._args: Foreign[]): Foreign {}

  static create(...args: Foreign[]): Foreign {
    return new this(...args)
  }

  static getName(): string {
    return this.$className
  }

  static override(members: Options): Foreign {
    return override(this, members)
  }

  static addMembers(members: Options): Foreign {
    addMembers(this.prototype, members)
    return this
  }

  static addMember(name: string, member: unknown): Foreign {
    return this.addMembers({ [name]: member })
  }

  static borrow(from: Class, names: string | string[]): Foreign {
    return this.addMembers(Object.fromEntries([names].flat().map(name => [name, from.prototype[name]])))
  }

  static addConfig(config: Options): void {
    declareMembers(this, { config }, false)
  }

  static mixin(name: string, mixin: Class): Foreign {
    declareMembers(this, { mixins: { [name]: mixin } }, false)
    return this
  }

  static onExtended(hook: Callback, scope: Foreign = this): Foreign {
    onExtended(this, hook.bind(scope))
    return this
  }

  static addStatics(members: Options): Foreign {
    return Object.assign(this, members)
  }

  static addInheritableStatics(members: Options): Foreign {
    markInheritable(this, Object.keys(members))
    return Object.assign(this, members)
  }

  static createAlias(alias: string | Record<string, string>, origin?: string): void {
    for (const [name, target] of Object.entries(typeof alias === 'string' ? { [alias]: origin! } : alias)) {
      ;(this.prototype as Options)[name] = function (this: Options, ...args: unknown[]): unknown {
        return this[target](...args)
      }
    }
  }

  initConfig(config?: Options | null): this {
    if (Object.hasOwn(this, '$pending')) return this
    this.isConfiguring = true
    collectConfig(this, config)
    ;(this as Options).beforeInitConfig?.(config)
    runPending(this)
    this.isConfiguring = false
    return this
  }

  /** Ext 3's way to the parent's prototype. */
  supr(): Foreign {
    return this.self.superclass
  }

  hasConfig(name: string): boolean {
    return this.$configs.has(name)
  }

  /** With `peek`, a config that is not initialized yet stays so. */
  getConfig(name?: string, peek?: boolean): Foreign {
    const pending: Map<string, unknown> | undefined = (this as Options).$pending
    if (peek && pending?.has(name!)) return pending.get(name!)
    if (name !== undefined) return (this as Options)[`get${upperFirst(name)}`]()
    return Object.fromEntries([...this.$configs.keys()].map(key => [key, this.getConfig(key)]))
  }

  getCurrentConfig(): Options {
    return this.getConfig()
  }

  setConfig(name: string | Options | null | undefined, value?: unknown): this {
    writeConfigs(this, typeof name === 'string' ? { [name]: value } : { ...name })
    return this
  }

  getInitialConfig(name?: string): Foreign {
    const config = isLegacy ? this.initialConfig : this.config
    return name === undefined ? config : config[name]
  }

  /** Keeps `value` under `name`, and destroys it with this object. */
  link<T>(name: string, value: T): T {
    ;(this.$links ??= new Set()).add(name)
    return ((this as Options)[name] = value)
  }

  unlink(names: string[]): this {
    for (const name of names) this.$links?.delete(name)
    return this.destroyMembers(...names)
  }

  destroyMembers(...names: string[]): this {
    const target = this as Options
    for (const name of names) {
      target[name]?.destroy?.()
      target[name] = null
    }
    return this
  }

  destroy(..._args: Foreign[]): void {
    // Here rather than in Observable, whose own `destroy` a class does not get when it is mixed in.
    if ((this as Options).isObservable) (this as Options).clearListeners()
    if (this.$links) this.unlink([...this.$links])
    this.destroyed = this.isDestroyed = true
    // A second call must not run a subclass's cleanup again.
    Object.defineProperty(this, 'destroy', { value() {}, writable: true, configurable: true })
  }
}
