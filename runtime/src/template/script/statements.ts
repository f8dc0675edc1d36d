import type * as js from 'acorn'
import type { Callback, Foreign, Options } from '../../types'
import { evaluate, locate, unsupported } from './expressions'
import { Scope } from './Scope'

/** How a statement ended, if not by running to its end. */
type Jump = { kind: 'return'; value: Foreign } | { kind: 'break' | 'continue'; label?: string } | undefined

type Loop = js.ForStatement | js.ForInStatement | js.ForOfStatement | js.WhileStatement | js.DoWhileStatement

export function createFunction(node: js.Function, outer: Scope): Callback {
  return function created(this: unknown, ...args: Foreign[]): Foreign {
    const own = node.id ? { arguments: args, [node.id.name]: created } : { arguments: args }
    const isArrow = node.type === 'ArrowFunctionExpression'
    const scope = Scope.ofFunction(isArrow ? outer.self : this, isArrow ? {} : own, outer)
    bindList(node.params, args, scope.variables, scope)
    return node.body.type === 'BlockStatement' ? runBody(node.body, scope) : evaluate(node.body, scope)
  }
}

/** Runs the body of a function, and returns its result. */
export function runBody(body: js.BlockStatement | js.Program, scope: Scope): Foreign {
  for (const name of hoistedNames(body)) if (!(name in scope.variables)) scope.variables[name] = undefined
  const jump = executeAll(body.body, scope)
  return jump?.kind === 'return' ? jump.value : undefined
}

const hoisted = new WeakMap<js.Node, string[]>()

function hoistedNames(body: js.Node): string[] {
  const collect = (node: Foreign): string[] => {
    if (typeof node !== 'object' || node === null || /Function|Expression$/.test(node.type)) return []
    if (node.kind === 'var') return node.declarations.flatMap((each: Foreign) => each.id.name ?? [])
    return Object.values(node).flatMap(collect)
  }
  if (!hoisted.has(body)) hoisted.set(body, collect(body))
  return hoisted.get(body)!
}

function bind(pattern: js.Pattern, value: Foreign, variables: Options, scope: Scope): void {
  if (pattern.type === 'Identifier') variables[pattern.name] = value
  else if (pattern.type === 'ArrayPattern') bindList(pattern.elements, [...value], variables, scope)
  else if (pattern.type !== 'AssignmentPattern') unsupported(pattern)
  else bind(pattern.left, value === undefined ? evaluate(pattern.right, scope) : value, variables, scope)
}

function bindList(patterns: (js.Pattern | null)[], values: Foreign[], variables: Options, scope: Scope): void {
  patterns.forEach((pattern, index) => {
    if (pattern?.type === 'RestElement') bind(pattern.argument, values.slice(index), variables, scope)
    else if (pattern) bind(pattern, values[index], variables, scope)
  })
}

function variablesFor(declaration: js.VariableDeclaration, scope: Scope): Options {
  return declaration.kind === 'var' ? scope.functionVariables : scope.variables
}

function executeAll(nodes: js.AnyNode[], scope: Scope): Jump {
  for (const node of nodes) {
    if (node.type === 'FunctionDeclaration') scope.functionVariables[node.id!.name] = createFunction(node, scope)
  }
  for (const node of nodes) {
    const jump = execute(node, scope)
    if (jump) return jump
  }
}

function execute(node: js.AnyNode, scope: Scope, label?: string): Jump {
  switch (node.type) {
    case 'EmptyStatement':
    case 'DebuggerStatement':
    case 'FunctionDeclaration':
      return
    case 'ExpressionStatement':
      return void evaluate(node.expression, scope)
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        if (init || node.kind !== 'var')
          bind(id, init ? evaluate(init, scope) : undefined, variablesFor(node, scope), scope)
      }
      return
    case 'BlockStatement':
      return executeAll(node.body, scope.nested())
    case 'IfStatement': {
      const branch = evaluate(node.test, scope) ? node.consequent : node.alternate
      return branch ? execute(branch, scope) : undefined
    }
    case 'SwitchStatement':
      return executeSwitch(node, scope)
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return executeLoop(node, scope, label)
    case 'LabeledStatement': {
      const jump = execute(node.body, scope, node.label.name)
      return jump?.kind === 'break' && jump.label === node.label.name ? undefined : jump
    }
    case 'BreakStatement':
    case 'ContinueStatement':
      return { kind: node.type === 'BreakStatement' ? 'break' : 'continue', label: node.label?.name }
    case 'ReturnStatement':
      return { kind: 'return', value: node.argument ? evaluate(node.argument, scope) : undefined }
    case 'ThrowStatement':
      throw evaluate(node.argument, scope)
    case 'TryStatement':
      return executeTry(node, scope)
    case 'WithStatement':
      return execute(node.body, scope.nested(Object(evaluate(node.object, scope))))
    default:
      return unsupported(node)
  }
}

function executeSwitch(node: js.SwitchStatement, scope: Scope): Jump {
  const subject = evaluate(node.discriminant, scope)
  const matched = node.cases.findIndex(({ test }) => test && evaluate(test, scope) === subject)
  const first = matched < 0 ? node.cases.findIndex(({ test }) => !test) : matched
  if (first < 0) return
  const body = node.cases.slice(first).flatMap(each => each.consequent)
  const jump = executeAll(body, scope.nested())
  return jump?.kind === 'break' && !jump.label ? undefined : jump
}

function executeTry({ block, handler, finalizer }: js.TryStatement, scope: Scope): Jump {
  const finish = (): Jump => (finalizer ? execute(finalizer, scope) : undefined)
  let jump: Jump
  try {
    jump = handler ? executeCatching(block, handler, scope) : execute(block, scope)
  } catch (error) {
    // A jump out of `finally` discards the error.
    jump = finish()
    if (jump) return jump
    throw error
  }
  return finish() ?? jump
}

function executeCatching(block: js.BlockStatement, handler: js.CatchClause, scope: Scope): Jump {
  try {
    return execute(block, scope)
  } catch (error) {
    const inner = scope.nested()
    if (handler.param) bind(handler.param, error, inner.variables, inner)
    return execute(handler.body, inner)
  }
}

function executeLoop(node: Loop, scope: Scope, label?: string): Jump {
  for (const turn of turnsOf(node, scope)) {
    const jump = execute(node.body, turn)
    if (!jump) continue
    if (jump.kind === 'return' || (jump.label && jump.label !== label)) return jump
    if (jump.kind === 'break') break
  }
}

/** Yields the scope for each turn of a loop. */
function* turnsOf(node: Loop, outer: Scope): Generator<Scope> {
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    const source = evaluate(node.right, outer)
    const keys: string[] = []
    if (node.type === 'ForInStatement') for (const key in source) keys.push(key)
    for (const value of node.type === 'ForInStatement' ? keys : source) {
      const scope = outer.nested()
      const { left } = node
      if (left.type === 'VariableDeclaration') bind(left.declarations[0].id, value, variablesFor(left, scope), scope)
      else Reflect.set(...locate(left, scope), value)
      yield scope
    }
    return
  }
  let scope = outer.nested()
  const { init, update } = node as js.ForStatement
  if (init?.type === 'VariableDeclaration') execute(init, scope)
  else if (init) evaluate(init, scope)
  if (node.type === 'DoWhileStatement') yield scope
  while (!node.test || evaluate(node.test, scope)) {
    yield scope
    scope = outer.nested(Object.assign(Object.create(null), scope.variables))
    if (update) evaluate(update, scope)
  }
}
