import type { Options } from '../types'

/** A child whose type its container decides, or its `xtype` at run time. The container builds it; React never does. */
export function Item(_config: Options): never {
  throw new Error('<Item> only works as a child of a container')
}
