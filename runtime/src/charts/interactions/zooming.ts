import { Button } from '../../buttons/Button'
import { SegmentedButton } from '../../buttons/SegmentedButton'
import { widget } from '../../class/create'
import { builtin } from '../../class/define'
import { trackDrag } from '../../components/dragging'
import { Numbers } from '../../lang/Numbers'
import type { Options } from '../../types'
import type { ChartAxis, Range } from '../axes'
import { ChartInteraction, type ChartPress } from './ChartInteraction'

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
        const width = zooms ? Numbers.constrain(span * 4 ** -moved, 1 / axis.maxZoom, 1) : span
        const wanted = zooms ? from + (span - width) * (axis.isSide() ? y : x) : from - moved * span
        const start = Numbers.constrain(wanted, 0, 1 - width)
        axis.setVisibleRange([start, start + width])
      }
    })
  }

  getModeToggleButton(): Options {
    if (this.modeToggleButton?.isComponent) return this.modeToggleButton
    const items = ['Pan', 'Zoom'].map((text, index) => ({ text, pressed: Boolean(index) === this.zoomOnPanGesture }))
    const button = widget(SegmentedButton, { items, ...this.modeToggleButton })
    button.on('toggle', () => (this.zoomOnPanGesture = button.getValue() === 1))
    return this.link('modeToggleButton', button)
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
    const clamp = (share: number): number => Numbers.constrain(share, 0, 1)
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
    return this.link('undoButton', widget(Button, config))
  }
}
