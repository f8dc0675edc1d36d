import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import { ChartSeries, type LegendEntry } from '../ChartSeries'

const round = { angleField: null as string | null, donut: 0, rotation: 0, radiusFactor: 100, totalAngle: Math.PI * 2 }

export interface PieSeries extends Configured<typeof round> {}

export class PieSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Pie', {
      alternateClassName: ['Ext.chart.series.Pie3D', 'Ext.chart.series.sprite.PieSlice'],
      alias: ['series.pie', 'series.pie3d'],
      config: {
        ...round,
        field: null,
        radiusField: null,
        lengthField: null,
        clockwise: true,
        thickness: 0,
        distortion: 0,
      },
      values: { kind: 'pie' },
      differs: '3D pies are drawn flat, so `thickness` and `distortion` have no effect.',
    })
  }

  declare field: string | null
  declare radiusField: string | null
  declare lengthField: string | null
  declare clockwise: boolean

  valueFields(): string[] {
    return toList(this.angleField ?? this.field ?? this.xField)
  }

  colorCount(): number {
    return this.records().length
  }

  legendEntries(): LegendEntry[] {
    const field = this.label?.field
    return this.records().map((record, index) => this.legendEntry(field ? record.get(field) : index, index))
  }
}

export class RadarSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Radar', {
      alias: 'series.radar',
      config: { angleField: null, radiusField: null, rotation: 0 },
      values: { kind: 'radar' },
    })
  }

  valueFields(): string[] {
    return toList((this as Options).radiusField ?? this.yField)
  }
}

const gauge = { value: null as number | null, minimum: 0, maximum: 100, needle: false, needleLength: 90 }

export interface GaugeSeries extends Configured<typeof gauge> {}

export class GaugeSeries extends PieSeries {
  static {
    builtin(this, 'Ext.chart.series.Gauge', {
      alias: 'series.gauge',
      config: { ...gauge, sectors: null, donut: 30, totalAngle: Math.PI / 2, showInLegend: false },
      values: { kind: 'gauge' },
      moot: ['needleWidth', 'wholeDisk'],
    })
  }

  declare sectors: Foreign[] | null

  colorCount(): number {
    return 2
  }
}
