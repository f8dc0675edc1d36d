import { callback } from '../../class/callback'
import type { Foreign, Options } from '../../types'

/** Calls the `success` or the `failure` of a request's options with `args`, and then its `callback` with the outcome too. */
export function reportOutcome(options: Options, defaultScope: Foreign, args: unknown[], success: boolean): void {
  const scope = options.scope ?? defaultScope
  callback(success ? options.success : options.failure, scope, args)
  callback(options.callback, scope, [...args, success])
}
