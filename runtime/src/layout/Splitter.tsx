import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'
import type { Foreign } from '../types'
import { SplitBar } from './SplitBar'

/** An item of a box layout that resizes its neighbour. */
export class Splitter extends Box {
  static {
    builtin(this, 'Ext.resizer.Splitter', {
      xtype: 'splitter',
      values: { $view: SplitterView, baseCls: 'x-splitter', collapseTarget: 'next', collapsible: null, size: null },
    })
  }

  declare collapseTarget: Foreign
  declare collapsible: boolean | null
  declare size: number | null

  getCollapseTarget(): Foreign {
    const { collapseTarget: given } = this
    return given?.isComponent ? given : given === 'prev' ? this.previousSibling() : this.nextSibling()
  }
}

function SplitterView({ handle }: ViewProps<Splitter>): ReactNode {
  const [before, after] = [handle.previousSibling(), handle.nextSibling()]
  // A flexed neighbour takes up whatever the other leaves.
  const target = !before || (before.flex && after && !after.flex) ? after : before
  const isVertical = handle.ownerCt.layout.isVertical?.()
  const sides = isVertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const)
  const panel = handle.getCollapseTarget()
  const folded = panel?.isPanel && (handle.collapsible ?? panel.collapsible) ? panel : null
  const root = handle.rootProps('e2r-splitter')
  const style = { [isVertical ? 'height' : 'width']: handle.size ?? undefined, ...root.style }
  return target && <SplitBar {...root} {...{ style, target, folded }} side={sides[+(target === after)]} />
}
