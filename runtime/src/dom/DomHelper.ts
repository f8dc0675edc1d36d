import { toTemplate } from '../template/XTemplate'
import type { Foreign } from '../types'
import { getElement } from './DomElement'
import { createDom, generateStyles, insertMarkup, markup, type Position } from './markup'
import { toNode } from './nodes'
import { applyStyles } from './styles'

const inserter =
  (position: Position) =>
  (target: Foreign, spec: Foreign, asElement?: boolean): Foreign => {
    const node = insertMarkup(position, toNode(target), spec)
    return asElement ? getElement(node) : node
  }

export const DomHelper = {
  markup,
  createHtml: markup,
  createDom,
  generateStyles,
  append: inserter('beforeend'),
  insertFirst: inserter('afterbegin'),
  insertBefore: inserter('beforebegin'),
  insertAfter: inserter('afterend'),
  insertHtml: (where: string, target: Foreign, html: string): Foreign =>
    insertMarkup(where.toLowerCase() as Position, toNode(target), html),
  applyStyles: (target: Foreign, styles: Foreign): void => applyStyles(toNode(target), styles),
  createTemplate: (spec: Foreign): Foreign => toTemplate(markup(spec)),

  overwrite(target: Foreign, spec: Foreign, asElement?: boolean): Foreign {
    toNode(target).replaceChildren()
    return DomHelper.insertFirst(target, spec, asElement)
  },
}
