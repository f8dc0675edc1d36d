import { instantiate } from '../class/create'
import { Container } from '../components/Container'
import { FitLayout } from '../layout/FitLayout'
import type { Foreign, Options } from '../types'
import { confineTheme } from './theme'

/**
 * Shows a converted view inside a page or an ExtJS application, and returns its handle.
 *
 * `target` is a DOM node, an id, an Ext element, or a rendered Ext component. The view fills a component, and is
 * destroyed with it.
 */
export function mountView(View: Foreign, target: Foreign, config: Options = {}): Foreign {
  const element = target?.isComponent ? (target.getTargetEl?.() ?? target.innerElement ?? target.element) : target
  const node = typeof element === 'string' ? document.getElementById(element) : (element?.dom ?? element)
  if (!(node instanceof Element)) {
    throw new Error('mountView needs an element that is in the page, or a component that has been rendered')
  }
  confineTheme()
  const view = instantiate(View, config)
  const frame = new Container({ layout: { type: FitLayout }, height: '100%', items: [view] })
  frame.render(node)
  view.on('destroy', () => queueMicrotask(() => frame.destroy()))
  if (target.isComponent) target.on('destroy', () => frame.destroy())
  return view
}
