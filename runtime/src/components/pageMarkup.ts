// The ways in which an Ext 2 or 3 component brings DOM of its own, which React has not made.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import type { Box } from './Box'
import { nodeOf } from './elements'

/** Makes the markup in an element of the page a component's title and content, and returns the emptied element. */
export function adoptMarkup(component: Box, target: Foreign): HTMLElement | null {
  const node = nodeOf(target)
  for (const part of ['header', 'body']) {
    const given = node?.querySelector(`:scope > .${component.baseCls}-${part}`)
    if (!given) continue
    if (part === 'header') (component as Options).title ??= given.innerHTML
    given.replaceWith(...(part === 'body' ? given.childNodes : []))
  }
  if (node?.childNodes.length) {
    component.contentEl ??= document.createElement('div')
    nodeOf(component.contentEl)!.append(...node.childNodes)
  }
  node?.classList.remove('x-hidden', 'x-hide-display')
  return node
}

/** A config may name an element of the page as `el`, which then supplies the content. */
export function takeOwnElement(component: Box): void {
  if (!component.initialConfig.el) return
  component.contentEl ??= component.el
  delete component.el
}

/** A component may make its element in `onRender`. It goes inside the one that React has made. */
export function adoptOwnElement(component: Box): void {
  const own = isLegacy && Object.hasOwn(component, 'el') && nodeOf(component.el)
  if (own && !own.contains(component.$node)) component.$node?.append(own)
}
