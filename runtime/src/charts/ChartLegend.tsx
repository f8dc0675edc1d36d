import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'
import { Model } from '../data/Model'
import type { AbstractChart } from './Chart'
import type { LegendEntry } from './ChartSeries'

/** Lists a chart's series, and hides or shows the one that is clicked. An application may move it to another container. */
export class ChartLegend extends Box {
  static {
    builtin(this, 'Ext.chart.legend.Legend', {
      alternateClassName: ['Ext.chart.Legend', 'Ext.chart.legend.SpriteLegend'],
      xtype: 'legend',
      values: { $view: LegendView, chart: null, docked: null, position: 'bottom', toggleable: true },
      readElsewhere: ['type'],
      moot: ['marker', 'label', 'border', 'background'],
    })
  }

  declare chart: AbstractChart
  declare position: string
  declare toggleable: boolean

  entries(): LegendEntry[] {
    return this.chart.series.flatMap(series => (series.kind && series.showInLegend ? series.legendEntries() : []))
  }

  toggleItem(index: number): void {
    this.entries()[index].toggle()
    const { title, isHidden } = this.entries()[index]
    this.fireEvent('itemclick', this, new Model({ name: title, disabled: isHidden }), null, index)
  }
}

function LegendView({ handle }: ViewProps<ChartLegend>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-chart-legend x-legend')}>
      {handle.entries().map(({ title, color, isHidden }, index) => (
        <button
          key={index}
          type="button"
          aria-pressed={!isHidden}
          disabled={!handle.toggleable}
          onClick={() => handle.toggleItem(index)}
        >
          <i style={{ background: color }} />
          {title}
        </button>
      ))}
    </div>
  )
}
