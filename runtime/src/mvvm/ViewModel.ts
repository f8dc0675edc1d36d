import { type Configured, initializePending } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { isPlainObject } from '../class/plain'
import { lookupModel } from '../data/model/implicitModel'
import { Schema } from '../data/schema/Schema'
import type { Callback, Foreign, Options } from '../types'
import { Binding } from './bind/Binding'
import { Formula } from './bind/Formula'
import { isLoading, orNull, PENDING, readStep, UNREACHABLE, writePath } from './bind/paths'
import { Scheduler, type Watcher } from './bind/Scheduler'
import { collect, track, triggerAll } from './bind/tracking'
import { toSession } from './session'
import { declareStore } from './stores'

const config = {
  parent: null as Foreign,
  view: null as Foreign,
  session: null as Foreign,
  schema: 'default' as Foreign,
  name: null as string | null,
  data: null as Foreign,
  formulas: null as Options | null,
  links: null as Options | null,
  stores: null as Options | null,
}

export interface ViewModel extends Configured<typeof config> {}

/** The data of a view and of its children. What it lacks, it reads from and writes to its parent. */
export class ViewModel extends Observable {
  static {
    builtin(this, 'Ext.app.ViewModel', {
      alias: 'viewmodel.default',
      config,
      values: { isViewModel: true, type: null, id: null },
    })
  }

  declare watchers: Set<Watcher>
  declare storeInfo: Options
  declare ownStores: Foreign[]
  declare $scheduler?: Scheduler
  /** The bound paths that have had a value. */
  declare $hadValue: Set<string>
  declare $formulas: Map<string, Formula>
  /** Names that stand for a path, to which writes are passed on. */
  declare $aliases: Map<string, Binding>

  construct(config?: Options): void {
    this.watchers = new Set()
    this.storeInfo = {}
    this.ownStores = []
    this.$hadValue = new Set()
    this.$formulas = new Map()
    this.$aliases = new Map()
    this.data = Object.create(config?.parent?.getData() ?? Object.prototype)
    // Formulas, links and stores all need these, whatever the order of the config.
    Object.assign(this, { parent: config?.parent ?? null, view: config?.view ?? null })
    super.construct(config)
  }

  applyData(values: Options | null): undefined {
    for (const [key, value] of Object.entries(values ?? {})) this.storeValue(key, value)
  }

  updateFormulas(formulas: Options | null): void {
    for (const [name, declared] of Object.entries(formulas ?? {})) {
      const formula = new Formula(this, name, declared)
      this.$formulas.get(name)?.destroy()
      this.$formulas.set(name, formula)
      formula.invalidate()
    }
  }

  updateLinks(links: Options | null): void {
    for (const [name, target] of Object.entries(links ?? {})) this.linkTo(name, target)
  }

  updateStores(stores: Options | null): void {
    this.getData()
    for (const [name, declared] of Object.entries(stores ?? {})) declareStore(this, name, declared)
  }

  applySession(session: Foreign): Foreign {
    return session && toSession(session)
  }

  applySchema(schema: Foreign): Schema {
    return Schema.get(schema)
  }

  getSession(): Foreign {
    initializePending(this, 'session')
    return this.session ?? this.parent?.getSession() ?? null
  }

  /** Gives a parent to a ViewModel whose view was created before it had a place. */
  adoptParent(parent: ViewModel | null): void {
    if (this.parent || !parent) return
    this.parent = parent
    Object.setPrototypeOf(this.data, parent.data)
    triggerAll(this.data)
  }

  getScheduler(): Scheduler {
    return (this.$scheduler ??= this.parent?.getScheduler() ?? new Scheduler())
  }

  getStore(name: string): Foreign {
    return this.storeInfo[name] ?? null
  }

  get(path: string): Foreign {
    return orNull(collect(null, () => this.resolvePath(path)))
  }

  set(path: string | Options, value?: unknown): void {
    collect(null, () => {
      if (typeof path === 'object') {
        // The keys of an object are set here, and hide a parent's.
        for (const [key, item] of Object.entries(path ?? {})) write(this, [key], item)
        return
      }
      const keys = path.split('.')
      const owner = this.ownerOf(keys[0])
      write(keys.length === 1 && !holds(owner, path) ? this : owner, keys, value)
    })
  }

