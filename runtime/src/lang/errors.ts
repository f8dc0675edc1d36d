import type { Foreign, Options } from '../types'

/** An error that carries the details it was raised with. */
export class ExtError extends Error {
  /** Set to true to make `raise` do nothing. */
  static ignore = false

  constructor(details?: string | Options) {
    const config = typeof details === 'string' ? { msg: details } : details
    super(config?.message || config?.msg)
    Object.assign(this, config)
  }

  /** Replace this to see every raised error. Returning true stops it from being thrown. */
  static handle(_details: Options): Foreign {
    return ExtError.ignore
  }

  static raise(details?: string | Options): void {
    raise(details)
  }

  toString(): string {
    const { sourceClass, sourceMethod, msg } = this as Options
    const method = sourceMethod ? `.${sourceMethod}(): ` : ''
    return `${sourceClass ?? ''}${method}${msg || '(No description provided)'}`
  }
}

export function raise(details?: string | Options): void {
  const config = typeof details === 'string' ? { msg: details } : (details ?? {})
  if (ExtError.handle(config) !== true) throw new ExtError(config)
}

type Level = 'log' | 'info' | 'warn' | 'error'

function write(level: Level, args: Foreign[]): void {
  const options: Options = typeof args[0] === 'object' && args[0] !== null ? args.shift() : {}
  const chosen: Level = options.level ?? level
  console[chosen]([options.msg, ...args].join(''), ...(options.dump ? [options.dump] : []))
  if (options.stack) console.trace()
}

/** Takes parts of a message, optionally after `{ msg, level, dump, stack }`. */
export const log = Object.assign((...args: Foreign[]) => write('log', args), {
  info: (...args: Foreign[]) => write('info', args),
  warn: (...args: Foreign[]) => write('warn', args),
  error: (...args: Foreign[]) => write('error', args),
})

export const Logger = { log, verbose: log, info: log.info, warn: log.warn, deprecate: log.warn, error: raise }
