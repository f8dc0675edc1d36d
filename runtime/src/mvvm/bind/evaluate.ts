// The values of parsed bind strings.
import { reportGap } from '../../class/gap'
import { classNamed } from '../../class/registry'
import { binaryOperators, shortCircuits, unaryOperators } from '../../lang/operators'
import type { Foreign, Options } from '../../types'
import { Format } from '../../util/Format'
import type { Expression, Part } from './parser'

export interface Environment {
  valueAt(path: string): unknown
  /** The object whose methods `this.name` formatters are. */
  scope(): Foreign
}

/** The paths that a bind string reads, in every branch. */
export function pathsOf(part: Part): string[] {
  if (typeof part === 'string') return []
  switch (part.kind) {
    case 'path':
      return [part.path]
    case 'array':
      return part.items.flatMap(pathsOf)
    case 'unary':
      return pathsOf(part.operand)
    case 'binary':
      return [part.left, part.right].flatMap(pathsOf)
    case 'conditional':
      return [part.test, part.then, part.otherwise].flatMap(pathsOf)
    case 'format':
      return [part.operand, ...part.args].flatMap(pathsOf)
    default:
      return []
  }
}

/** A lone expression keeps its type; anything else is text. */
export function evaluateParts(parts: Part[], environment: Environment): unknown {
  const values = parts.map(part => (typeof part === 'string' ? part : evaluate(part, environment)))
  return values.length === 1 ? values[0] : values.join('')
}

function evaluate(node: Expression, environment: Environment): Foreign {
  const value = (inner: Expression): Foreign => evaluate(inner, environment)
  switch (node.kind) {
    case 'literal':
      return node.value
    case 'path':
      return environment.valueAt(node.path)
    case 'global':
      return globalAt(node.path)
    case 'array':
      return node.items.map(value)
    case 'unary':
      return unaryOperators[node.operator](value(node.operand))
    case 'binary': {
      const left = value(node.left)
      const isDecided = shortCircuits[node.operator]
      if (isDecided) return isDecided(left) ? left : value(node.right)
      return binaryOperators[node.operator](left, value(node.right))
    }
    case 'conditional':
      return value(node.test) ? value(node.then) : value(node.otherwise)
    case 'format':
      return format(node.name, [node.operand, ...node.args].map(value), environment)
  }
}

function globalAt(path: string): unknown {
  const value = classNamed(path)
  if (value === undefined && path.startsWith('Ext.'))
    reportGap(`a bind string reads ${path}, and there is no global Ext`)
  return value ?? null
}

function format(name: string, args: unknown[], environment: Environment): unknown {
  const isMethod = name.startsWith('this.')
  const owner: Options = isMethod ? environment.scope() : Format
  const key = isMethod ? name.slice('this.'.length) : name
  if (typeof owner?.[key] !== 'function') throw new Error(`A bind string uses the unknown formatter "${name}"`)
  return owner[key](...args)
}
