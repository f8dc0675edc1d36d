import { callback } from '../class/callback'
import { create, widget } from '../class/create'
import { ExtNamespace, getClassName } from '../class/registry'
import { getCmp } from '../components/registry'
import { fly, getBody, getElement } from '../dom/DomElement'
import { toNode } from '../dom/nodes'
import { Arrays } from '../lang/Arrays'
import * as core from '../lang/core'
import { Dates } from '../lang/Dates'
import { Functions } from '../lang/Functions'
import { Json } from '../lang/Json'
import { Numbers } from '../lang/Numbers'
import { Objects } from '../lang/Objects'
import { Strings } from '../lang/Strings'
import { Ajax } from '../net/Ajax'
import type { Options } from '../types'
import { Format } from '../util/Format'
import { settings } from './settings'

/**
 * `Ext` as a value, for code whose use of it the compiler can't follow. It has the common library, beside whatever the
 * application has put there.
 */
export function extRoot(): Options {
  core.applyIf((ExtNamespace.util ??= {}), { Format })
  return core.applyIf(ExtNamespace, {
    ...core,
    Ajax,
    Array: Arrays,
    Date: Dates,
    Function: Functions,
    JSON: Json,
    Number: Numbers,
    Object: Objects,
    String: Strings,
    baseCSSPrefix: settings.baseCSSPrefix,
    bind: Functions.bind,
    callback,
    create,
    decode: Json.decode,
    defer: Functions.defer,
    encode: Json.encode,
    fly,
    get: getElement,
    getBody,
    getClassName,
    getCmp,
    getDom: toNode,
    htmlDecode: Strings.htmlDecode,
    htmlEncode: Strings.htmlEncode,
    id: core.uniqueId,
    isArray: Array.isArray,
    widget,
  })
}
