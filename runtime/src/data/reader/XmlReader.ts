import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Callback, Foreign, Options } from '../../types'
import type { DataField } from '../field/DataField'
import type { Model } from '../Model'
import { DataReader } from './DataReader'

const config = { record: '', namespace: '' }

export interface XmlReader extends Configured<typeof config> {}

export class XmlReader extends DataReader {
  static {
    builtin(this, 'Ext.data.reader.Xml', {
      alternateClassName: 'Ext.data.XmlReader',
      alias: 'reader.xml',
      config,
      values: { idPath: undefined, totalRecords: undefined, success: undefined },
    })
  }

  declare xmlData?: Foreign

  getResponseData(response: Foreign): Foreign {
    const xml = response.responseXML ?? new DOMParser().parseFromString(response.responseText, 'text/xml')
    if (!xml.querySelector('parsererror')) return xml
    const error = this.createReadError('XML data not found in the response')
    this.fireEvent('exception', this, response, error)
    return error
  }

  getData(data: Foreign): Foreign {
    this.xmlData = data
    return data.documentElement ?? data
  }

  getRoot(data: Element): Foreign {
    const { rootProperty: root } = this
    if (!data.nodeType) return undefined
    if (typeof root === 'function') return root.call(this, data)
    return !root || data.nodeName === root ? data : select(data, root)[0]
  }

  extractData(root: Foreign, options?: Options): Model[] {
    if (Array.isArray(root)) return super.extractData(root, options)
    if (!this.record) throw new Error('An XML reader needs a `record` selector')
    const rows = root.nodeName === this.record ? [root] : select(root, this.record)
    // Rows within rows are the children of tree nodes.
    const outer = new Set<Node>(rows)
    const isNested = ({ parentNode }: Node): boolean =>
      Boolean(parentNode && (outer.has(parentNode) || isNested(parentNode)))
    return super.extractData(
      rows.filter(row => !isNested(row)),
      options,
    )
  }

  /** A selector gives an element's text, or with `@name` at its end an attribute. */
  createAccessor(path: Foreign): Callback {
    if (typeof path === 'function') return path
    const [, selector, attribute] = /^(.*?)(?:[/\s]*@([\w:.-]+))?$/.exec(path)!
    return (node: Element) => {
      const [found] = selector ? select(node, selector) : [node]
      return (attribute ? found?.getAttribute(attribute) : this.getNodeValue(found)) ?? undefined
    }
  }

  getNodeValue(node?: Node): string | undefined {
    return node?.firstChild?.nodeValue ?? undefined
  }

  createFieldAccessor(field: DataField): Callback {
    return this.createAccessor(field.mapping || field.name)
  }
}

/** Takes CSS selectors, with `/` for a child. Prefixes such as `ns|name` match any namespace. */
function select(node: Element, path: string): Element[] {
  const css = path
    .replace(/\s*\/\s*/g, ' > ')
    .replace(/[\w-]+\|/g, '*|')
    .replace(/\[@/g, '[')
  return [...node.querySelectorAll(`:scope ${css}`)]
}
