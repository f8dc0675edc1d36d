import { builtin } from '../../class/define'
import { trackDrag } from '../../components/dragging'
import type { Options } from '../../types'
import { ChartInteraction, type ChartPress } from './ChartInteraction'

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
