import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { StateManager } from '../../util/state'
import { Floatable } from './Floatable'

const config = { stateful: (isLegacy ? undefined : false) as Foreign, stateId: null as string | null }

export interface Stateful extends Omit<Configured<typeof config>, 'getStateId'> {}

/** The part of a component that keeps its size and the like in the state provider, from one visit to the next. */
export abstract class Stateful extends Floatable {
  static {
    builtin(this as Foreign, 'Ext.state.Stateful', { config, values: { stateEvents: null, saveDelay: 100 } })
  }

  declare stateEvents: string | string[] | null
  declare saveDelay: number
  declare $saveTimer?: ReturnType<typeof setTimeout>
  /** What the state's properties were before any state applied. Only changes to these are kept. */
  declare $unstated?: Options

  getStateId(): string | null {
    return this.stateId ?? (this.id.endsWith(`-${this.$key}`) ? null : this.id)
  }

  /** The properties that make up the state, and the events after which they may have changed. */
  stateParts(): { properties: string[]; events: string[] } {
    const { stateful } = this
    const named = Array.isArray(stateful) ? stateful : Object.keys(stateful ?? {}).filter(name => stateful[name])
    const own = isLegacy ? [] : ['width', 'height', 'flex']
    return { properties: [...own, ...named], events: isLegacy ? [] : ['resize'] }
  }

  initState(): void {
    if (!isKept(this)) return
    const { properties, events } = this.stateParts()
    this.$unstated = Object.fromEntries(properties.map(name => [name, read(this, name)]))
    const saved = StateManager.get(this.getStateId()!)
    const state = saved && { ...saved }
    if (state && this.fireEvent('beforestaterestore', this, state)) {
      this.applyState(state)
      this.fireEvent('staterestore', this, state)
    }
    this.addStateEvents([...events, ...toList(this.stateEvents)])
  }

  addStateEvents(...events: (string | string[])[]): void {
    for (const event of events.flat()) this.on(event, this.onStateChange, this)
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (this.$unstated && name in this.$unstated && !this.isConfiguring) this.onStateChange()
  }

  onStateChange(): void {
    clearTimeout(this.$saveTimer)
    if (!this.saveDelay) this.saveState()
    else this.$saveTimer = setTimeout(() => this.destroyed || this.saveState(), this.saveDelay)
  }

  getState(): Foreign {
    const changed = Object.keys(this.$unstated ?? {}).filter(name => read(this, name) !== this.$unstated![name])
    return changed.length ? Object.fromEntries(changed.map(name => [name, read(this, name) ?? null])) : null
  }

  applyState(state: Options): void {
    for (const [name, value] of Object.entries(state ?? {})) {
      if (this.$configs.get(name)?.builtin === false) this.setConfig(name, value)
      else (this as Options)[name] = value
    }
  }

  addPropertyToState(state: Options | null, name: string, ...value: unknown[]): Options {
    return Object.assign(state ?? {}, { [name]: value.length ? value[0] : read(this, name) })
  }

  saveState(): void {
    if (!isKept(this)) return
    const state = this.getState() ?? (isLegacy ? undefined : {})
    if (!state || !this.fireEvent('beforestatesave', this, state)) return
    StateManager.set(this.getStateId()!, state)
    this.fireEvent('statesave', this, state)
  }
}

/** In Ext 3 every component with an id of its own is stateful unless it says otherwise. */
function isKept(component: Stateful): boolean {
  return Boolean(component.stateful ?? isLegacy) && Boolean(component.getStateId())
}

function read(component: Stateful, name: string): unknown {
  return component.$configs.get(name)?.builtin === false ? component.getConfig(name) : (component as Options)[name]
}
