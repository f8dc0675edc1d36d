import { builtin } from '../class/define'
import { ComponentPlugin } from '../class/Plugin'
import { Container } from '../components/Container'
import { isModern } from '../edition'
import { pageBody } from '../env/page'
import type { Foreign, Options } from '../types'
import { pageViewport } from './PageViewport'
import { Panel } from './Panel'

/** A container that fills the page. */
export class Viewport extends Container {
  static {
    builtin(this, 'Ext.container.Viewport', {
      alternateClassName: 'Ext.Viewport',
      xtype: 'viewport',
      values: { isViewport: true, fullscreen: true, componentCls: 'x-viewport', defaultType: Panel },
    })
  }
}

/** Makes any component fill the page. */
export class ViewportPlugin extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.Viewport', { alias: 'plugin.viewport' })
  }

  init(host: Foreign): void {
    Object.assign(host, { isViewport: true, fullscreen: true })
  }
}

/** Takes the `viewport` config of a modern application. */
export function configureViewport({ items, listeners, ...config }: Options): void {
  pageViewport.setConfig(config).getController()?.init(pageViewport)
  if (listeners) pageViewport.on(listeners)
  if (items) pageViewport.add(items)
}

/** Makes a component fill the page, unless it has a place already or floats. */
export function showMainView(view: Foreign): void {
  if (view.rendered || view.ownerCt) return
  if (isModern) pageViewport.add(view)
  else if (view.isFloating()) view.show()
  else view.addCls('x-viewport e2r-viewport').render(pageBody())
}
