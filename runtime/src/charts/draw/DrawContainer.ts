import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { replacing } from '../../components/configs'
import { Panel } from '../../containers/Panel'
import type { Foreign, Options } from '../../types'
import { downloadPng, toSvgUrl } from '../exportImage'
import { DrawView } from './DrawView'
import { Surface } from './Surface'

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
      moot: ['engine', 'downloadServerUrl', 'defaultDownloadServerUrl'],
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
