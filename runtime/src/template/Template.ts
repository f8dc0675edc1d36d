import { Base } from '../class/Base'
import { builtin } from '../class/define'
import { getElement } from '../dom/DomElement'
import type { Callback, Foreign, Options } from '../types'
import { Format } from '../util/Format'
import { toMarkup } from './markup'
import { parseScript } from './script/run'

const token = /\{([\w-]+)(?::([\w.]*)(?:\((.*?)\))?)?\}/g

/**
 * Fills `{name}` and `{name:format(args)}` fields with values. It is made from pieces of text and objects of members,
 * or from the function that e2r compiled such text into.
 */
export class Template extends Base {
  static {
    builtin(this, 'Ext.Template', {
      alternateClassName: 'Ext.DomHelper.Template',
      values: { isTemplate: true, disableFormats: false, compiled: false, html: '', fn: null },
    })
  }

  declare isTemplate: boolean
  declare disableFormats: boolean
  declare compiled: boolean
  declare html: string
  declare fn: Callback | null
  /** The compiled form, which returns HTML or JSX. */
  declare $render?: Callback

  /** Makes a template of the value or the content of an element. */
  static from(element: Foreign, config?: Options): Foreign {
    const dom: Foreign = getElement(element)!.dom
    return new this(dom.value || dom.innerHTML, config ?? '')
  }

  construct(...args: Foreign[]): void {
    this.initialConfig = {}
    const pieces: unknown[] = []
    for (const piece of args.flat()) {
      if (typeof piece === 'function') this.$render = piece
      else if (typeof piece !== 'object' || piece === null) pieces.push(piece)
      else if (piece.isTemplate) Object.assign(this, piece)
      else Object.assign(this, Object.assign(this.initialConfig, piece))
    }
    if (pieces.length) this.html = pieces.join('')
  }

  apply(values?: Foreign, _parent?: Foreign): string {
    if (this.compiled && !this.fn) this.compile()
    return this.fn ? this.fn(values) : fill(this, values)
  }

  applyTemplate(...args: [values?: Foreign, parent?: Foreign]): string {
    return this.apply(...args)
  }

  applyOut(values: Foreign, out: unknown[], _parent?: Foreign): unknown[] {
    out.push(this.apply(values))
    return out
  }

  compile(): this {
    this.compiled = true
    this.fn = values => fill(this, values)
    return this
  }

  set(html: string, compile?: boolean): this {
    Object.assign(this, { html, compiled: Boolean(compile), fn: null, $render: undefined })
    return this
  }

  insertFirst(target: Foreign, values?: Foreign, wrap?: boolean): Foreign {
    return insert('afterBegin', target, this.apply(values), wrap)
  }

  insertBefore(target: Foreign, values?: Foreign, wrap?: boolean): Foreign {
    return insert('beforeBegin', target, this.apply(values), wrap)
  }

  insertAfter(target: Foreign, values?: Foreign, wrap?: boolean): Foreign {
    return insert('afterEnd', target, this.apply(values), wrap)
  }

  append(target: Foreign, values?: Foreign, wrap?: boolean): Foreign {
    return insert('beforeEnd', target, this.apply(values), wrap)
  }

  overwrite(target: Foreign, values?: Foreign, wrap?: boolean): Foreign {
    const element = getElement(target)!
    element.update(this.apply(values))
    const node = element.dom.firstChild
    return wrap ? getElement(node) : node
  }
}

function insert(where: string, target: Foreign, html: string, wrap?: boolean): Foreign {
  const node = getElement(target)!.insertHtml(where, html)
  return wrap ? getElement(node) : node
}

function fill(template: Template, values: Foreign): string {
  if (template.$render) return toMarkup(template.$render(values))
  return template.html.replace(token, (text, name: string, format?: string, args?: string) => {
    const value = values[name]
    if (!format || template.disableFormats) return template.compiled ? (value ?? '') : value === undefined ? '' : value
    const isMember = format.startsWith('this.')
    const owner: Options = isMember ? template : Format
    const method = isMember ? format.slice('this.'.length) : format
    // Text such as the style rule `{margin:0}` only looks like a field.
    if (!owner[method]) return text
    const result = owner[method](value, ...(args ? parseScript(`return [${args}]`)(template, { values }) : []))
    return template.compiled ? (result ?? '') : result
  })
}
