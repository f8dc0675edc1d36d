import { type CSSProperties, Fragment, type ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { byToolkit } from '../components/configs'
import { mergeStyles, toSpacing } from '../components/css'
import { Render } from '../components/Render'
import { isModern } from '../edition'
import type { Foreign } from '../types'
import { Layout, marginsOf } from './Layout'
import { SplitBar } from './SplitBar'

const config = {
  vertical: false,
  orient: null as string | null,
  align: byToolkit('begin', 'stretch'),
  pack: 'start',
  reverse: false,
  wrap: false as boolean | string,
  padding: null as Foreign,
  overflowHandler: null as Foreign,
  overflow: null as Foreign,
}

const POSITIONS: Record<string, string> = {
  begin: 'flex-start',
  start: 'flex-start',
  top: 'flex-start',
  left: 'flex-start',
  middle: 'center',
  end: 'flex-end',
  bottom: 'flex-end',
  right: 'flex-end',
  stretchmax: 'stretch',
  justify: 'space-between',
}

export interface BoxLayout extends Configured<typeof config> {}

/** A row or a column, whose children share the spare room by their `flex`. */
export class BoxLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Box', {
      alternateClassName: ['Ext.layout.Box', 'Ext.layout.BoxLayout', 'Ext.layout.FlexBox'],
      alias: 'layout.box',
      config,
      values: { type: 'box', isFlow: false, $class: 'e2r-layout-box', defaultMargins: null, enableSplitters: true },
      moot: ['constrainAlign', 'stretchMaxPartner', 'alignRoundingMethod', 'clearInnerCtOnLayout'],
      differs: 'Children that overflow scroll, whichever `overflowHandler` is named.',
    })
  }

  declare defaultMargins: Foreign
  declare enableSplitters: boolean

  isVertical(): boolean {
    return this.orient ? this.orient === 'vertical' : Boolean(this.vertical)
  }

  /** What code that works along either axis calls each measure. */
  get names(): Record<string, string> {
    const row = { x: 'x', width: 'width', height: 'height', beforeX: 'left', afterX: 'right' }
    return this.isVertical() ? { x: 'y', width: 'height', height: 'width', beforeX: 'top', afterX: 'bottom' } : row
  }

  bodyClasses(): unknown {
    const direction = this.isVertical() ? 'e2r-vbox' : 'e2r-hbox'
    const scrolls = (this.overflowHandler ?? this.overflow ?? 'none') !== 'none' && 'e2r-overflowing'
    return [super.bodyClasses(), direction, scrolls, !isModern && this.align === 'stretch' && 'e2r-stretch']
  }

  bodyStyle(): CSSProperties {
    const direction = this.isVertical() ? 'column' : 'row'
    const pack = POSITIONS[this.pack] ?? this.pack
    // Only a flex line that may wrap is as thick as its thickest child, rather than as the container.
    const hugs = this.align === 'stretchmax' && this.owner[this.isVertical() ? 'width' : 'height']
    return mergeStyles(hugs && { flexWrap: 'wrap', alignContent: 'flex-start' }, {
      flexDirection: this.reverse ? `${direction}-reverse` : direction,
      flexWrap: this.wrap ? (this.wrap === 'wrap-reverse' ? this.wrap : 'wrap') : undefined,
      alignItems: POSITIONS[this.align] ?? this.align,
      justifyContent: pack === 'center' || pack === 'flex-end' ? `safe ${pack}` : pack,
      padding: toSpacing(this.padding || undefined),
    })
  }

  itemClasses(item: Foreign): unknown {
    return [super.itemClasses(item), byToolkit('x-box-item', 'x-layout-box-item'), flexOf(item) && 'e2r-flexed']
  }

  itemStyle(item: Foreign): CSSProperties {
    const margin = item.margin ? undefined : toSpacing(item.margins ?? this.defaultMargins)
    const alignSelf = POSITIONS[item.alignSelf] ?? item.alignSelf
    return { flex: flexOf(item), margin, alignSelf, ...(!isModern && overriddenHeight(this, item)) }
  }

  renderItems(items: Foreign[]): ReactNode {
    const [before, after] = this.isVertical() ? (['top', 'bottom'] as const) : (['left', 'right'] as const)
    return items.map((item, index) => {
      const isLast = index > 0 && index === items.length - 1
      const bar = this.enableSplitters && item.split && !item.hidden && (
        <SplitBar target={item} side={isLast ? after : before} />
      )
      return (
        <Fragment key={item.$key}>
          {isLast && bar}
          <Render handle={item} />
          {!isLast && bar}
        </Fragment>
      )
    })
  }
}

/** In the classic toolkit, the height of a flexed or stretched child counts only where its container has none. */
function overriddenHeight(layout: BoxLayout, item: Foreign): CSSProperties | undefined {
  if (typeof item.height !== 'number' || item.collapsed) return undefined
  const isStretched = layout.align === 'stretch'
  if (layout.isVertical()) {
    const needsNoContent = flexOf(item) && (isStretched || item.width)
    return needsNoContent ? { contain: 'size', containIntrinsicHeight: `${item.height}px` } : undefined
  }
  const full = `calc(100% - ${marginsOf(item).down})`
  return isStretched ? { minHeight: full, maxHeight: full } : undefined
}

function flexOf({ flex, collapsed, isPanel }: Foreign): string | undefined {
  if (!flex || (isPanel && collapsed)) return undefined
  if (typeof flex === 'object') return `${flex.grow ?? 0} ${flex.shrink ?? 1} ${flex.basis ?? 'auto'}`
  return Number(flex) ? `${flex} ${flex} 0%` : flex
}

export class HBoxLayout extends BoxLayout {
  static {
    builtin(this, 'Ext.layout.container.HBox', {
      alternateClassName: ['Ext.layout.HBox', 'Ext.layout.HBoxLayout'],
      alias: ['layout.hbox', 'layout.toolbar'],
      values: { type: 'hbox' },
    })
  }
}

export class VBoxLayout extends BoxLayout {
  static {
    builtin(this, 'Ext.layout.container.VBox', {
      alternateClassName: ['Ext.layout.VBox', 'Ext.layout.VBoxLayout'],
      alias: 'layout.vbox',
      values: { type: 'vbox', vertical: true },
    })
  }
}
