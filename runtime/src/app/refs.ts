// A global controller's `refs`: getters that find a component by selector, and may create it.
import { create } from '../class/create'
import { upperFirst } from '../class/plain'
import { ComponentQuery } from '../components/query/ComponentQuery'
import type { Foreign, Options } from '../types'

/** Reads `[{ ref, selector }]`, `{ ref, selector }` and `{ name: selectorOrOptions }`, into the last form. */
export function normalizeRefs(refs: Foreign): Options {
  if (Array.isArray(refs)) return Object.assign({}, ...refs.map(normalizeRefs))
  if (typeof refs?.ref === 'string' && (refs.selector || refs.xtype)) return { [refs.ref]: refs }
  return Object.fromEntries(
    Object.entries<Foreign>(refs ?? {}).map(([ref, entry]) => [
      ref,
      typeof entry === 'string' ? { selector: entry } : entry,
    ]),
  )
}

export function addRefGetter(controller: Options, name: string, options: Options): void {
  const { ref: _name, selector, autoCreate, forceCreate, ...config } = options
  let cached: Foreign
  controller[`get${upperFirst(name)}`] ??= (extra?: Options): Foreign => {
    const build = (): Foreign => create({ xtype: 'component', ...config, ...extra })
    if (forceCreate) return build()
    if (!cached || cached.destroyed || cached.destroying) {
      cached = (selector && ComponentQuery.query(selector)[0]) || (autoCreate ? build() : undefined)
    }
    return cached
  }
}
