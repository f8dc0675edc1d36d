// HTML as a plain tree.
import { Parser } from 'htmlparser2'
import type { CSSProperties, ReactElement } from 'react'
import { parseStyle } from '../components/css'
import type { Options } from '../types'

export interface Tag {
  name: string
  attributes: Options
  style: CSSProperties
  children: MarkupNode[]
}

/** An element is hand-written React, which is shown as it is. */
export type MarkupNode = string | Tag | ReactElement

export function parseMarkup(html: string): MarkupNode[] {
  const open: MarkupNode[][] = [[]]
  const parser = new Parser({
    onopentag(name, attributes) {
      const children: MarkupNode[] = []
      open.at(-1)!.push({ name, attributes, style: parseStyle(attributes.style), children })
      open.push(children)
    },
    ontext: text => open.at(-1)!.push(text),
    onclosetag: () => open.pop(),
  })
  parser.end(html)
  return open[0]
}
