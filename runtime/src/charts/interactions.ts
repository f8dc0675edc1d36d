import { builtin } from '../class/define'
import { Button } from '../buttons/Button'
import { callback } from '../class/callback'
import { widget } from '../class/create'
import { trackDrag } from '../components/dragging'
import type { Options } from '../types'
import type { ChartAxis, Range } from './axes'
import { ChartPart } from './ChartPart'
import type { ChartItem } from './series'
import { SegmentedButton } from '../buttons/SegmentedButton'

/** A press on the chart, with its position as shares of the plot's width and height, from the bottom left. */
export interface ChartPress {
  event: PointerEvent
  x: number
  y: number
}

export class ChartInteraction extends ChartPart {
  static {
    builtin(this, 'Ext.chart.interactions.Abstract', {
      config: { enabled: true },
      values: { isInteraction: true },
      moot: ['gestures', 'touchAction'],
    })
  }

  declare enabled: boolean

  onPress(_press: ChartPress): void {}

  /** Selectors such as `chart.down('interaction')` find these beside components. */
  isXType(xtype: string): boolean {
    return xtype === 'interaction'
  }

  getItemId(): string | null {
    return this.id
  }

  getRefItems(): never[] {
    return []
  }

  getRefOwner(): unknown {
    return this.chart
  }
}

export class ItemHighlightInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.ItemHighlight', { alias: 'interaction.itemhighlight' })
  }
}

export class CrosshairInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.Crosshair', {
      alias: 'interaction.crosshair',
      moot: ['axes', 'lines'],
      differs: 'Shows the lines without labels on the axes.',
    })
  }
}

/** The parent of the interactions that change the visible range of axes. */
class ZoomInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.Zoom', { config: { axes: null, zoomOnPanGesture: false } })
  }

  declare axes: Options | string[] | null
  declare zoomOnPanGesture: boolean

  axesThatMay(ability: 'allowPan' | 'allowZoom'): ChartAxis[] {
    const { axes } = this
    const allows = (side: string): boolean =>
      Array.isArray(axes) ? axes.includes(side) : axes?.[side] !== false && axes?.[side]?.[ability] !== false
    return this.chart.axes.filter(axis => allows(axis.position))
  }
}

export class PanZoomInteraction extends ZoomInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.PanZoom', {
      alias: 'interaction.panzoom',
      values: { modeToggleButton: null },
      moot: ['showOverflowArrows', 'hideLabelInGesture'],
    })
  }

  declare modeToggleButton: Options | null

  onPress({ event, x, y }: ChartPress): void {
    const zooms = this.zoomOnPanGesture
    const starts = this.axesThatMay(zooms ? 'allowZoom' : 'allowPan').map(axis => [axis, axis.visibleRange] as const)
    trackDrag(event, (dx, dy) => {
      for (const [axis, [from, to]] of starts) {
        const moved = axis.isSide() ? -dy / this.chart.$plot.height : dx / this.chart.$plot.width
        const span = to - from
        const width = zooms ? Math.min(1, Math.max(1 / axis.maxZoom, span * 4 ** -moved)) : span
        const wanted = zooms ? from + (span - width) * (axis.isSide() ? y : x) : from - moved * span
        const start = Math.min(1 - width, Math.max(0, wanted))
        axis.setVisibleRange([start, start + width])
      }
    })
  }

  getModeToggleButton(): Options {
    if (this.modeToggleButton?.isComponent) return this.modeToggleButton
    const items = ['Pan', 'Zoom'].map((text, index) => ({ text, pressed: Boolean(index) === this.zoomOnPanGesture }))
    const button = widget(SegmentedButton, { items, ...this.modeToggleButton })
    button.on('toggle', () => (this.zoomOnPanGesture = button.getValue() === 1))
    return (this.modeToggleButton = button)
  }
}

