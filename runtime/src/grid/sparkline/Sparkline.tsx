import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import type { ViewProps } from '../../components/Render'
import type { Foreign } from '../../types'

/** Shapes are drawn in a square of this side, which is then stretched to the component. */
export const SIDE = 100

function SparklineView({ handle }: ViewProps<Sparkline>): ReactNode {
  const values = (handle.values ?? []).map(value => (value === null ? null : Number(value)))
  const root = handle.rootProps()
  return (
    <div
      {...root}
      style={{ position: 'relative', minHeight: 20, minWidth: 20, ...root.style }}
      role="img"
      aria-label={values.join(', ')}
    >
      <svg
        viewBox={`0 0 ${SIDE} ${SIDE}`}
        preserveAspectRatio={handle.$isRound ? undefined : 'none'}
        style={{ position: 'absolute', width: '100%', height: '100%', overflow: 'visible' }}
      >
        {values.length > 0 && handle.drawShapes(values)}
      </svg>
    </div>
  )
}

/** A chart the size of a word, with no axes or labels. */
export class Sparkline extends Box {
  static {
    builtin(this, 'Ext.sparkline.Base', {
      xtype: 'sparkline',
      config: { values: null, lineColor: '#2d72d2', chartRangeMin: null, chartRangeMax: null },
      values: { $view: SparklineView, defaultBindProperty: 'values' },
      moot: ['defaultPixelsPerValue'],
      differs: 'It fills its box, and has no tips, highlights or spots.',
    })
  }

  declare $isRound?: boolean
  declare values: Foreign[] | null
  declare lineColor: string
  declare chartRangeMin: number | null
  declare chartRangeMax: number | null

  drawShapes(_values: (number | null)[]): ReactNode {
    return null
  }

  /** Maps values onto 0 to `SIDE`, with room for all of `values` and the configured range. */
  scaleOf(values: (number | null)[]): (value: number) => number {
    const known = [...values, this.chartRangeMin, this.chartRangeMax].filter(value => value !== null)
    const [least, most] = [Math.min(...known), Math.max(...known)]
    return value => (most === least ? SIDE / 2 : ((value - least) / (most - least)) * SIDE)
  }
}
