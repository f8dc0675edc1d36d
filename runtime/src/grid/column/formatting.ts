// The forms in which a column names the function that makes a cell's text.
import JSON5 from 'json5'
import { resolveHandler, resolveScope } from '../../class/callback'
import { isLegacy } from '../../edition'
import type { Callback, Foreign, Options } from '../../types'
import { Format } from '../../util/Format'

/** One step of a formatter: `name`, `this.name` or `name(arguments)`. */
const STEP = /(this\.)?([\w$]+)\s*(?:\(((?:"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|[^)])*)\))?/g

const parsed = new Map<string, { isOwn: boolean; name: string; args: unknown[] }[]>()

/** Applies a `formatter` such as `'round(2):usMoney'`. */
export function applyFormatter(formatter: string, value: unknown, column: Options): unknown {
  if (!parsed.has(formatter)) {
    const steps = [...formatter.matchAll(STEP)]
    parsed.set(
      formatter,
      steps.map(([, own, name, args = '']) => ({ isOwn: Boolean(own), name, args: JSON5.parse(`[${args}]`) })),
    )
  }
  return parsed.get(formatter)!.reduce((result, { isOwn, name, args }) => {
    const scope = isOwn ? resolveScope(name, column.scope, column) : Format
    return resolveHandler(name, scope).call(scope, result, ...args)
  }, value)
}

/** Calls a renderer: a function, `{ fn, scope }`, or the name of a controller's method or of a format. */
export function callRenderer(renderer: Foreign, column: Options, args: unknown[]): unknown {
  if (typeof renderer === 'object') return renderer.fn.apply(renderer.scope ?? column, args)
  if (typeof renderer === 'function') {
    return renderer.apply(resolveScope(renderer, column.scope, column, isLegacy ? column : column.getGrid()), args)
  }
  const scope = resolveScope(renderer, column.scope, column)
  const format: Callback | undefined = (Format as Options)[renderer]
  return format && typeof scope?.[renderer] !== 'function'
    ? format.call(Format, args[0])
    : resolveHandler(renderer, scope).apply(scope, args)
}

/** What a cell of the modern toolkit shows of a value. Its own config wins over its column's. */
export function formatModernValue(
  column: Options,
  value: unknown,
  record: Foreign,
  getCell: () => unknown,
  meta?: Options,
): unknown {
  const { formatter = column.formatter, renderer = column.renderer, zeroValue } = column.cell ?? {}
  if (renderer) return callRenderer(renderer, column, [value, record, column.dataIndex, getCell(), column])
  if (formatter) return applyFormatter(formatter, value, column)
  if (value === 0 && zeroValue !== undefined) return zeroValue
  return column.defaultRenderer ? column.defaultRenderer(value, meta, record) : value
}
