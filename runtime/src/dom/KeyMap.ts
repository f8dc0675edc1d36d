import { Base } from '../class/Base'
import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { isPlainObject, toList } from '../class/plain'
import type { Callback, Foreign, Options } from '../types'
import { getElement } from './DomElement'
import type { DomEvent } from './DomEvent'

/** Calls handlers for keys that are pressed in an element or reported by a component. */
export class KeyMap extends Base {
  static {
    builtin(this, 'Ext.util.KeyMap', {
      alternateClassName: 'Ext.KeyMap',
      values: {
        eventName: 'keydown',
        ignoreInputFields: false,
        enabled: false,
        target: null,
        processEvent: null,
        processEventScope: null,
        scope: null,
        stopEvent: false,
      },
      readElsewhere: ['binding', 'key', 'fn', 'handler', 'shift', 'ctrl', 'alt', 'defaultEventAction'],
    })
  }

  declare target: Foreign
  declare eventName: string
  declare ignoreInputFields: boolean
  declare processEvent: Callback | null
  declare processEventScope: Foreign
  declare scope: Foreign
  declare stopEvent: boolean
  declare enabled: boolean
  declare bindings: Options[]

  /** Takes a config, or `(target, bindings, eventName)`. */
  construct(given: Foreign, bindings?: Foreign, eventName?: string): void {
    const config: Options = isPlainObject(given)
      ? given
      : { target: given, binding: bindings, ...(eventName && { eventName }) }
    Object.assign(this, config, { bindings: [] })
    if (!this.target.isObservable) this.target = getElement(this.target)
    this.addBinding(config.binding ?? (config.key ? config : []))
    this.enable()
  }

  addBinding(bindings: Foreign): void {
    this.bindings = [
      ...this.bindings,
      ...toList(bindings).map(binding => ({ ...binding, codes: codesOf(binding.key) })),
    ]
  }

  removeBinding({ key, fn, handler }: Options): void {
    const isSame = (each: Options) =>
      (each.fn ?? each.handler) === (fn ?? handler) && String(each.codes) === String(codesOf(key))
    this.bindings = this.bindings.filter(each => !isSame(each))
  }

  on(key: Foreign, fn: Callback, scope?: Foreign): void {
    this.addBinding({ ...(isPlainObject(key) ? key : { key }), fn, scope })
  }

  un(key: Foreign, fn: Callback): void {
    this.removeBinding({ key: key.key ?? key, fn })
  }

  handleTargetEvent(...args: Foreign[]): false | undefined {
    const event: DomEvent = this.processEvent ? this.processEvent.apply(this.processEventScope ?? this, args) : args[0]
    if (!event || (this.ignoreInputFields && event.target.matches('input, textarea, [contenteditable]'))) return
    for (const binding of this.bindings.filter(each => fits(each, event))) {
      const result = callback(binding.fn ?? binding.handler, binding.scope ?? this.scope ?? this, [
        event.getKey(),
        event,
      ])
      const action = binding.stopEvent || this.stopEvent ? 'stopEvent' : binding.defaultEventAction
      if (action && result !== true) (event as Options)[action]()
      if (result === false) return false
    }
  }

  isEnabled(): boolean {
    return this.enabled
  }

  enable(): void {
    this.enabled = true
    this.target.on(this.eventName, this.handleTargetEvent, this)
  }

  disable(): void {
    this.enabled = false
    this.target.un(this.eventName, this.handleTargetEvent, this)
  }

  setDisabled(disabled: boolean): void {
    if (disabled) this.disable()
    else this.enable()
  }

  destroy(removeTarget?: boolean): void {
    this.disable()
    if (removeTarget) this.target.destroy()
    super.destroy()
  }
}

/** `true` stands for any key, and a string for each of its letters. */
function codesOf(key: Foreign): number[] | true {
  if (key === true) return true
  return toList(key).flatMap(each =>
    typeof each === 'string' ? [...each.toUpperCase()].map(letter => letter.charCodeAt(0)) : each,
  )
}

function fits(binding: Options, event: DomEvent): boolean {
  const agrees = (name: 'shift' | 'ctrl' | 'alt') =>
    binding[name] === undefined || binding[name] === event[`${name}Key`]
  return (
    (binding.codes === true || binding.codes.includes(event.getKey())) &&
    agrees('shift') &&
    agrees('ctrl') &&
    agrees('alt')
  )
}
