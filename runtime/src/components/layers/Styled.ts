import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import type { Foreign } from '../../types'
import { mergingIfModern } from '../configs'
import { classList, mergeStyles, parseStyle, toSpacing } from '../css'
import { Related } from './Related'

const config = {
  baseCls: 'x-component',
  cls: null as Foreign,
  userCls: null as Foreign,
  ui: null as string | null,
  style: mergingIfModern(),
  margin: mergingIfModern(),
  padding: null as Foreign,
  border: null as Foreign,
  shadow: null as Foreign,
  zIndex: null as number | null,
}

export interface Styled extends Configured<typeof config> {}

/** The part of a component that has classes and inline styles. */
export abstract class Styled extends Related {
  static {
    builtin(this as Foreign, 'Ext.mixin.Styled', {
      config,
      values: { componentCls: null, classCls: null, extraCls: null, ctCls: null, overCls: null },
    })
  }

  /** The classes that code has added (true) or removed (false), whatever the configs say. */
  declare $classes?: Map<string, boolean>
  declare componentCls: string | null
  declare classCls: string | null
  declare extraCls: string | null
  declare ctCls: string | null
  declare overCls: string | null

  /** The classes that the configs and the state give the root element. Each layer adds its own. */
  rootClasses(): unknown[] {
    const { baseCls, classCls } = this
    const uis = classList(this.ui).map(ui => [`${baseCls}-${ui}`, classCls && `${classCls}-${ui}`])
    const shadow = isModern && this.shadow && 'x-shadow'
    return [baseCls, classCls, this.componentCls, uis, this.cls, this.userCls, this.extraCls, this.ctCls, shadow]
  }

  /** The inline style that the configs and the state give the root element. Each layer adds its own. */
  rootStyle(): CSSProperties {
    const borderWidth = typeof this.border === 'boolean' ? undefined : toSpacing(this.border)
    const style = parseStyle(this.style)
    return mergeStyles(
      { margin: toSpacing(this.margin), padding: toSpacing(this.padding), zIndex: this.zIndex ?? undefined },
      style.borderStyle && { borderWidth },
      style,
    )
  }

  currentClasses(...more: unknown[]): string[] {
    const all = new Set([...classList([more, this.rootClasses()]), ...(this.$classes?.keys() ?? [])])
    return [...all].filter(name => this.$classes?.get(name) !== false)
  }

  noteClasses(names: unknown, present: boolean): void {
    for (const name of classList(names)) (this.$classes ??= new Map()).set(name, present)
  }

  addCls(names: Foreign, prefix?: string, suffix?: string): this {
    return this.toggleCls(affixed(names, prefix, suffix), true)
  }

  removeCls(names: Foreign, prefix?: string, suffix?: string): this {
    return this.toggleCls(affixed(names, prefix, suffix), false)
  }

  toggleCls(names: Foreign, present: boolean = !this.hasCls(names)): this {
    this.noteClasses(names, Boolean(present))
    for (const name of classList(names)) this.$node?.classList.toggle(name, Boolean(present))
    this.redraw()
    return this
  }

  replaceCls(old: Foreign, names: Foreign, prefix?: string, suffix?: string): this {
    return this.removeCls(old, prefix, suffix).addCls(names, prefix, suffix)
  }

  hasCls(name: string): boolean {
    return this.rendered && this.$node ? this.elementAt().hasCls(name) : this.currentClasses().includes(name)
  }

  addClass(names: Foreign): this {
    return this.addCls(names)
  }

  removeClass(names: Foreign): this {
    return this.removeCls(names)
  }

  updateCls(cls: Foreign): void {
    for (const name of classList(cls)) this.$classes?.delete(name)
  }

  setUI(ui: string): void {
    this.setUi(ui)
  }

  addClsWithUI(names: Foreign): void {
    this.addCls(classList(names).flatMap(name => [`x-${name}`, `${this.baseCls}-${name}`]))
  }

  removeClsWithUI(names: Foreign): void {
    this.removeCls(classList(names).flatMap(name => [`x-${name}`, `${this.baseCls}-${name}`]))
  }

  /** Adds to the style that the component has. */
  setStyle(style: Foreign, value?: unknown): this {
    const added = value === undefined ? style : { [style]: value ?? '' }
    this.style = added ? { ...parseStyle(this.style), ...parseStyle(added) } : null
    this.redraw()
    return this
  }

  connectElements(): void {
    super.connectElements()
    if (!this.overCls) return
    this.$node?.addEventListener('mouseenter', () => this.addCls(this.overCls))
    this.$node?.addEventListener('mouseleave', () => this.removeCls(this.overCls))
  }
}

function affixed(names: Foreign, prefix?: unknown, suffix?: unknown): string[] {
  const parts = (name: string): unknown[] => [prefix, name, suffix].filter(part => part && typeof part === 'string')
  return classList(names).map(name => parts(name).join('-'))
}
