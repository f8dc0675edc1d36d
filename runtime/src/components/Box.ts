import type { CSSProperties } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { getElement } from '../dom/DomElement'
import { isLegacy, isModern } from '../edition'
import { HostContext, standInForReact } from '../jsx/Host'
import type { Callback, Foreign, Options } from '../types'
import { tipAttributes } from './attributes'
import { BoxView } from './BoxView'
import { replacing } from './configs'
import { mergeStyles, parseStyle } from './css'
import { Pluggable } from './layers/Pluggable'
import { announcePainted } from './layers/Showable'
import { adoptMarkup, adoptOwnElement } from './pageMarkup'
import { componentAt, ComponentManager } from './registry'
import type { Mountable } from './rendering'
import { stopFollowingWindow } from './responsive'
import { buildComponent, normalizeConfig, showIfAsked, takeConfig, takeLateConfig } from './setup'

/** What a view spreads on its outermost element. */
export interface RootProps {
  ref: (node: HTMLElement | null) => void
  id: string
  className: string
  style: CSSProperties
}

const config = { tooltip: replacing(), responsiveConfig: null as Options | null }

/** What a component's container reads from it. Any component may carry these. */
const HINTS_TO_OWNER = `region anchor columnWidth colspan rowspan cellCls tdAttrs split collapseMode margins
  minSize maxSize alignSelf title iconCls icon glyph closable tabConfig tab tabTip badgeText align name formBind
  fieldLabel hideLabel labelSeparator`.split(/\s+/)

export interface Box extends Configured<typeof config> {}

/**
 * The handle of a component: the object that Ext code holds. Its state is plain properties, so reads see writes at
 * once, and its `$view` renders from them after each call to `redraw`. This class is the lifecycle; the abilities are
 * in the layers that it extends.
 */
export class Box extends Pluggable implements Mountable {
  /** With `isReactComponent`, this lets any component class stand in JSX. */
  static contextType = HostContext

  static {
    builtin(this, 'Ext.Component', {
      alternateClassName: ['Ext.AbstractComponent', 'Ext.BoxComponent', 'Ext.Widget', 'Ext.Gadget'],
      xtype: isModern ? ['widget', 'component'] : ['component', 'box'],
      config,
      values: {
        $view: BoxView,
        xtype: 'component',
        $configPrefixed: isModern,
        isReactComponent: {},
        isComponent: true,
        isWidget: isModern,
        applyTo: null,
        autoEl: null,
        fullscreen: false,
        tooltipType: 'qtip',
        responsiveFormulas: null,
        ariaRole: null,
        ariaLabel: null,
        ariaLabelledBy: null,
        ariaAttributes: null,
      },
      readElsewhere: [...HINTS_TO_OWNER, 'id', 'platformConfig', 'frame'],
      moot: ['cmargins', 'synchronous', 'translatable', 'hideBorders', 'enterAnimation', 'exitAnimation'],
    })
  }

  declare $attach: RootProps['ref']
  /** Whether an inner element holds the content, and so takes the overflow. */
  declare $hasBody?: boolean
  /** The application's `update` hooks for built-in configs, which wait until the component is built. */
  declare $waitingHooks: (() => void)[]
  declare applyTo: Foreign
  declare autoEl: Foreign
  declare fullscreen: boolean
  declare tooltipType: string
  declare ariaRole: string | null
  declare ariaLabel: string | null
  declare ariaLabelledBy: string | null
  declare ariaAttributes: Options | null
  declare baseAction?: Foreign

  static from(node: Foreign, limit?: Foreign, selector?: string): Foreign {
    return componentAt(node, limit, selector)
  }

  static fromElement(node: Foreign, limit?: Foreign, selector?: string): Foreign {
    return componentAt(node, limit, selector)
  }

  standIn(args: Foreign[]): object | undefined {
    return standInForReact(this.self, args)
  }

  construct(given?: Foreign, ..._rest: Foreign[]): void {
    const config = normalizeConfig(given)
    // Ext 4's classes call `initConfig` themselves first, and Ext 3's may have another method of that name.
    if (Object.hasOwn(this, '$key')) takeLateConfig(this, config)
    else if (isLegacy) takeConfig(this, config)
    else this.initConfig(config)
    if (!isModern) buildComponent(this)

    this.baseAction?.addComponent(this)
    for (const plugin of [...this.getPlugins()]) plugin.init?.(this)
    this.initState()
    this.initialized = true
    this.afterSetup()
    if (isModern) {
      this.initialize()
      this.fireEvent('initialize', this)
    }
    showIfAsked(this)
  }

