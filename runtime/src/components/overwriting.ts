// Ext code may write straight into a component's element, as in `panel.body.update(html)`. That takes React's nodes
// out from under it, so they are put back before the component's content next changes.
import type { Foreign } from '../types'
import { later } from './rendering'

const rendered = new WeakMap<object, { host: Element; nodes: Node[] }>()

/** Call it before the content changes. */
export function reclaimContent(component: Foreign): void {
  const { host, nodes = [] } = rendered.get(component) ?? {}
  const isOverwritten = nodes.length > 0 && nodes.every(node => node.parentNode !== host)
  if (isOverwritten && holdsOnlyHtml(component)) host!.replaceChildren(...nodes)
  rendered.delete(component)
  if (component.rendered) later(() => noteContent(component))
}

export function noteContent(component: Foreign): void {
  const root: Element | null = component.$node
  const host = component.$hasBody ? root?.querySelector(`[data-body-of="${component.$key}"]`) : root
  if (!host || !holdsOnlyHtml(component)) return
  const nodes = [...host.childNodes].filter(node => !(node as Element).matches?.('.e2r-mask, .e2r-resize-handle'))
  rendered.set(component, { host, nodes })
}

function holdsOnlyHtml({ html, items, $written, $content, isButton }: Foreign): boolean {
  return (typeof html === 'string' || Boolean($written)) && !items?.length && !$content && !isButton
}
