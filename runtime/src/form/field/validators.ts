import { callback } from '../../class/callback'
import { createTyped } from '../../class/create'
import { toList } from '../../class/plain'
import type { Foreign } from '../../types'
import type { ValidatedField } from './ValidatedField'

/** Checks a value against a modern field's `validators`: functions, patterns, and the data package's validators. */
export function runValidators(field: ValidatedField, value: Foreign): string[] {
  return toList<Foreign>(field.validators).flatMap(rule => {
    const result = check(field, rule, value)
    return result === true ? [] : [result || field.invalidText]
  })
}

function check(field: ValidatedField, rule: Foreign, value: Foreign): Foreign {
  if (rule instanceof RegExp) return String(value).search(rule) >= 0 || 'Is in the wrong format'
  if (typeof rule === 'function') return rule.call(field, value)
  if (rule.fn) return callback(rule.fn, rule.scope, [value], 0, field)
  return createTyped('data.validator', rule).validate(value)
}
