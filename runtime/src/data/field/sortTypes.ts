import type { Foreign, Options } from '../../types'

const toNumber = (parsed: number): number => (Number.isNaN(parsed) ? 0 : parsed)

/** Functions that turn a value into what it sorts by. */
export const SortTypes: Options = {
  stripCommasRe: /,/g,
  stripTagsRE: /<\/?[^>]+>/gi,
  none: (value: unknown) => value,
  asText: (value: unknown) => String(value ?? '').replace(SortTypes.stripTagsRE, ''),
  asUCText: (value: unknown) => SortTypes.asText(value).toUpperCase(),
  asUCString: (value: unknown) => String(value ?? '').toUpperCase(),
  asDate: (value: Foreign) => (!value ? 0 : value instanceof Date ? value.getTime() : Date.parse(String(value))),
  asFloat: (value: unknown) => toNumber(parseFloat(String(value).replace(SortTypes.stripCommasRe, ''))),
  asInt: (value: unknown) => toNumber(parseInt(String(value).replace(SortTypes.stripCommasRe, ''), 10)),
}
