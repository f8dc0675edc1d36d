import type { CSSProperties } from 'react'
import { callback } from '../../class/callback'
import { type Configured, writeConfig } from '../../class/config'
import { builtin } from '../../class/define'
import { KeyMap } from '../../dom/KeyMap'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { byToolkit, eventedIfModern } from '../configs'
import { nodeOf } from '../elements'
import { focusableIn } from '../focus'
import { listenForKeys } from '../keys'
import { Maskable } from './Maskable'

const config = {
  disabled: eventedIfModern(byToolkit(false, null) as boolean),
  disabledCls: byToolkit('x-item-disabled', 'x-disabled'),
  tabIndex: null as number | null,
  keyMap: null as Options | null,
  keyMapEnabled: true,
  touchAction: null as Options | null,
}

export interface Interactive extends Omit<Configured<typeof config>, 'setDisabled' | 'getKeyMap'> {}

/** The part of a component that is enabled and disabled, takes the focus and answers to keys. */
export abstract class Interactive extends Maskable {
  static {
    builtin(this as Foreign, 'Ext.util.Focusable', {
      config,
      values: { focusable: false, containsFocus: false, focusCls: null, keys: null, disabledClass: null },
      moot: ['ripple'],
    })
  }

  declare focusable: boolean
  declare containsFocus: boolean
  declare focusCls: string | null
  /** Ext 3's name for `disabledCls`. */
  declare disabledClass: string | null
  /** Ext 3's key bindings. */
  declare keys: Foreign
  declare $keys?: KeyMap
  /** Set while the component is disabled only because its container is. */
  declare disabledFromParent?: boolean

  rootClasses(): unknown[] {
    return [
      super.rootClasses(),
      this.disabled && (this.disabledClass ?? this.disabledCls),
      this.containsFocus && this.focusCls,
    ]
  }

  rootStyle(): CSSProperties {
    if (!this.touchAction) return super.rootStyle()
    const gestures = { panX: 'pan-x', panY: 'pan-y', pinchZoom: 'pinch-zoom' }
    const allowed = Object.entries(gestures).filter(([name]) => this.touchAction![name] !== false)
    return { touchAction: allowed.map(([, value]) => value).join(' ') || 'none', ...super.rootStyle() }
  }

  enable(silent?: boolean, fromParent?: boolean): Foreign {
    if (fromParent && !this.disabledFromParent) return this
    this.disabledFromParent = false
    return isModern ? this.setDisabled(false) : switchDisabled(this, false, silent)
  }

  disable(silent?: boolean, fromParent?: boolean): Foreign {
    this.disabledFromParent = fromParent && (!this.disabled || this.disabledFromParent)
    return isModern ? this.setDisabled(true) : switchDisabled(this, true, silent)
  }

  setDisabled(disabled: unknown): Foreign {
    if (!isModern) return disabled ? this.disable() : this.enable()
    if (Boolean(disabled) !== Boolean(this.disabled)) writeConfig(this, 'disabled', Boolean(disabled))
    return this
  }

  updateDisabled(disabled: boolean): void {
    if (isModern) this[disabled ? 'onDisable' : 'onEnable']()
  }

  isDisabled(): boolean {
    return Boolean(this.disabled)
  }

  isEnabled(): boolean {
    return !this.disabled
  }

  onEnable(): void {}

  onDisable(): void {}

  getFocusEl(): Foreign {
    return this.el
  }

  isFocusable(): boolean {
    return this.focusable && !this.disabled && this.isVisible(true)
  }

  focus(selectText?: Foreign, delay?: number | boolean, done?: Foreign, scope?: unknown): Foreign {
    if (delay) {
      setTimeout(() => this.destroyed || this.focus(selectText, false, done, scope), delay === true ? 10 : delay)
      return this
    }
    const target = this.rendered && this.getFocusEl()
    if (target?.isComponent) return target.focus(selectText, false, done, scope)
    const root = target && nodeOf(target)
    const node = root && focusableIn(root)[0]
    if (!node) return this
    node.focus({ preventScroll: node === this.$node })
    if (Array.isArray(selectText)) node.setSelectionRange?.(...selectText)
    else if (selectText === true) node.select?.()
    callback(done, scope)
    return this
  }

  blur(): Foreign {
    if (this.$node?.contains(document.activeElement)) (document.activeElement as HTMLElement).blur()
    return this
  }

  onFocusEnter(info: Foreign): void {
    this.containsFocus = true
    if (this.focusCls) this.redraw()
    this.fireEvent('focusenter', this, info)
  }

  onFocusLeave(info: Foreign): void {
    this.containsFocus = false
    if (this.focusCls) this.redraw()
    this.fireEvent('focusleave', this, info)
  }

  connectElements(): void {
    super.connectElements()
    if (this.keyMap) listenForKeys(this)
    if (this.keys || this.$keys) bindKeys(this)
  }

  /** In Ext 3 this gives the object that holds the `keys`, to which code adds more. */
  getKeyMap(): Foreign {
    return isLegacy ? (this.$keys ?? bindKeys(this)) : this.keyMap
  }

  updateKeyMap(_keyMap: unknown, old: unknown): void {
    if (this.rendered && !old) listenForKeys(this)
  }
}

/** Puts Ext 3's key bindings on the element that the component has now. */
function bindKeys(component: Interactive): KeyMap {
  const binding = component.$keys?.bindings ?? component.keys
  component.$keys?.destroy()
  return component.link('$keys', new KeyMap({ target: component.el, binding, scope: window }))
}

function switchDisabled(component: Interactive, disabled: boolean, silent?: boolean): Interactive {
  if (Boolean(component.disabled) === disabled && !isLegacy) return component
  component.disabled = disabled
  if (component.$collecting) return component
  if (component.rendered) component[disabled ? 'onDisable' : 'onEnable']()
  component.configChanged('disabled', disabled)
  if (silent !== true) component.fireEvent(disabled ? 'disable' : 'enable', component)
  return component
}
