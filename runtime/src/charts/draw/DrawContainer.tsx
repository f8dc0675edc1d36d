import type { ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { replacing } from '../../components/configs'
import type { ViewProps } from '../../components/Render'
import { Panel } from '../../containers/Panel'
import type { Foreign, Options } from '../../types'
import { downloadPng, toSvgUrl } from '../exportImage'
import { SurfaceView } from './SpriteView'
import { Surface } from './Surface'
import '../charts.css'

const config = { sprites: replacing(), gradients: null as Options[] | null }

export interface DrawContainer extends Configured<typeof config> {}

/** A panel whose body shows sprites. */
export class DrawContainer extends Panel {
  static {
    builtin(this, 'Ext.draw.Container', {
      alternateClassName: 'Ext.draw.Component',
      xtype: 'draw',
      config,
      values: { $content: DrawView, $spriteSurface: 'main', border: false },
      moot: ['engine', 'touchAction', 'downloadServerUrl', 'defaultDownloadServerUrl'],
      differs: 'Draws the basic sprite types as SVG, without animation or sprite events.',
    })
  }

  declare $surfaces?: Record<string, Surface>
  /** The surface that gets the `sprites`. */
  declare $spriteSurface: string

  initComponent(): void {
    this.updateSprites(this.sprites)
    super.initComponent()
  }

  updateSprites(sprites: Foreign): void {
    const surface = this.getSurface(this.$spriteSurface)
    surface.removeAll()
    surface.add(toList(sprites))
  }

  getSurface(name = 'main'): Surface {
    return ((this.$surfaces ??= {})[name] ??= new Surface(this))
  }

  renderFrame(): void {
    this.redraw()
  }

  getImage(): Options {
    return { type: 'svg', data: toSvgUrl(plotOf(this)) }
  }

  download({ filename = 'chart' }: Options = {}): void {
    void downloadPng(plotOf(this), filename)
  }
}

function plotOf(container: DrawContainer): Element {
  return container.$node!.querySelector('.e2r-chart-plot')!
}

function DrawView({ handle }: ViewProps<DrawContainer>): ReactNode {
  return (
    <div className="e2r-chart-plot">
      <Sprites container={handle} surfaces={['main', 'overlay']} />
    </div>
  )
}

export function Sprites({ container, surfaces }: { container: DrawContainer; surfaces: string[] }): ReactNode {
  return (
    <svg className="e2r-chart-sprites">
      <defs>
        {container.gradients?.map(gradient => (
          <Gradient key={gradient.id} gradient={gradient} />
        ))}
      </defs>
      {surfaces.map(name => (
        <SurfaceView key={name} surface={container.getSurface(name)} />
      ))}
    </svg>
  )
}

function Gradient({ gradient: { id, degrees = 0, stops } }: { gradient: Options }): ReactNode {
  // Ext's y runs upwards.
  return (
    <linearGradient id={id} gradientTransform={`rotate(${-degrees} 0.5 0.5)`}>
      {Object.entries<Options>(stops).map(([key, { offset = `${key}%`, color }]) => (
        <stop key={key} offset={offset} stopColor={color} />
      ))}
    </linearGradient>
  )
}
