import type * as js from 'acorn'
import { reportGap } from '../../class/gap'
import { binaryOperators, shortCircuits, unaryOperators } from '../../lang/operators'
import type { Foreign, Options } from '../../types'
import type { Scope } from './Scope'
import { createFunction } from './statements'

/** Thrown to leave an optional chain early. */
const chainEnded = Symbol('chain ended')

export function unsupported(node: js.Node): never {
  const message = `a template that is built at run time can't use this syntax: ${node.type}`
  reportGap(message)
  throw new SyntaxError(message)
}

export function evaluate(node: js.AnyNode, scope: Scope): Foreign {
  switch (node.type) {
    case 'Literal':
      return node.regex ? new RegExp(node.regex.pattern, node.regex.flags) : node.value
    case 'TemplateLiteral':
      return node.quasis
        .map((quasi, index) => `${index ? evaluate(node.expressions[index - 1], scope) : ''}${quasi.value.cooked}`)
        .join('')
    case 'ThisExpression':
      return scope.self
    case 'Identifier':
    case 'MemberExpression':
      return read(node, ...locate(node, scope))
    case 'ArrayExpression':
      return evaluateList(node.elements, scope)
    case 'ObjectExpression':
      return Object.assign({}, ...node.properties.map(property => evaluateProperty(property, scope)))
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return createFunction(node, scope)
    case 'UnaryExpression':
      if (node.operator === 'delete') return Reflect.deleteProperty(...locate(node.argument, scope))
      if (node.operator === 'typeof' && node.argument.type === 'Identifier') {
        return typeof scope.owner(node.argument.name)[node.argument.name]
      }
      return unaryOperators[node.operator](evaluate(node.argument, scope))
    case 'UpdateExpression': {
      const [owner, key] = locate(node.argument, scope)
      const before = Number(read(node.argument, owner, key))
      owner[key] = before + (node.operator === '++' ? 1 : -1)
      return node.prefix ? owner[key] : before
    }
    case 'BinaryExpression':
      return binaryOperators[node.operator](evaluate(node.left, scope), evaluate(node.right, scope))
    case 'LogicalExpression': {
      const left = evaluate(node.left, scope)
      return shortCircuits[node.operator](left) ? left : evaluate(node.right, scope)
    }
    case 'AssignmentExpression':
      return assign(node, scope)
    case 'ConditionalExpression':
      return evaluate(evaluate(node.test, scope) ? node.consequent : node.alternate, scope)
    case 'SequenceExpression':
      return evaluateList(node.expressions, scope).at(-1)
    case 'CallExpression':
      return call(node, scope)
    case 'NewExpression':
      return Reflect.construct(evaluate(node.callee, scope), evaluateList(node.arguments, scope))
    case 'ChainExpression':
      try {
        return evaluate(node.expression, scope)
      } catch (error) {
        if (error === chainEnded) return undefined
        throw error
      }
    default:
      return unsupported(node)
  }
}

/** The object and key that a variable or a member stands for. */
export function locate(node: js.AnyNode, scope: Scope): [Options, string] {
  if (node.type === 'Identifier') return [scope.owner(node.name), node.name]
  if (node.type !== 'MemberExpression') return unsupported(node)
  const owner = evaluate(node.object, scope)
  if (node.optional && owner == null) throw chainEnded
  return [owner, node.computed ? evaluate(node.property, scope) : (node.property as js.Identifier).name]
}

function read(node: js.AnyNode, owner: Options, key: string): Foreign {
  if (node.type === 'Identifier' && !(key in owner)) throw new ReferenceError(`${key} is not defined`)
  return owner[key]
}

function evaluateList(nodes: (js.AnyNode | null)[], scope: Scope): Foreign[] {
  return nodes.flatMap(node => {
    if (!node) return [undefined]
    return node.type === 'SpreadElement' ? [...evaluate(node.argument, scope)] : [evaluate(node, scope)]
  })
}

function evaluateProperty(node: js.Property | js.SpreadElement, scope: Scope): Options {
  if (node.type === 'SpreadElement') return evaluate(node.argument, scope)
  if (node.kind !== 'init') return unsupported(node)
  const key = node.key.type === 'Identifier' && !node.computed ? node.key.name : evaluate(node.key, scope)
  return { [key]: evaluate(node.value, scope) }
}

function assign(node: js.AssignmentExpression, scope: Scope): Foreign {
  const [owner, key] = locate(node.left, scope)
  const operator = node.operator.slice(0, -1)
  const before = operator ? read(node.left, owner, key) : undefined
  if (shortCircuits[operator]?.(before)) return before
  const right = evaluate(node.right, scope)
  return (owner[key] = operator in binaryOperators ? binaryOperators[operator](before, right) : right)
}

function call(node: js.CallExpression, scope: Scope): Foreign {
  const isReference = node.callee.type === 'Identifier' || node.callee.type === 'MemberExpression'
  const [owner, key] = isReference ? locate(node.callee, scope) : []
  const callee = isReference ? read(node.callee, owner!, key!) : evaluate(node.callee, scope)
  if (node.optional && callee == null) throw chainEnded
  if (typeof callee !== 'function') throw new TypeError(`${key ?? callee} is not a function`)
  return Reflect.apply(callee, owner, evaluateList(node.arguments, scope))
}
