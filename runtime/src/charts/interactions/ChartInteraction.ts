import { builtin } from '../../class/define'
import { ChartPart } from '../ChartPart'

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
