import type { CSSProperties } from 'react'
import { builtin } from '../class/define'
import { toLength } from '../components/css'
import type { Foreign } from '../types'
import { Layout, marginsOf } from './Layout'

/** Children flow, and each may take its size from the container's: `anchor: '100% -50'`. */
export class AnchorLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Anchor', {
      alternateClassName: 'Ext.layout.AnchorLayout',
      alias: 'layout.anchor',
      values: { type: 'anchor', defaultAnchor: null },
      moot: ['anchor'],
    })
  }

  declare defaultAnchor: string | null

  itemStyle(item: Foreign): CSSProperties {
    const anchor = item.anchor ?? (item.width ? null : this.defaultAnchor)
    const [across, down] = String(anchor ?? '').split(/\s+/)
    const margins = marginsOf(item)
    return { width: anchored(across, margins.across), height: anchored(down, margins.down) }
  }
}

function anchored(anchor: string | undefined, taken: string): string | undefined {
  if (anchor?.endsWith('%')) return `calc(${anchor} - ${taken})`
  if (/^(r|right|b|bottom)$/.test(anchor ?? '')) return `calc(100% - ${taken})`
  return anchor && Number.isFinite(Number(anchor)) ? `calc(100% + ${Number(anchor)}px - ${taken})` : undefined
}

export class AbsoluteLayout extends AnchorLayout {
  static {
    builtin(this, 'Ext.layout.container.Absolute', {
      alternateClassName: 'Ext.layout.AbsoluteLayout',
      alias: 'layout.absolute',
      values: { type: 'absolute', $class: 'e2r-layout-absolute' },
    })
  }

  itemStyle(item: Foreign): CSSProperties {
    const [left, top] = [toLength(item.x) ?? '0px', toLength(item.y) ?? '0px']
    const [across, down] = String(item.anchor ?? '').split(/\s+/)
    return { position: 'absolute', left, top, width: anchored(across, left), height: anchored(down, top) }
  }
}

/** Children stand side by side and wrap. A `columnWidth` is a share of what those with fixed widths leave. */
export class ColumnLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Column', {
      alternateClassName: 'Ext.layout.ColumnLayout',
      alias: 'layout.column',
      values: { type: 'column', isFlow: false, relatesItems: true, $class: 'e2r-layout-wrap' },
    })
  }

  itemStyle(item: Foreign): CSSProperties | undefined {
    if (!item.columnWidth) return undefined
    const fixed = this.getVisibleItems().filter(each => !each.columnWidth && typeof each.width === 'number')
    const taken = ['0px', ...fixed.map(each => `${each.width}px + ${marginsOf(each).across}`)].join(' + ')
    return { width: `calc((100% - (${taken})) * ${item.columnWidth} - ${marginsOf(item).across})` }
  }
}
