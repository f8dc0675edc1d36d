// Interprets the JavaScript in templates whose text is only known at run time, so that pages need not allow `eval`.
import { parse } from 'acorn'
import type { Foreign, Options } from '../../types'
import { Scope } from './Scope'
import { runBody } from './statements'

/** Parses the body of a function. The result runs it with a `this` and with variables. */
export function parseScript(source: string): (self: Foreign, variables: Options) => Foreign {
  const program = parse(source, { ecmaVersion: 'latest', allowReturnOutsideFunction: true })
  return (self, variables) => runBody(program, Scope.ofFunction(self, variables, null))
}
