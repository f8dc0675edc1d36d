import type { ComponentType, ReactNode } from 'react'
import { declare } from '../class/define'
import { upperFirst } from '../class/plain'
import { Box } from '../components/Box'
import type { Foreign, Options } from '../types'
import { isForWrapped, ownSettings } from './settings'

const classes = new WeakMap<object, Foreign>()

/** The handle of a hand-written React component. */
class ReactHandle extends Box {
  declare $component: ComponentType<Options>
  declare $props: Options

  initComponent(): void {
    this.$props = ownSettings(this, ReactHandle)
    const bound = typeof this.bind === 'object' ? Object.keys(this.bind ?? {}) : []
    for (const name of [...Object.keys(this.$props), ...bound]) addProp(this, name)
    super.initComponent()
  }

  renderContent(): ReactNode {
    return <this.$component {...this.$props} handle={this} />
  }

  configChanged(name: string, value: unknown): void {
    if (this.$props && isForWrapped(name)) this.$props = { ...this.$props, [name]: value }
    super.configChanged(name, value)
  }
}

function addProp(handle: ReactHandle, name: string): void {
  const target = handle as Options
  target[`get${upperFirst(name)}`] ??= (): unknown => handle.$props[name]
  target[`set${upperFirst(name)}`] ??= (value: unknown): ReactHandle => {
    if (value === handle.$props[name]) return handle
    target[name] = value
    handle.configChanged(name, value)
    handle.publishState(name, value)
    return handle
  }
}

/**
 * A component class that renders `component`, to stand in for an xtype. The configs arrive as props, each with a
 * getter and a setter on the handle, and the prop `handle` lets the component fire events.
 */
export function reactComponent(component: ComponentType<Foreign>): Foreign {
  if (!classes.has(component)) {
    const cls = class extends ReactHandle {}
    const name = component.displayName || component.name || 'ReactComponent'
    declare(cls, name, { values: { $component: component } }, true)
    classes.set(component, cls)
  }
  return classes.get(component)
}
