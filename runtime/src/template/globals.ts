// What `Ext` means to the code in a template that is interpreted, since the page has no such global.
import { reportGap } from '../class/gap'
import { classNamed } from '../class/registry'
import { extRoot } from '../env/extRoot'
import type { Options } from '../types'

export function templateGlobals(): Options {
  return { Ext: new Proxy(extRoot(), { get: member }) }
}

function member(known: Options, name: string): unknown {
  if (typeof name !== 'string') return undefined
  const value = known[name] ?? classNamed(`Ext.${name}`)
  if (value === undefined) reportGap(`a template that is built at run time can't use Ext.${name}`)
  return value
}
