import type { Foreign } from '../types'
import { toNode } from './nodes'

/** A form's fields as URL parameters. */
export function serializeForm(form: Foreign): string {
  return [...new FormData(toNode(form) ?? document.forms[form])]
    .filter(([, value]) => typeof value === 'string')
    .map(pair => pair.map(part => encodeURIComponent(part as string)).join('='))
    .join('&')
}
