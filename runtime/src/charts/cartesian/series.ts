import { builtin } from '../../class/define'
import type { Options } from '../../types'
import { ChartSeries } from '../ChartSeries'

const stacking = { stacked: true, fullStack: false, fullStackTotal: 100 }

export class BarSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Bar', {
      alternateClassName: ['Ext.chart.series.Bar3D', 'Ext.chart.series.Column'],
      alias: ['series.bar', 'series.bar3d', 'series.column'],
      config: stacking,
      values: { kind: 'bar' },
      differs: '3D bars are drawn flat.',
    })
  }
}

export class AreaSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Area', { alias: 'series.area', config: stacking, values: { kind: 'area' } })
  }
}

export class LineSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Line', {
      alias: 'series.line',
      config: { smooth: false, step: false, fill: false, curve: null, nullStyle: 'gap' },
      values: { kind: 'line' },
      differs: 'A `renderer` styles the markers, not the segments between them.',
    })
  }
}

export class ScatterSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Scatter', {
      alias: 'series.scatter',
      config: { marker: {} },
      values: { kind: 'scatter' },
    })
  }
}

export class CandlestickSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.CandleStick', {
      alias: 'series.candlestick',
      config: { openField: null, highField: null, lowField: null, closeField: null, showInLegend: false },
      values: { kind: 'candlestick' },
    })
  }

  valueFields(): string[] {
    const { lowField, highField } = this as Options
    return [lowField, highField]
  }
}
