import { isValidElement, type ReactNode } from 'react'
import { builtin } from '../class/define'
import type { Foreign, Options } from '../types'
import { Html } from './Html'
import { toMarkup } from './markup'
import { buildProgram } from './program'
import { Template } from './Template'

/** A template with loops, conditions and embedded JavaScript. */
export class XTemplate extends Template {
  static {
    builtin(this, 'Ext.XTemplate', {
      values: { isXTemplate: true, strict: false, definitions: null },
      differs: 'A compiled template whose code throws shows nothing, where Ext shows what came before the error.',
    })
  }

  declare strict: boolean
  declare owner?: Foreign

  /** The template in a property of `owner`, which takes the place of the text that the property held. */
  static getTpl(owner: Options, name: string): Template | null {
    const template = toTemplate(owner[name])
    if (template && template !== owner[name]) owner[name] = Object.assign(template, { owner })
    return template
  }

  apply(values?: Foreign, parent?: Foreign, xindex?: number, xcount?: number): string {
    return this.applyOut(values, [], parent, xindex, xcount).join('')
  }

  applyOut(values: Foreign, out: unknown[], parent?: Foreign, xindex = 1, xcount = 1): unknown[] {
    this.fn ??= this.$render
      ? (output, ...args) => output.push(toMarkup(this.$render!(...args)))
      : buildProgram(this.html, this)
    tolerate(this, () => this.fn!(out, values, parent ?? {}, xindex, xcount))
    return out
  }

  compile(): this {
    return this
  }
}

/** Applications rely on a template surviving data that is not there yet. */
function tolerate<T>(template: XTemplate, run: () => T): T | undefined {
  try {
    return run()
  } catch (error) {
    if (template.strict) throw error
    console.debug('A template stopped early.', error)
  }
}

/** The template for any form of a `tpl` config: text, an array of pieces, a function of the values, or a template. */
export function toTemplate(given: Foreign): Foreign {
  if (given == null || given === false) return null
  return given.isTemplate ? given : new XTemplate(given.html ? [given.html, given] : given)
}

const templatesByText = new Map<string, XTemplate>()
const templatesByPieces = new WeakMap<object, XTemplate>()
const textCacheSize = 500

/** Like `toTemplate`, but parses once for a config that is rendered again and again. */
function cachedTemplate(given: Foreign): Foreign {
  if (!given || given.isTemplate) return given
  if (templatesByText.size > textCacheSize) templatesByText.clear()
  const cache: Foreign = typeof given === 'string' ? templatesByText : templatesByPieces
  if (!cache.has(given)) cache.set(given, toTemplate(given))
  return cache.get(given)
}

/** What a component shows for a template, in any of its forms. `xindex` counts from 1. */
export function renderTemplate(
  given: Foreign,
  values: Foreign,
  xindex = 1,
  xcount = 1,
  parent: Foreign = {},
): ReactNode {
  const template = cachedTemplate(given)
  if (!template) return null
  const isDirect = template.$render && template.apply === XTemplate.prototype.apply
  const content = isDirect
    ? tolerate(template, () => template.$render(values, parent, xindex, xcount))
    : template.apply(values, parent, xindex, xcount)
  if (!isValidElement(content)) return <Html value={content} />
  // Ext code may have changed the nodes within, so other markup gets new nodes, as it does in Ext.
  return <Html key={toMarkup(content)} value={content} />
}
