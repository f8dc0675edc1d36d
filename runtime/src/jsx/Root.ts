import { classByAlias } from '../class/registry'
import type { Box } from '../components/Box'
import type { Foreign, Options } from '../types'
import { ElementNode } from './ElementNode'
import { reloadIfHot } from './hot'
import { subclass } from './subclass'
import { forwardMethods, ViewRef } from './ViewRef'

/** The outermost element of a function view, or a component class that hand-written React renders. */
export class Root {
  onDestroy?: () => void
  private readonly node: ElementNode
  private readonly view: ViewRef
  private readonly View: Foreign

  constructor(type: Foreign, props: Options, View?: Foreign) {
    this.view = props.viewRef ?? new ViewRef()
    this.node = new ElementNode(type, props)
    this.View = View ?? classByAlias(`widget.${props.xtype}`)
  }

  get props(): Options {
    return this.node.props
  }

  /** Builds the handle and its children. `config` is the instance's own. */
  build(config: Options): Box {
    const { view, node, View } = this
    const declaration: Options = {
      ...View?.$declaration,
      config: view.configs,
      withoutAccessor: Object.keys(view.configs),
    }
    // Allocated first, since a `scope` among the props may be this handle.
    const handle: Box = (view.current = Object.create(node.type.prototype))
    const { platformConfig, xtype: _xtype, ...values } = { ...view.values, ...node.toConfig() } as Options
    const cls = subclass(
      node.type,
      (View ?? node.type).$className,
      { ...declaration, platformConfig, values },
      view.methods,
    )
    Object.setPrototypeOf(handle, cls.prototype)

    const follow = (name: string, step: () => unknown): void => {
      const first = cls.prototype[name]
      cls.prototype[name] = function (this: Box, ...args: unknown[]): void {
        first.apply(this, args)
        step()
      }
    }
    for (const name in view.after) follow(name, () => view.after[name]())
    follow('destroy', () => handle.destroyed && this.onDestroy?.())
    node.attach(handle)
    handle.construct(config)
    return handle
  }

  /** Passes on what has changed since the last render. */
  update(type: Foreign, props: Options): void {
    const { handle } = this.node
    if (!handle || handle.destroyed) return
    const isSameView = type === this.node.type && (props.viewRef ?? this.view) === this.view
    if (!isSameView || !this.node.update(props)) reloadIfHot()
    forwardMethods(handle.self, this.view.methods)
    this.view.refresh?.()
  }
}
