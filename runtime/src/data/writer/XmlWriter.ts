import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import { DataWriter } from './DataWriter'

const config = { documentRoot: 'xmlData', defaultDocumentRoot: 'xmlData', header: '', record: 'record' }

export interface XmlWriter extends Configured<typeof config> {}

export class XmlWriter extends DataWriter {
  static {
    builtin(this, 'Ext.data.writer.Xml', {
      alternateClassName: 'Ext.data.XmlWriter',
      alias: 'writer.xml',
      config,
      differs: 'Escapes the text of values.',
    })
  }

  writeRecords(request: DataRequest, given: Options[]): DataRequest {
    const rows: Options[] = this.transform ? this.transform(given, request) : given
    const root = this.documentRoot || (rows.length === 1 ? '' : this.defaultDocumentRoot)
    const body = rows.map(row => element(this.record, row)).join('')
    request.setXmlData(this.header + (root ? `<${root}>${body}</${root}>` : body))
    return request
  }
}

const escape = (value: unknown): string => String(value ?? '').replace(/[&<>"]/g, sign => `&#${sign.charCodeAt(0)};`)

function element(name: string, value: Foreign): string {
  if (Array.isArray(value)) return value.map(item => element(name, item)).join('')
  if (!isPlainObject(value)) return `<${name}>${escape(value)}</${name}>`
  const entries = Object.entries(value)
  const attributes = entries.flatMap(([key, item]) => (key.startsWith('@') ? ` ${key.slice(1)}="${escape(item)}"` : []))
  const children = entries.flatMap(([key, item]) => (key.startsWith('@') ? [] : element(key, item)))
  return `<${name}${attributes.join('')}>${children.join('')}</${name}>`
}