  bind(descriptor: Foreign, callback: string | Callback, scope?: Foreign, options?: Options): Binding {
    const binding = new Binding(this, descriptor, callback, scope, options)
    binding.invalidate()
    return binding
  }

  /** Delivers pending changes now. */
  notify(): void {
    this.getScheduler().notify()
  }

  /** Makes `name` stand for a record, `{ type, id }` or `{ type, create }`, or for a bind descriptor. */
  linkTo(name: string, target: Foreign): void {
    this.$aliases.get(name)?.destroy()
    this.$aliases.delete(name)
    const type = target.isModel ? target.self : (target.type ?? target.reference)
    if (!type) {
      const binding = this.bind(target, (value: unknown) => this.storeValue(name, value))
      this.$aliases.set(name, binding)
      return binding.react()
    }
    const id = target.isModel ? target.getId() : target.id
    if (id === undefined && !target.create) throw new Error(`The link "${name}" needs an id, or \`create\``)
    const record = this.getRecord(type, id)
    if (isPlainObject(target.create)) {
      record.set(target.create)
      record.commit()
      record.phantom = true
    }
    this.storeValue(name, record)
  }

  /** The record with this id, which is loaded unless the session has it. Without an id, a new one. */
  getRecord(type: Foreign, id?: unknown): Foreign {
    const session = this.getSession()
    if (session) return id === undefined ? session.createRecord(type) : session.getRecord(type, id)
    const model = this.getSchema().getEntity(type) ?? lookupModel(type)
    if (!model) throw new Error(`A ViewModel links to the unknown model "${type}"`)
    return id === undefined ? new model() : model.load(id)
  }

  /** The value at a path, tracked: undefined or UNREACHABLE if there is none, and PENDING while a record loads. */
  resolvePath(path: string): unknown {
    const [name, ...keys] = String(path).split('.')
    const owner = this.ownerOf(name)
    const formula = owner.$formulas.get(name)
    if (formula) formula.scheduler.runIfScheduled(formula)
    const alias = owner.$aliases.get(name)?.path
    if (alias && alias !== name) return owner.resolvePath([alias, ...keys].join('.'))
    let value = Object.hasOwn(owner.data, name) ? owner.data[name] : undefined
    for (const key of keys) {
      if (value === undefined || value === null) return UNREACHABLE
      if (value?.isModel && isLoading(value)) return PENDING
      const isField = value?.isModel
      value = readStep(value, key)
      if (isField) value ??= null
    }
    return isLoading(value) ? PENDING : value
  }

  /** The ViewModel that holds a name: the nearest that has it, or else the outermost. */
  ownerOf(name: string): ViewModel {
    track(this.data, name)
    return holds(this, name) || !this.parent ? this : this.parent.ownerOf(name)
  }

  formulaAt(path: string): Formula | undefined {
    return this.ownerOf(path).$formulas.get(path)
  }

  /** Writes to this ViewModel's own data, past any formula, link or parent. */
  storeValue(name: string, value: unknown): void {
    writePath(this.data, [name], value)
  }

  destroy(): void {
    for (const watcher of this.watchers) watcher.destroy()
    for (const store of this.ownStores.splice(0)) if (!store.destroyed) store.destroy()
    super.destroy()
  }
}

function holds(viewModel: ViewModel, name: string): boolean {
  const { data, stores, $formulas, $aliases } = viewModel
  return Object.hasOwn(data, name) || $formulas.has(name) || $aliases.has(name) || Object.hasOwn(stores ?? {}, name)
}

function write(owner: ViewModel, keys: string[], value: unknown): void {
  const [name, ...rest] = keys
  const formula = rest.length ? undefined : owner.$formulas.get(name)
  const alias = owner.$aliases.get(name)?.path
  if (formula?.isWritable) formula.setValue(value)
  else if (alias && alias !== name) owner.set([alias, ...rest].join('.'), value)
  else writePath(owner.data, keys, value)
}
