// Lets Ext code create a function view like a class.
import { Component, type ComponentType, type ReactNode } from 'react'
import { type Declaration, enlist, ownXTypes } from '../class/define'
import type { Box } from '../components/Box'
import { commit, isInsideReact, later } from '../components/rendering'
import { addToStage } from '../components/stage'
import type { Foreign, Options } from '../types'
import { capturing, HostContext } from './Host'
import { renderInPlace } from './renderInPlace'
import { Root } from './Root'

export type ViewDeclaration = Pick<Declaration, 'alias' | 'alternateClassName' | 'xtype'>

/** Configs that merge with the view's own, and so must not replace them as props, and names that React claims. */
const WITHHELD = /^(\$.*|bind|children|cls|config|defaults|key|layout|listeners|ref|viewModel|viewRef|xclass|xtype)$/

/** Gives a function view the names under which Ext code knows it. Its root element has to be a component class. */
export function defineView(View: ComponentType<Options>, name: string, declaration: ViewDeclaration = {}): void {
  const [xtype] = ownXTypes(declaration)
  const instantiate = (config?: Options): Box => mount(View, config ?? {})
  Object.assign(View, {
    $className: name,
    $declaration: declaration,
    $instantiate: instantiate,
    create: instantiate,
    xtype,
  })
  // Code that finds the view by name takes it for a class. Fast Refresh, though, only knows an untouched function.
  const asClass = new Proxy(View, {
    construct: (_, [config]) => instantiate(config),
    get(target, key) {
      if (key === Symbol.hasInstance) return (value: Foreign) => value?.$className === name
      return key === 'prototype' ? { $className: name, xtype } : Reflect.get(target, key)
    },
  })
  enlist(asClass as Foreign, name, declaration)
}

/** Renders the view with no DOM, and builds a handle from its root element. */
function mount(View: Foreign, config: Options): Box {
  const passed = Object.fromEntries(Object.entries(config).filter(([key]) => !WITHHELD.test(key)))
  const ownProps = (props: Options): Options =>
    Object.fromEntries(
      Object.entries(props).filter(([key, value]) => !(key in passed && Object.is(passed[key], value))),
    )
  const first: { root?: Root; error?: unknown } = {}
  const capture = (type: Foreign, props: Options): void => {
    if (first.root) later(() => first.root!.update(type, ownProps(props)))
    else first.root = new Root(type, ownProps(props), View)
  }
  const tree = (
    <HostContext value={capturing(capture)}>
      <Catch onError={error => (first.error = error)}>
        <View {...passed} />
      </Catch>
    </HostContext>
  )
  const entry = isInsideReact() ? undefined : addToStage(tree)
  commit()
  try {
    if (!first.root && !first.error) {
      entry?.remove()
      renderInPlace(View, passed, capture)
    }
    if (!first.root) throw first.error ?? new Error(notRendered(View.$className))
    // A prop that follows `{...props}` wins over the instance's config.
    const { props } = first.root
    const handle = first.root.build(
      Object.fromEntries(Object.entries(config).filter(([key]) => !(key in passed && key in props))),
    )
    first.root.onDestroy = entry?.remove
    return handle
  } catch (error) {
    entry?.remove()
    throw error
  }
}

function notRendered(name: string): string {
  return `The root element of ${name} is no component class. Remove its defineView call to use it as plain React.`
}

class Catch extends Component<{ onError: (error: unknown) => void; children: ReactNode }, { failed: boolean }> {
  state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  componentDidCatch(error: unknown): void {
    this.props.onError(error)
  }

  render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}
