// What a request's options put on the wire.
import { toNode } from '../dom/nodes'
import { serializeForm } from '../dom/serializeForm'
import { isLegacy } from '../edition'
import { Json } from '../lang/Json'
import { toQueryString, urlEncode } from '../lang/queryString'
import { Strings } from '../lang/Strings'
import type { Foreign, Options } from '../types'

export interface Wire {
  url: string
  method: string
  data: Foreign
}

export function encodeParams(params: Foreign): string {
  if (typeof params !== 'object') return params || ''
  return isLegacy ? urlEncode(params) : toQueryString(params)
}

const joinParams = (...parts: Foreign[]) => parts.map(encodeParams).filter(Boolean).join('&')

/** The body that the options give outright, as opposed to parameters. */
function bodyOf({ rawData, binaryData, xmlData, jsonData }: Options): Foreign {
  if (binaryData) return Array.isArray(binaryData) ? new Uint8Array(binaryData) : binaryData
  return rawData || xmlData || (jsonData && typeof jsonData === 'object' ? Json.encode(jsonData) : jsonData) || null
}

export function describeWire(connection: Options, options: Options, scope: Foreign): Wire {
  const evaluate = (value: Foreign) => (typeof value === 'function' ? value.call(scope, options) : value)
  const form = options.form && toNode(options.form)
  let url: string = connection.setupUrl(options, evaluate(options.url || connection.getUrl()))
  if (!url) throw new Error('No URL specified')
  const own = connection.setupParams(options, encodeParams(evaluate(options.params)))
  const params = joinParams(
    own,
    connection.getExtraParams(),
    form && !connection.isFormUpload(options) && serializeForm(form),
  )
  const body = bodyOf(options)
  const method = connection
    .setupMethod(options, options.method || connection.getMethod() || (params || body ? 'POST' : 'GET'))
    .toUpperCase()

  if (method === 'GET' && (options.disableCaching ?? connection.getDisableCaching())) {
    url = Strings.urlAppend(url, `${options.disableCachingParam || connection.getDisableCachingParam()}=${Date.now()}`)
  }
  const paramsInUrl = method === 'GET' || body
  url = Strings.urlAppend(url, joinParams(paramsInUrl ? params : '', options.urlParams))
  return { url, method, data: paramsInUrl ? body : params || null }
}

function contentTypeOf({ rawData, xmlData, jsonData }: Options): string | undefined {
  if (rawData) return 'text/plain'
  if (xmlData) return 'text/xml'
  return jsonData ? 'application/json' : undefined
}

export function headersFor(connection: Options, options: Options, data: Foreign): Options {
  const headers: Options = { ...connection.getDefaultHeaders(), ...options.headers }
  if (data && !('Content-Type' in headers) && !(data instanceof FormData)) {
    headers['Content-Type'] = contentTypeOf(options) ?? connection.getDefaultPostHeader()
  }
  if (options.useDefaultXhrHeader ?? connection.getUseDefaultXhrHeader()) {
    headers['X-Requested-With'] ||= connection.getDefaultXhrHeader()
  }
  if (headers['Content-Type'] == null) delete headers['Content-Type']
  return headers
}

/** An upload's fields and files, followed by the request's parameters. */
export function uploadBody(form: Foreign, params: string | null): FormData {
  const body = new FormData(toNode(form))
  for (const [name, value] of new URLSearchParams(params ?? '')) body.append(name, value)
  return body
}
