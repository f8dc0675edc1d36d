// Components that have no counterpart, hosted by real Ext JS inside the React tree.
import type { ReactNode } from 'react'
import { declare } from '../class/define'
import { reportGap } from '../class/gap'
import { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'
import { lookupStore } from '../data/storeManager'
import type { Foreign, Options } from '../types'
import './bridge.css'
import { fromExt, pair, toExt } from './crossing'
import { realClass, realExt } from './sdk'
import { ownSettings } from './settings'

/** The handle fires these itself. */
const OWN_EVENTS = new Set(
  `beforerender render afterrender boxready afterlayout painted initialize resize added removed beforeshow show
  beforehide hide beforedestroy destroy`.split(/\s+/),
)

/** Methods that every handle has, but that concern what the real component shows. */
const CONTENT_METHODS = 'update setHtml setData getData setDisabled enable disable isDisabled focus'.split(' ')
const FLOATING_METHODS = 'show showAt showBy hide isVisible isHidden center toFront'.split(' ')

const classes = new Map<string, Foreign>()

class HostedComponent extends Box {
  declare $realName: string
  /** The real component. It is missing if the page's Ext JS lacks the class. */
  declare ext?: Foreign
  declare $hostObserver?: ResizeObserver

  initComponent(): void {
    const cls = realClass(this.$realName)
    const settings = ownSettings(this, HostedComponent)
    // Plugins are for the real component, and its class may do anything with `tpl` or `loader`.
    Object.assign(this, { plugins: null, tpl: null, loader: null })
    super.initComponent()
    if (!cls) return reportGap(`${this.$realName} is not in the Ext JS on the page`)
    addForwarders(classes.get(this.$realName).prototype, cls.prototype)
    if (typeof settings.store === 'string' || settings.store?.type) settings.store = lookupStore(settings.store)
    this.ext = pair(createReal(this, cls, settings), this)
  }

  afterRender(): void {
    const { ext, $node } = this
    if (!ext || !$node || ext.floating) return
    if (ext.render) ext.render($node)
    else ext.renderTo($node)
    this.$hostObserver = new ResizeObserver(() => fitTo($node, ext))
    this.$hostObserver.observe($node)
  }

  doDestroy(): void {
    this.$hostObserver?.disconnect()
    this.ext?.destroy()
    super.doDestroy()
  }
}

function createReal(handle: HostedComponent, cls: Foreign, settings: Options): Foreign {
  const config: Options = toExt(settings, handle)
  for (const [name, value] of Object.entries(settings)) {
    // The application's methods and handlers expect the handle, whoever calls them.
    if (typeof value !== 'function' || value.$isClass) continue
    config[name] = function (this: unknown, ...args: unknown[]): unknown {
      return value.apply(fromExt(this), args.map(fromExt))
    }
  }
  const real = new cls(config)
  real.resolveListenerScope = (scope: Foreign): Foreign =>
    String(scope).startsWith('self') ? real : handle.resolveListenerScope(scope)
  real.publishState = (name: string, value: unknown): void => handle.publishState(name, fromExt(value))
  // Ext skips the events that it believes nobody listens to.
  real.hasListeners = new Proxy(real.hasListeners, { get: (counts, event) => counts[event] ?? 1 })
  realExt().util.Observable.capture(real, (event: string, ...args: unknown[]) => {
    if (event === 'destroy') handle.destroy()
    return OWN_EVENTS.has(event) || handle.fireEventArgs(event, args.map(fromExt))
  })
  return real
}

/** Gives the handle's class the real class's methods. They call the real prototype, so an override can use `super`. */
function addForwarders(prototype: Options, real: Options): void {
  if (Object.hasOwn(prototype, 'defaultBindProperty')) return
  Object.assign(prototype, {
    defaultBindProperty: real.defaultBindProperty,
    publishes: real.config.publishes,
    isFormField: real.isFormField,
  })
  const overridden = [...CONTENT_METHODS, ...(real.floating ? FLOATING_METHODS : [])]
  // The handle would call these for its own configs, as if the application had written them.
  const hooks = new Set([...prototype.$configs.values()].flatMap(({ apply, update }) => [apply, update]))
  for (const name in real) {
    if (typeof real[name] !== 'function' || hooks.has(name)) continue
    if (name in prototype && !overridden.includes(name)) continue
    prototype[name] = function (this: HostedComponent, ...args: unknown[]): unknown {
      return this.ext && fromExt(real[name].apply(this.ext, toExt(args, this)))
    }
  }
}

/** Where the layout has given the host a size of its own, the real component takes it. */
function fitTo(host: HTMLElement, real: Foreign): void {
  const { width, height } = getComputedStyle(host)
  const node: HTMLElement = (real.el ?? real.element).dom
  if (!host.clientWidth) return
  if (Math.abs(parseFloat(width) - node.offsetWidth) > 1) real.setWidth(parseFloat(width))
  if (Math.abs(parseFloat(height) - node.offsetHeight) > 1) real.setHeight(parseFloat(height))
}

function HostedView({ handle }: ViewProps<HostedComponent>): ReactNode {
  if (handle.ext) return <div {...handle.rootProps('e2r-hosted')} />
  return (
    <div {...handle.rootProps('e2r-gap')} role="note" data-gap={handle.$realName}>
      {`${handle.$realName} is not in the Ext JS on the page`}
    </div>
  )
}

/** The component class that stands for a real one, named as `Ext.ux.Foo` or `widget.foo`. */
export function bridged(name: string): Foreign {
  if (!classes.has(name)) {
    const cls = class extends HostedComponent {}
    const alias = name.startsWith('widget.') ? name : realClass(name)?.prototype.alias
    declare(cls, name, { alias, values: { $view: HostedView, $realName: name, $isWrapper: true } }, true)
    classes.set(name, cls)
  }
  return classes.get(name)
}
