import type { Foreign } from '../types'

/** The values of what `buildFormElement` has made, as URL parameters. */
export function serializeForm({ values }: Foreign): string {
  return Object.entries<Foreign>(values)
    .flatMap(([name, given]) => [given].flat().map(value => [name, value ?? ''].map(encodeURIComponent).join('=')))
    .join('&')
}
