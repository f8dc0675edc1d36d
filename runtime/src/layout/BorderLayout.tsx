import { type CSSProperties, Fragment, type ReactNode } from 'react'
import { builtin } from '../class/define'
import { mergeStyles, toSpacing } from '../components/css'
import { Render } from '../components/Render'
import { REGION_SIDES } from '../components/sides'
import type { Foreign, Options } from '../types'
import { type Dock, dockGrid, type DockGrid } from './docking'
import { Layout } from './Layout'
import { SplitBar } from './SplitBar'

const READING_ORDER = ['north', 'west', 'center', 'east', 'south']

/** Children along the edges by their `region`, around one in the center. The heavier ones take the corners. */
export class BorderLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Border', {
      alternateClassName: 'Ext.layout.BorderLayout',
      alias: 'layout.border',
      values: {
        type: 'border',
        isFlow: false,
        relatesItems: true,
        $class: 'e2r-layout-border x-border-layout-ct',
        padding: null,
        split: false,
        regionWeights: { north: 20, south: 10, center: 0, west: -10, east: -20 },
      },
    })
  }

  declare split: boolean
  declare padding: Foreign
  declare regionWeights: Record<string, number>
  declare centerRegion?: Foreign

  onAdd(item: Foreign): void {
    if (item.region === 'center') this.centerRegion = item
    if (item.region) Object.assign(this, { [item.region]: { panel: item } })
  }

  onRemove(item: Foreign): void {
    const self = this as Options
    if (item === this.centerRegion) this.centerRegion = undefined
    if (self[item.region]?.panel === item) delete self[item.region]
  }

  bodyStyle(): CSSProperties {
    return mergeStyles(gridOf(this).frame, { padding: toSpacing(this.padding) })
  }

  itemClasses(item: Foreign): unknown {
    return [super.itemClasses(item), 'x-border-item']
  }

  itemStyle(item: Foreign): CSSProperties {
    const { areas, center } = gridOf(this)
    const margin = item.margin ? undefined : toSpacing(item.margins)
    if (!areas.has(item)) return { ...center, margin, width: 'auto', height: 'auto' }
    const [along, across] = dimensionsOf(item)
    return { gridArea: areas.get(item), margin, [across]: 'auto', ...(trackOf(item) && { [along]: 'auto' }) }
  }

  renderItems(items: Foreign[]): ReactNode {
    const { areas } = gridOf(this)
    const rank = (item: Foreign): number => READING_ORDER.indexOf(item.region ?? 'center')
    return items
      .toSorted((first, second) => rank(first) - rank(second))
      .map(item => (
        <Fragment key={item.$key}>
          <Render handle={item} />
          {areas.has(item.id) && (
            <SplitBar target={item} side={REGION_SIDES[item.region]} style={{ gridArea: areas.get(item.id) }} />
          )}
        </Fragment>
      ))
  }
}

/** A region's area is under the region itself, and that of its splitter under the region's id. */
function gridOf(layout: BorderLayout): DockGrid<unknown> {
  const weight = (item: Foreign): number => item.weight ?? layout.regionWeights[item.region]
  const regions = layout.getLayoutItems().filter(item => item.region in REGION_SIDES)
  const docks = regions
    .sort((first, second) => weight(second) - weight(first))
    .flatMap((item): Dock<unknown>[] => {
      const side = REGION_SIDES[item.region]
      const isSplit =
        ((item.split ?? layout.split) || (item.collapsible && item.collapseMode === 'mini')) && !item.hidden
      return [{ key: item, side, track: trackOf(item) }, ...(isSplit ? [{ key: item.id, side }] : [])]
    })
  return dockGrid(docks, `minmax(0, ${layout.centerRegion?.flex || 1}fr)`)
}

function dimensionsOf({ region }: Foreign): ['width', 'height'] | ['height', 'width'] {
  return region === 'west' || region === 'east' ? ['width', 'height'] : ['height', 'width']
}

/** The size of a region's row or column, where that is relative to the container. */
function trackOf(item: Foreign): string | undefined {
  if (item.hidden || item.collapsed) return undefined
  const size = item[dimensionsOf(item)[0]]
  if (item.flex) return `minmax(0, ${item.flex}fr)`
  return typeof size === 'string' && size.endsWith('%') ? size : undefined
}
