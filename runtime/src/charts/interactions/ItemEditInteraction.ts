import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { trackDrag } from '../../components/dragging'
import type { Options } from '../../types'
import type { ChartItem } from '../ChartSeries'
import { ChartInteraction, type ChartPress } from './ChartInteraction'

export class ItemEditInteraction extends ChartInteraction {
  static {
    builtin(this, 'Ext.chart.interactions.ItemEdit', {
      alias: 'interaction.itemedit',
      config: { tooltip: null },
      moot: ['style'],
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
