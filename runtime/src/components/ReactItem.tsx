import type { ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from './Box'
import type { ViewProps } from './Render'

const config = { node: null as ReactNode }

export interface ReactItem extends Configured<typeof config> {}

/** Lets a React element be an item of a container. It adds no box of its own. */
export class ReactItem extends Box {
  static {
    builtin(this, 'Ext.ReactItem', { xtype: 'reactitem', config, values: { $view: ReactItemView, isReactItem: true } })
  }
}

function ReactItemView({ handle }: ViewProps<ReactItem>): ReactNode {
  return handle.hidden ? null : handle.node
}
