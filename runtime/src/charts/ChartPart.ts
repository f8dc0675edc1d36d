import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { duringRender } from '../components/rendering'
import type { Foreign } from '../types'
import type { AbstractChart } from './Chart'

/** A series, axis or interaction. Changing any of its configs redraws its chart. */
export class ChartPart extends Observable {
  static {
    builtin(this, 'Ext.chart.Part', {
      config: { id: null, chart: null },
      readElsewhere: ['type'],
      moot: ['animation', 'zIndex'],
    })
  }

  declare id: string | null
  declare type: string
  declare chart: AbstractChart

  configChanged(): void {
    if (!this.isConfiguring) this.redraw()
  }

  redraw(): void {
    this.chart?.redraw()
  }

  /** Calls a renderer, which may be the name of a controller's method. */
  render(renderer: Foreign, args: unknown[], scope?: Foreign): Foreign {
    return duringRender(() => callback(renderer, scope, args, 0, this))
  }

  resolveListenerScope(scope?: string): Foreign {
    return scope?.startsWith('self') ? this : (this.chart.resolveSatelliteScope?.(scope) ?? this)
  }
}
