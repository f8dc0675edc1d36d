// Instances from classes, names, aliases and config objects.
import type { Foreign, Options } from '../types'
import { gap } from './gap'
import { classByAlias, classNamed } from './registry'

/** Builds an instance of a class, or of a view in function form. */
export function instantiate(cls: Foreign, ...args: Foreign[]): Foreign {
  return Object.hasOwn(cls, '$instantiate') ? cls.$instantiate(...args) : new cls(...args)
}

/** The class for a class, a class name, or an alias that may lack its `prefix`, such as `proxy`. */
export function findClass(type: Foreign, prefix?: string): Foreign {
  if (typeof type !== 'string') return type
  return (prefix && classByAlias(`${prefix}.${type}`)) || classByAlias(type) || classNamed(type)
}

/** Like `findClass`, with a gap in place of a class that is missing. */
export function requireClass(type: Foreign, prefix?: string): Foreign {
  const cls = findClass(type, prefix)
  if (typeof cls === 'function') return cls
  const isAlias = prefix && !String(type).includes('.')
  return gap(isAlias ? `${prefix}.${type}` : String(type), prefix === 'widget' ? 'component' : 'class')
}

export function create(type: Foreign, ...args: Foreign[]): Foreign {
  if (typeof type !== 'object') return instantiate(requireClass(type), ...args)
  return type.xclass ? instantiate(requireClass(type.xclass), type) : widget(type.xtype ?? args[0], type)
}

export function widget(xtype: Foreign, config?: Options): Foreign {
  if (typeof xtype === 'object') return xtype.isComponent ? xtype : create(xtype)
  if (config?.isComponent) return config
  const cls = config?.xclass ? requireClass(config.xclass) : requireClass(config?.xtype ?? xtype, 'widget')
  if (typeof config?.xtype !== 'function') return instantiate(cls, config ?? {})
  // The compiler has put a class where the instance expects a name.
  const { xtype: _class, ...rest } = config
  return instantiate(cls, cls.xtype ? { ...rest, xtype: cls.xtype } : rest)
}

/**
 * Builds a member of a family of classes, such as `proxy` or `plugin`, from an instance, a class, an alias, or a
 * config with `type` or `xclass`.
 */
export function createTyped(prefix: string, given: Foreign, defaultType?: Foreign, extra?: Options): Foreign {
  if (given?.isInstance) return given
  const config: Options = typeof given === 'string' || typeof given === 'function' ? { type: given } : (given ?? {})
  const cls = config.xclass ? requireClass(config.xclass) : requireClass(config.type ?? defaultType, prefix)
  const merged = { ...config, ...extra }
  if (typeof merged.type === 'function') merged.type = cls.prototype?.alias?.[0].slice(prefix.length + 1)
  return instantiate(cls, merged)
}
