// The ways to start: with an application, or in Sencha Touch without one.
import { create, requireClass } from '../class/create'
import { define } from '../class/define'
import { override } from '../class/override'
import { configureViewport } from '../containers/Viewport'
import type { Foreign, Options } from '../types'
import { Application } from './Application'
import { onReady } from './ready'

/** Starts an application once the page is ready. `declared` is its class, the name of one, or the body of a subclass. */
export function application(declared: Foreign): void {
  onReady(() => create(typeof declared === 'object' ? subclassFor(declared) : declared))
}

function subclassFor(body: Options): Foreign {
  const parent = requireClass(body.extend ?? Application)
  const cls = class extends parent {}
  define(cls, `${body.name ?? parent.prototype.name}.$application`)
  for (const key of ['extend', 'requires', 'uses']) delete body[key]
  return override(cls, body)
}

/** Sencha Touch's start without an application. */
export function setup(config: Options): void {
  onReady(() => {
    if (config.viewport) configureViewport(config.viewport)
    config.onReady?.call(config.scope)
  })
}
