// JavaScript's operators by their text, for the code that evaluates expressions without `eval`.
import type { Foreign } from '../types'

export const unaryOperators: Record<string, (value: Foreign) => Foreign> = {
  '!': value => !value,
  '-': value => -value,
  '+': value => +value,
  '~': value => ~value,
  typeof: value => typeof value,
  void: () => undefined,
}

export const binaryOperators: Record<string, (left: Foreign, right: Foreign) => Foreign> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  in: (left, right) => left in right,
  instanceof: (left, right) => left instanceof right,
}

/** For each logical operator, whether its left side decides the result alone. */
export const shortCircuits: Record<string, (left: Foreign) => boolean> = {
  '&&': left => !left,
  '||': left => Boolean(left),
  '??': left => left != null,
}
