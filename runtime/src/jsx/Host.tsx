// What React gets when it renders a component class, so that `<Panel>` works like any other element.
import { Component, createContext, type ReactNode } from 'react'
import type { Box } from '../components/Box'
import { Render } from '../components/Render'
import { later } from '../components/rendering'
import type { Foreign, Options } from '../types'
import { Root } from './Root'

/** Set around a function view that the runtime has mounted only to learn its root element. */
export type Capture = (type: Foreign, props: Options) => void

interface Hosting {
  isHosting: typeof HOSTING
  capture?: Capture
}

const HOSTING = Symbol('hosting')

export const HostContext = createContext<Hosting>({ isHosting: HOSTING })

export function capturing(capture: Capture): Hosting {
  return { isHosting: HOSTING, capture }
}

/** React passes a class its props and its context, which nobody else has. */
export function standInForReact(type: Foreign, [props, context]: Foreign[]): object | undefined {
  return context?.isHosting === HOSTING ? new Host(props, type) : undefined
}

class Host extends Component<Options, { handle?: Box }> {
  declare context: Hosting
  state: { handle?: Box } = {}
  private readonly type: Foreign
  private root?: Root
  private isPresent = false

  constructor(props: Options, type: Foreign) {
    super(props)
    this.type = type
  }

  /** For a `ref` in hand-written React. It is there once the component has been built, just after mounting. */
  get handle(): Box | undefined {
    return this.state.handle
  }

  componentDidMount(): void {
    this.isPresent = true
    this.componentDidUpdate()
  }

  componentDidUpdate(): void {
    if (this.context.capture) return this.context.capture(this.type, this.props)
    later(() => {
      if (this.root) return this.root.update(this.type, this.props)
      if (!this.isPresent) return
      this.root = new Root(this.type, this.props)
      this.setState({ handle: this.root.build({}) })
    })
  }

  componentWillUnmount(): void {
    this.isPresent = false
    later(() => this.isPresent || this.handle?.destroy())
  }

  render(): ReactNode {
    return this.handle && <Render handle={this.handle} />
  }
}
