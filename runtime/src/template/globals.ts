// What `Ext` means to the code in a template that is interpreted, since the page has no such global.
import { reportGap } from '../class/gap'
import { classNamed } from '../class/registry'
import { Arrays } from '../lang/Arrays'
import * as core from '../lang/core'
import { Dates } from '../lang/Dates'
import { Json } from '../lang/Json'
import { Numbers } from '../lang/Numbers'
import { Objects } from '../lang/Objects'
import { Strings } from '../lang/Strings'
import type { Options } from '../types'
import { Format } from '../util/Format'

let globals: Options | undefined

export function templateGlobals(): Options {
  return (globals ??= { Ext: new Proxy(helpers(), { get: member }) })
}

function helpers(): Options {
  return {
    ...core,
    Array: Arrays,
    Date: Dates,
    JSON: Json,
    Number: Numbers,
    Object: Objects,
    String: Strings,
    util: { Format },
    baseCSSPrefix: 'x-',
    decode: Json.decode,
    encode: Json.encode,
    htmlDecode: Strings.htmlDecode,
    htmlEncode: Strings.htmlEncode,
    id: core.uniqueId,
    isArray: Array.isArray,
  }
}

function member(known: Options, name: string): unknown {
  if (typeof name !== 'string') return undefined
  const value = known[name] ?? classNamed(`Ext.${name}`)
  if (value === undefined) reportGap(`a template that is built at run time can't use Ext.${name}`)
  return value
}
