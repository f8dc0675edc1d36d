// Listening to all that an object fires, or to all objects of a class.
import type { Callback, Foreign, Options } from '../types'

/** Calls `fn` with the name and the array of arguments of each event. Returning false stops the event. */
export function captureArgs(source: Options, fn: Callback, scope?: Foreign): void {
  const fire: Callback = source.fireEventArgs
  source.fireEventArgs = (event: string, args: unknown[] = []) =>
    fn.call(scope ?? source, event, args) !== false && fire.call(source, event, args)
}

export function capture(source: Options, fn: Callback, scope?: Foreign): void {
  captureArgs(source, (event, args) => fn.call(scope ?? source, event, ...args))
}

export function releaseCapture(source: Options): void {
  delete source.fireEventArgs
}

/** Makes `cls` fire the events of its instances through `hub`, whose `on` and `un` it gains. */
export function observeClass(cls: Foreign, hub: Options, listeners?: Options): Foreign {
  if (!Object.hasOwn(cls, 'on')) {
    const fire: Callback = cls.prototype.fireEventArgs
    cls.prototype.fireEventArgs = function (event: string, args: unknown[]) {
      return hub.fireEventArgs(event, args) && fire.call(this, event, args)
    }
    for (const name of ['on', 'un', 'addListener', 'removeListener']) cls[name] = hub[name].bind(hub)
  }
  if (listeners) cls.on(listeners)
  return cls
}
