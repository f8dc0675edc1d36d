import type { ComponentType, CSSProperties } from 'react'
import { createPortal } from 'react-dom'
import { builtinMethods, collectConfig, type Configured, runPending } from '../class/config'
import { builtin } from '../class/define'
import { createPlugins } from '../class/Plugin'
import { isModern } from '../edition'
import { HostContext, standInForReact } from '../jsx/Host'
import { Bindable } from '../mvvm/Bindable'
import type { Foreign, Options } from '../types'
import { BoxView } from './BoxView'
import { Changes } from './Changes'
import { Render, type ViewProps } from './Render'
import { flush, type Mountable } from './rendering'
import { addToStage, type StageEntry } from './stage'

/** What a view spreads on its outermost element. */
export interface RootProps {
  ref: (node: HTMLElement | null) => void
  id: string
  className: string
  style: CSSProperties
}

const config = { html: null as Foreign, hidden: false, itemId: null as string | null }

let nextKey = 1000

export interface Box extends Configured<typeof config> {}

/**
 * The handle of a component: the object that Ext code holds. Its state is plain properties, so reads see writes at
 * once, and its `$view` renders from them after each call to `redraw`.
 */
export class Box extends Bindable implements Mountable {
  /** With `isReactComponent`, this lets any component class stand in JSX. */
  static contextType = HostContext

  static {
    builtin(this, 'Ext.Component', {
      alternateClassName: ['Ext.AbstractComponent', 'Ext.BoxComponent', 'Ext.Widget'],
      xtype: ['component', 'box'],
      config,
      values: {
        $view: BoxView,
        $configPrefixed: isModern,
        isReactComponent: {},
        isComponent: true,
        rendered: false,
        plugins: null,
        renderTo: null,
      },
    })
  }

  declare $view: ComponentType<ViewProps<Foreign>>
  declare $changes: Changes
  declare $key: number
  /** True until `initComponent` reaches this class. Meanwhile built-in configs are plain properties, with no hooks. */
  declare $collecting: boolean
  declare $node: HTMLElement | null
  declare $attach: RootProps['ref']
  declare $stage?: StageEntry
  declare id: string
  declare rendered: boolean
  declare ownerCt?: Foreign
  /** The container that is creating this component, until it has been added. */
  declare $initParent?: Foreign
  declare plugins: Foreign
  declare renderTo: Foreign

  standIn(args: Foreign[]): object | undefined {
    return standInForReact(this.self, args)
  }

  construct(given?: Options): void {
    this.$collecting = true
    this.$changes = new Changes()
    this.$key = ++nextKey
    this.$attach = node => void (this.$node = node)
    this.addDeclaredListeners()

    this.isConfiguring = true
    collectConfig(this, given)
    this.id ||= `${(this as Options).xtype}-${this.$key}`
    this.adoptListeners()
    this.beforeSetup()
    const overridden = applyOverriddenHooks(this)
    // A modern component's `update` hooks expect its children to exist; a classic one's run before initComponent.
    if (!isModern) runPending(this)
    this.plugins &&= createPlugins(this, this.plugins)
    this.initComponent()
    this.$collecting = false
    for (const update of overridden) update()
    runPending(this)
    this.isConfiguring = false

    for (const plugin of this.plugins ?? []) plugin.init?.(this)
    if (isModern) {
      this.initialize()
      this.fireEvent('initialize', this)
    }
    this.afterSetup()
    if (this.renderTo) this.render(this.renderTo)
  }

  /** Reads the configs and builds the children, in both toolkits. */
  initComponent(): void {
    this.$collecting = false
    this.adoptListeners()
  }

  initialize(): void {}

  configChanged(name: string, value: unknown): void {
    this.redraw()
    this.publishState(name, value)
  }

  /** Tells React that something which the view shows has changed. Generated setters call it. */
  redraw(): void {
    this.$changes?.notify()
  }

  rootProps(className = ''): RootProps {
    const style: CSSProperties = { ...this.ownerCt?.layout?.itemStyle?.(this), ...(this.hidden && { display: 'none' }) }
    return { ref: this.$attach, id: this.id, className, style }
  }

  getRefOwner(): Foreign {
    return this.ownerCt ?? this.$initParent
  }

  /** Shows a component that has no parent, inside a DOM node. */
  render(target: Foreign): void {
    const node = typeof target === 'string' ? document.getElementById(target) : (target.dom ?? target)
    this.$stage ??= addToStage(createPortal(<Render handle={this} />, node))
    flush()
  }

  beginRender(): void {
    this.beforeFirstRender()
    if (!isModern) this.fireEvent('beforerender', this)
  }

  finishRender(renderChildren: () => void): void {
    this.rendered = true
    if (!isModern) this.fireEvent('render', this)
    renderChildren()
    if (!isModern) this.fireEvent('afterrender', this)
  }

  announceReady(): void {
    this.fireEvent(isModern ? 'painted' : 'boxready', this)
  }

  destroy(): void {
    if (this.destroyed || this.destroying) return
    this.destroying = true
    this.$stage?.remove()
    this.fireEvent('destroy', this)
    super.destroy()
    this.destroying = false
    this.redraw()
  }
}

/** Runs the application's own `apply` hooks for built-in configs, and returns its `update` hooks to run after setup. */
function applyOverriddenHooks(component: Box): (() => void)[] {
  const target = component as Options
  const isOwn = (method: string): boolean => Boolean(target[method]) && !builtinMethods.has(target[method])
  const updates: (() => void)[] = []
  for (const { name, builtin, apply, update } of component.$configs.values()) {
    if (!builtin || target[name] === null || target[name] === undefined) continue
    if (isOwn(apply)) target[name] = target[apply](target[name])
    if (isOwn(update)) updates.push(() => target[update](target[name]))
  }
  return updates
}
