import { createTyped } from '../../class/create'
import type { Foreign, Options } from '../../types'
import type { ModelClass } from '../Model'
import { AjaxProxy } from './AjaxProxy'
import type { DataProxy } from './DataProxy'
import { MemoryProxy } from './MemoryProxy'

/** The proxy for an instance, a type or a config. One that names no type keeps its data in memory. */
export function createProxy(given: Foreign, model: ModelClass): DataProxy {
  if (given.isProxy) return given
  const config: Options = typeof given === 'object' ? given : { type: given }
  // The runtime itself asks for these two by name, so no string in the application may keep them in the bundle.
  const type = config.type === 'ajax' ? AjaxProxy : config.type === 'memory' ? MemoryProxy : config.type
  return createTyped('proxy', { ...config, type }, MemoryProxy, { model })
}