  /** A modern component has its children after this; a classic one gets them later, in `initComponent`. */
  initConfig(config?: Options | null): this {
    if (Object.hasOwn(this, '$key')) return this
    takeConfig(this, config)
    if (isModern) buildComponent(this)
    return this
  }

  /** Reads the configs and builds the children, in both toolkits. */
  initComponent(): void {
    this.$collecting = false
    this.adoptListeners()
    this.initContent()
    if (this.masked) this.setMasked(this.masked)
  }

  initialize(): void {}

  rootProps(className = ''): RootProps {
    const { autoEl, ownerCt } = this
    const style = mergeStyles(
      parseStyle(autoEl?.style),
      !this.$hasBody && this.scrollStyle(),
      this.rootStyle(),
      ownerCt?.styleOfChild?.(this),
      this.hiddenStyle(),
    )
    const names = this.currentClasses(className, autoEl?.cls, ownerCt?.classesOfChild?.(this))
    const tip = tipAttributes(this.tooltip, this.tooltipType)
    return { ref: this.$attach, id: this.id, className: names.join(' '), style, ...tip }
  }

  isResizable(): boolean {
    return Boolean(this.resizable)
  }

  beginRender(): void {
    if (!isModern) this.fireEvent('beforerender', this)
    this.beforeRender()
    this.beforeFirstRender()
  }

  finishRender(renderChildren: () => void): void {
    this.rendered = true
    this.container = getElement(this.$node?.parentElement)
    this.connectElements()
    this.onRender(this.container, null)
    adoptOwnElement(this)
    if (!isModern) this.fireEvent('render', this)
    renderChildren()
    this.afterRender(this.container)
    this.initEvents()
    if (!isModern) this.fireEvent('afterrender', this)
    if (this.disabled && !isModern) this.onDisable()
    this.loadContent()
  }

  announceReady(): void {
    this.watchSize()
    const wanted = this.$observer || this.hasListeners.boxready || this.onBoxReady !== Box.prototype.onBoxReady
    const { width, height } = wanted ? this.getOuterSize() : ({} as Options)
    if (!isModern) this.afterFirstLayout(width, height)
    else announcePainted([this])
    if (this.$observer) this.reportSize()
  }

  beforeRender(): void {}

  onRender(_container?: Foreign, _position?: Foreign): void {}

  afterRender(_container?: Foreign): void {}

  initEvents(): void {}

  afterFirstLayout(width: number, height: number): void {
    this.onBoxReady(width, height)
  }

  onBoxReady(width?: number, height?: number): void {
    this.fireEvent('boxready', this, width, height)
  }

  isRendered(): boolean {
    return this.rendered
  }

  applyToMarkup(target: Foreign): void {
    const node = adoptMarkup(this, target)
    if (!this.isFloating() && !this.$initParent) this.render(node ?? target)
  }

  /** Goes to an animation's end state at once. */
  animate({ to = {}, callback, listeners, scope }: Options): this {
    const { width, height, x, y, ...style } = to
    this.setSize(width, height).setStyle(style)
    if (x !== undefined || y !== undefined) this.setPagePosition(x ?? this.getX(), y ?? this.getY())
    const done: Callback[] = [callback, listeners?.afteranimate].filter(Boolean)
    setTimeout(() => done.forEach(fn => fn.call(scope ?? listeners?.scope ?? this)))
    return this
  }

  stopAnimation(): this {
    return this
  }

  cloneConfig(overrides?: Options): this {
    return new this.self({ ...this.initialConfig, id: undefined, $initParent: undefined, ...overrides })
  }

  destroy(): void {
    if (this.destroyed || this.destroying) return
    if (!isModern && this.fireEvent('beforedestroy', this) === false) return
    this.destroying = true
    this.leaveFront()
    this.beforeDestroy()
    this.ownerCt?.releaseChild?.(this)
    if (isModern) this.setHidden(true)
    this.doDestroy()
    this.fireEvent('destroy', this)
    ComponentManager.unregister(this)
    super.destroy()
    this.destroying = false
    this.$initParent = undefined
    this.leaveStage()
    this.redraw()
  }

  beforeDestroy(): void {}

  /** Frees what the component holds. */
  doDestroy(): void {
    this.onDestroy()
    for (const plugin of this.getPlugins()) plugin.destroy?.()
    for (const listener of this.$elementListeners?.keys() ?? []) this.detachListener(listener)
    if (this.loader?.isLoader) this.loader.destroy()
    if (isModern) this.record?.unjoin?.(this)
    this.$observer?.disconnect()
    this.$scroller?.destroy()
    this.baseAction?.removeComponent(this)
    stopFollowingWindow(this)
  }

  onDestroy(): void {}
}