export class CrossZoomInteraction extends ZoomInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.CrossZoom', { alias: 'interaction.crosszoom', values: { undoButton: null } })
  }

  declare undoButton: Options | null
  declare $history?: [ChartAxis, Range][][]

  onPress({ event, x, y }: ChartPress): void {
    const { chart } = this
    const { width, height } = chart.$plot
    const frame = chart.getSurface('series').add({ type: 'rect', fillStyle: 'gray', opacity: 0.25, hidden: true })
    const clamp = (share: number): number => Math.min(1, Math.max(0, share))
    const boxOf = (dx: number, dy: number): Range[] =>
      [
        [x, clamp(x + dx / width)],
        [y, clamp(y - dy / height)],
      ].map(ends => ends.sort((a, b) => a - b) as Range)
    const show = (dx: number, dy: number): void => {
      const [[left, right], [bottom, top]] = boxOf(dx, dy)
      const size = { width: (right - left) * width, height: (top - bottom) * height }
      frame.setAttributes({ hidden: false, x: left * width, y: bottom * height, ...size })
    }
    document.addEventListener('pointerup', () => frame.destroy(), { once: true })
    trackDrag(event, show, (dx, dy) => this.zoomTo(boxOf(dx, dy)))
  }

  zoomTo([across, up]: Range[]): void {
    const axes = this.axesThatMay('allowZoom')
    ;(this.$history ??= []).push(axes.map(axis => [axis, axis.visibleRange]))
    for (const axis of axes) {
      const [from, to] = axis.visibleRange
      const [start, end] = (axis.isSide() ? up : across).map(share => from + (to - from) * share)
      if (end - start >= 1 / axis.maxZoom) axis.setVisibleRange([start, end])
    }
    this.getUndoButton().enable()
  }

  undoZoom(): void {
    for (const [axis, range] of this.$history?.pop() ?? []) axis.setVisibleRange(range)
    this.getUndoButton().setDisabled(!this.$history?.length)
  }

  getUndoButton(): Options {
    if (this.undoButton?.isComponent) return this.undoButton
    const config = { text: 'Undo Zoom', disabled: true, handler: () => this.undoZoom(), ...this.undoButton }
    return (this.undoButton = widget(Button, config))
  }
}

export class RotateInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.Rotate', {
      alternateClassName: 'Ext.chart.interactions.RotatePie3D',
      alias: ['interaction.rotate', 'interaction.rotatePie3d'],
    })
  }

  onPress({ event, x, y }: ChartPress): void {
    const { width, height } = this.chart.$plot
    const angleAt = (dx: number, dy: number): number => Math.atan2((0.5 - y) * height + dy, (x - 0.5) * width + dx)
    const starts = this.chart.series.map((series: Options) => [series, series.rotation ?? 0] as const)
    trackDrag(event, (dx, dy) => {
      for (const [series, start] of starts)
        series.setRotation?.(start + ((angleAt(dx, dy) - angleAt(0, 0)) * 180) / Math.PI)
    })
  }
}

export class ItemEditInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.ItemEdit', {
      alias: 'interaction.itemedit',
      config: { tooltip: null },
      moot: ['style', 'renderer'],
      differs: 'Dragging changes only the value, and shows it in the tooltip without a preview of the item.',
    })
  }

  declare tooltip: Options | null

  onPress({ event }: ChartPress): void {
    const { chart } = this
    const item: ChartItem | null = chart.highlightItem
    const range = item && chart.$valueRanges.get(item.series)
    if (!item || !range) return
    const { record, field, series } = item
    const targetAt = (dx: number, dy: number): Options => {
      const moved = chart.flipXY ? dx / chart.$plot.width : -dy / chart.$plot.height
      const yValue = record.get(field) + moved * (range[1] - range[0])
      return { index: item.index, yField: field, yValue, xValue: record.get(series.xField) }
    }
    const show = (dx: number, dy: number, move: PointerEvent): void => {
      const target = targetAt(dx, dy)
      chart.showTip(tip => {
        tip.setHtml(target.yValue.toFixed(2))
        callback(this.tooltip?.renderer, null, [tip, item, target, move], 0, this)
      })
    }
    trackDrag(event, show, (dx, dy) => {
      const target = targetAt(dx, dy)
      record.set(field, target.yValue)
      chart.showTip(null)
      this.fireEvent('enditemedit', chart, this, item, target)
    })
  }
}
