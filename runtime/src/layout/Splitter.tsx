import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'
import { SplitBar } from './SplitBar'

/** An item of a box layout that resizes its neighbour. */
export class Splitter extends Box {
  static {
    builtin(this, 'Ext.resizer.Splitter', {
      xtype: 'splitter',
      values: { $view: SplitterView, baseCls: 'x-splitter' },
    })
  }
}

function SplitterView({ handle }: ViewProps<Splitter>): ReactNode {
  const [before, after] = [handle.previousSibling(), handle.nextSibling()]
  // A flexed neighbour takes up whatever the other leaves.
  const target = !before || (before.flex && after && !after.flex) ? after : before
  const sides = handle.ownerCt.layout.isVertical?.() ? (['top', 'bottom'] as const) : (['left', 'right'] as const)
  return target && <SplitBar {...handle.rootProps('e2r-splitter')} target={target} side={sides[+(target === after)]} />
}
