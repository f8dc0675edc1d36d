import { findClass, requireClass } from '../class/create'
import { reportGap } from '../class/gap'
import type { Foreign, Options } from '../types'
import { Layout } from './Layout'

function toConfig(given: Foreign): Options {
  return typeof given === 'string' || typeof given === 'function' ? { type: given } : (given ?? {})
}

function classOf({ type, xclass }: Options): Foreign {
  return xclass ? requireClass(xclass) : findClass(typeof type === 'string' ? type.toLowerCase() : type, 'layout')
}

/** Builds a container's layout. Settings of the container's class hold unless `given` names another kind. */
export function createLayout(owner: Foreign, given: Foreign): Layout {
  let layout: Layout = given
  if (!given?.isLayout) {
    const layers = [owner.$defaultLayout, owner.self.prototype.layout, given].filter(each => !each?.isLayout)
    const merged = layers.map(toConfig).reduce((base, over) => {
      const isSameKind = !(over.type || over.xclass) || classOf(over) === classOf(base)
      return isSameKind ? { ...base, ...over } : over
    })
    const { type, xclass, ...settings } = { ...merged, ...owner.layoutConfig } as Options
    const cls = classOf(merged)
    const isKnown = cls === Layout || cls?.prototype?.isLayout
    if (!isKnown) reportGap(`the layout "${xclass ?? type}" was not converted`)
    layout = new (isKnown ? cls : Layout)(settings)
  }
  layout.owner = layout.container = owner
  layout.initLayout()
  return layout
}

/** Whether `given` only changes the settings of `layout`. */
export function isLayoutOf(layout: Layout, given: Foreign): boolean {
  const config = toConfig(given)
  return !config.isLayout && (!(config.type || config.xclass) || classOf(config) === layout.self)
}
