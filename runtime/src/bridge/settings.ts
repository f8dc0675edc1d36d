import type { Box } from '../components/Box'
import type { Foreign, Options } from '../types'

/** What the handle deals with itself: its place in the layout, its listeners and its bindings. */
const KEPT = new Set(
  `xtype xclass id itemId reference listeners bind publishes twoWayBindable controller viewModel session renderTo
  hidden flex region anchor margin padding width height minWidth minHeight maxWidth maxHeight cls userCls style
  dock docked split columnWidth ownerCt ownerCmp initialConfig config isConfiguring mixins construct initComponent
  initialize destroy doDestroy onDestroy beforeDestroy`.split(/\s+/),
)

export function isForWrapped(name: string): boolean {
  return !/^[$_]/.test(name) && !KEPT.has(name)
}

/**
 * The settings that the application has given a handle, in its config, its subclasses of `base` or its
 * `initComponent`. They are for whatever the handle wraps.
 */
export function ownSettings(handle: Box, base: Foreign): Options {
  const settings: Options = {}
  for (let level: Foreign = handle; level !== base.prototype; level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, '$isWrapper')) continue
    for (const name of Object.keys(level)) {
      const value = (handle as Options)[name]
      if (isForWrapped(name) && value !== undefined && (value !== null || name in handle.initialConfig))
        settings[name] = value
    }
  }
  return settings
}
